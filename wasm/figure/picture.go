// Package figure lays a schedule out as a list of shapes, once. Ebiten, SVG and
// TikZ only paint that list, so they cannot disagree.
//
// Coordinates are CSS pixels from the top left. Every shape is a rectangle or a
// line of text, which lets a painter put each edge exactly on a device pixel.
package figure

import (
	"math"
	"strings"
	"unicode"
)

// A Rect is a rectangle on the picture.
type Rect struct{ X, Y, W, H float64 }

func (r Rect) right() float64  { return r.X + r.W }
func (r Rect) bottom() float64 { return r.Y + r.H }

func (r Rect) clip(to Rect) Rect {
	x, y := max(r.X, to.X), max(r.Y, to.Y)
	return Rect{x, y, min(r.right(), to.right()) - x, min(r.bottom(), to.bottom()) - y}
}

type kind uint8

const (
	box    kind = iota // filled
	dashes             // a horizontal rule with breaks
	text               // anchored at X, and centred on Y
)

type align uint8

const (
	left align = iota
	centre
	right
)

type shape struct {
	kind kind
	ink  Ink
	Rect
	// A rule is a box whose thinner side is a stroke: a painter keeps that
	// side the same number of device pixels wherever the rule lies.
	rule  bool
	text  string
	size  float64
	align align
	bold  bool
	field bool // on the page, an input lies here instead
}

// A Spot is a place where the page puts an element over the picture.
type Spot struct {
	Rect
	Part  string // window, release, deadline, weight, tick, piece or heat
	Job   int
	Label string // for a piece: its accessible name
	Set   string // for a piece: the link parameters that a click sets
}

// A Picture is a figure ready to paint.
type Picture struct {
	Width, Height float64
	Title         string // says in words what it shows
	Spots         []Spot
	shapes        []shape
}

// A pen adds shapes to a picture, inside a clipping rectangle.
type pen struct {
	*Picture
	within Rect
}

func (p pen) inside(r Rect) pen { return pen{p.Picture, r.clip(p.within)} }

func (p pen) add(s shape) {
	if s.Rect = s.Rect.clip(p.within); s.W > 0 && s.H > 0 {
		p.shapes = append(p.shapes, s)
	}
}

func (p pen) box(r Rect, ink Ink) { p.add(shape{ink: ink, Rect: r}) }

func (p pen) across(x0, x1, y, width float64, ink Ink) {
	p.add(shape{ink: ink, rule: true, Rect: Rect{x0, y - width/2, x1 - x0, width}})
}

func (p pen) down(x, y0, y1, width float64, ink Ink) {
	p.add(shape{ink: ink, rule: true, Rect: Rect{x - width/2, y0, width, y1 - y0}})
}

func (p pen) frame(r Rect, width float64, ink Ink, dashed bool) {
	first := len(p.shapes)
	p.across(r.X, r.right(), r.Y, width, ink)
	p.across(r.X, r.right(), r.bottom(), width, ink)
	for i := first; dashed && i < len(p.shapes); i++ {
		p.shapes[i].kind = dashes
	}
	p.down(r.X, r.Y-width/2, r.bottom()+width/2, width, ink)
	p.down(r.right(), r.Y-width/2, r.bottom()+width/2, width, ink)
}

// A label is text that has no place yet.
type label struct {
	text string
	size float64
	ink  Ink
	bold bool
}

func (l label) width() float64 {
	if l.bold {
		return textWidth(l.text, l.size) * 1.07
	}
	return textWidth(l.text, l.size)
}

// write places a label, unless part of it would be cut off.
func (p pen) write(l label, x, y float64, a align) bool {
	start := x - l.width()*float64(a)/2
	if l.text == "" || start < p.within.X-0.5 || start+l.width() > p.within.right()+0.5 ||
		y-l.size/2 < p.within.Y || y+l.size/2 > p.within.bottom() {
		return false
	}
	p.shapes = append(p.shapes, shape{kind: text, ink: l.ink, Rect: Rect{X: x, Y: y}, text: l.text, size: l.size, align: a, bold: l.bold})
	return true
}

// writeNear centres a label as close to x as it can be without being cut off.
func (p pen) writeNear(l label, x, y float64) {
	half := l.width() / 2
	p.write(l, max(p.within.X+half, min(x, p.within.right()-half)), y, centre)
}

// textWidth is a slight overestimate for Helvetica, Arial and their kin. The
// painter sets the text, so the layout cannot measure it.
func textWidth(s string, size float64) (width float64) {
	for _, c := range s {
		switch {
		case 'a' <= c && c <= 'z' && c != 'm' && c != 'w' || c == ' ' || strings.ContainsRune(".,:;[]()'!|I-", c):
			if width += 0.56; strings.ContainsRune("ijlftr .,:;[]()'!|I-", c) {
				width -= 0.23
			}
		case '0' <= c && c <= '9':
			width += 0.57
		case unicode.Is(unicode.Mn, c):
		case c >= 0x2E80:
			width += 1.25
		case strings.ContainsRune("mwMW@%…←→", c):
			width += 1
		default:
			width += 0.74
		}
	}
	return width * size
}

// shortened cuts a label with an ellipsis to fit a width.
func (l label) shortened(width float64) label {
	l.text = strings.Join(strings.Fields(l.text), " ")
	for runes := []rune(l.text); l.width() > width && len(runes) > 0; {
		runes = runes[:len(runes)-1]
		l.text = strings.TrimSpace(string(runes)) + "…"
	}
	return l
}

// A Fill is a rectangle of whole device pixels.
type Fill struct {
	X, Y, W, H int
	Ink        Ink
}

const dash, dashPeriod = 4.0, 7.0

// Fills returns all but the text, in painting order, for a screen with the
// given number of device pixels to a CSS pixel.
func (p *Picture) Fills(ratio float64) []Fill {
	fills := make([]Fill, 0, 2*len(p.shapes))
	snap := func(from, size float64, stroke bool) (int, int) {
		if stroke {
			pixels := max(1, math.Floor(size*ratio+0.3))
			return int(math.Round((from+size/2)*ratio) - math.Ceil(pixels/2-0.5)), int(pixels)
		}
		start := int(math.Round(from * ratio))
		return start, max(1, int(math.Round((from+size)*ratio))-start)
	}
	for _, s := range p.shapes {
		f := Fill{Ink: s.ink}
		f.X, f.W = snap(s.X, s.W, s.rule && s.W < s.H)
		f.Y, f.H = snap(s.Y, s.H, s.rule && s.W >= s.H)
		switch s.kind {
		case box:
			fills = append(fills, f)
		case dashes:
			on, period := int(math.Round(dash*ratio)), max(2, int(math.Round(dashPeriod*ratio)))
			for x := 0; x < f.W; x += period {
				fills = append(fills, Fill{f.X + x, f.Y, min(on, f.W-x), f.H, f.Ink})
			}
		}
	}
	return fills
}
