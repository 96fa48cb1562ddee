package figure

import (
	"sort"

	"throughput/solver"
)

func (d *drawing) drawLane(l *Lane, y float64) {
	y += 6
	if l.Caption != "" {
		d.pen.write(label{l.Caption, smallText, Text, true}.shortened(d.width-4), 2, y+7, left)
		y += 18
	}
	h := l.barHeight()
	d.pen.write(label{text: l.Name, size: smallText, ink: Muted}.shortened(d.Plot.X-6), 2, y+h/2, left)
	d.strip.box(Rect{d.Plot.X, y, d.Plot.W, h}, Grid)

	for i := 0; ; i++ {
		if i = d.nextVisible(i, len(l.Runs), func(i int) solver.Interval { return l.Runs[i].Interval }); i < 0 {
			break
		}
		piece, r := l.Piece(i), d.rect(l.Runs[i].Interval, y, h)
		if r.W < 3 {
			// Too thin to tell apart: take all that start in the next pixels as one.
			limit := d.Time(d.view, r.X+3)
			i += max(0, sort.Search(len(l.Runs)-i, func(n int) bool { return float64(l.Runs[i+n].End) > limit })-1)
			r.W = d.x(l.Runs[i].End) - r.X
			d.strip.box(r, piece.Ink)
			continue
		}
		d.strip.box(r, piece.Ink)
		if r.W >= 5 {
			d.strip.down(r.X, y, y+h, 1, Paper)
		}
		name := label{text: piece.Label, size: smallText, ink: OnRun}
		switch piece.Ink {
		case Ghost:
			name.ink = Text
		case Wash, AlertWash, Paper:
			name.ink = Text
			d.strip.frame(r, 1, map[Ink]Ink{Wash: Run, AlertWash: Alert, Paper: Muted}[piece.Ink], piece.Ink != Wash)
		}
		r = r.clip(d.strip.within)
		if name = name.shortened(r.W - 3); name.text != "…" {
			d.strip.write(name, r.X+r.W/2, y+h/2, centre)
		}
		if piece.Set != "" && r.W >= 24 {
			d.pen.Spots = append(d.pen.Spots, Spot{Rect: r, Part: "piece", Job: i, Label: piece.Title, Set: piece.Set})
		}
	}
	if l.Bracket {
		d.drawBlocks(l.Blocks, y+h+3)
	}
}

// nextVisible returns the first of the intervals from i on that is in view, or −1.
func (d *drawing) nextVisible(i, n int, at func(int) solver.Interval) int {
	if i < n && float64(at(i).End) <= d.view.From {
		i = sort.Search(n, func(j int) bool { return float64(at(j).End) > d.view.From })
	}
	if i >= n || float64(at(i).Start) >= d.view.To {
		return -1
	}
	return i
}

func (d *drawing) drawBlocks(blocks []solver.Interval, y float64) {
	word := func(s string, r Rect) {
		l := label{text: s, size: 11, ink: Muted}
		if r = r.clip(d.strip.within); r.W >= l.width()+2 {
			d.strip.write(l, r.X+r.W/2, y+11, centre)
		}
	}
	for i := 0; ; i++ {
		if i = d.nextVisible(i, len(blocks), func(i int) solver.Interval { return blocks[i] }); i < 0 {
			return
		}
		r := d.rect(blocks[i], y, 18)
		if r.W >= 8 {
			d.strip.across(r.X+2, r.right()-2, y+3, 1, Muted)
			d.strip.down(r.X+2, y, y+4, 1, Muted)
			d.strip.down(r.right()-2, y, y+4, 1, Muted)
			word("block", r)
		}
		if i+1 < len(blocks) {
			word("gap", d.rect(solver.Interval{Start: blocks[i].End, End: blocks[i+1].Start}, y, 18))
		}
	}
}
