package main

import (
	"errors"
	"image"
	"image/color"

	"github.com/hajimehoshi/ebiten/v2"

	"throughput/wasm/figure"
)

// A painter is an ebiten.Game that draws a list of rectangles in one call.
// web/guest.js lets Ebiten run a frame only when there is a new list.
type painter struct {
	vertices []ebiten.Vertex
	indices  []uint32
	white    *ebiten.Image
}

// run returns only if Ebiten cannot go on, with the reason.
func (p *painter) run() error {
	ebiten.SetTPS(ebiten.SyncWithFPS)
	err := ebiten.RunGameWithOptions(p, &ebiten.RunGameOptions{InitUnfocused: true, ScreenTransparent: true, DisableHiDPI: true})
	return errors.Join(errors.New("the painter has stopped"), err)
}

func (p *painter) show(fills []figure.Fill, palette *figure.Palette) {
	p.vertices, p.indices = p.vertices[:0], p.indices[:0]
	for _, f := range fills {
		r, g, b := palette.RGB(f.Ink)
		n := uint32(len(p.vertices))
		p.indices = append(p.indices, n, n+1, n+2, n+1, n+2, n+3)
		for corner := range 4 {
			p.vertices = append(p.vertices, ebiten.Vertex{
				DstX: float32(f.X + corner%2*f.W), DstY: float32(f.Y + corner/2*f.H), SrcX: 1.5, SrcY: 1.5,
				ColorR: float32(r) / 255, ColorG: float32(g) / 255, ColorB: float32(b) / 255, ColorA: 1,
			})
		}
	}
}

func (p *painter) Update() error { return nil }

func (p *painter) Draw(screen *ebiten.Image) {
	if p.white == nil {
		white := ebiten.NewImageWithOptions(image.Rect(0, 0, 3, 3), &ebiten.NewImageOptions{Unmanaged: true})
		white.Fill(color.White)
		p.white = white
	}
	screen.DrawTriangles32(p.vertices, p.indices, p.white, nil)
}

// Layout takes the size as it is: web/guest.js reports it in device pixels.
func (p *painter) Layout(width, height int) (int, int) { return width, height }
