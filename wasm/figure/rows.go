package figure

import "math"

func (d *drawing) drawRows() {
	first, end := d.Visible(d.view, d.Rows)
	all := d.pen.inside(Rect{0, d.Plot.Y, d.width, d.Plot.H})
	plot := d.pen.inside(d.Plot)
	top := func(i int) float64 { return d.Plot.Y + float64(i)*d.RowHeight - math.Round(d.view.Scroll) }
	nameX := 2.0
	if d.Ticks {
		nameX += tickColumn
	}
	d.pen.write(label{text: "job", size: smallText, ink: Muted}, nameX, 11, left)
	d.pen.write(label{text: "weight", size: smallText, ink: Muted}, d.weightX()+d.weightWidth()/2, 11, centre)

	rows := make([]Row, end-first)
	for i := range rows {
		rows[i] = d.Row(first + i)
		if row := &rows[i]; row.Marked && row.Out {
			all.box(Rect{0, top(first + i), d.width, d.RowHeight}, AlertWash)
		} else if row.Marked || row.Selected {
			all.box(Rect{0, top(first + i), d.width, d.RowHeight}, Wash)
		}
	}
	edge := Muted
	if b := d.Band; b != nil && b.Alert {
		plot.box(d.rect(b.Interval, d.Plot.Y, d.Plot.H), AlertWash)
		edge = Alert
	} else if b != nil {
		plot.box(d.rect(b.Interval, d.Plot.Y, d.Plot.H), Wash)
	}
	for t := range d.inView(d.labelStep()) {
		plot.down(d.x(t), d.Plot.Y, d.Plot.bottom(), 1, Grid)
	}
	if b := d.Band; b != nil {
		r := d.rect(b.Interval, d.Plot.Y, d.Plot.H)
		d.strip.across(r.X, r.right(), r.Y-1, 1, edge)
		d.strip.down(r.X, r.Y-1, r.Y+5, 1, edge)
		d.strip.down(r.right(), r.Y-1, r.Y+5, 1, edge)
		if r = r.clip(d.Plot); r.W >= 0 {
			d.strip.writeNear(label{b.Label, smallText, edge, true}.shortened(d.Plot.W), r.X+r.W/2, 11)
		}
	}
	d.drawCursor(plot, d.Plot)
	for i := range rows {
		line := Rect{0, top(first + i), d.width, d.RowHeight}
		d.drawGutter(all, &rows[i], line, nameX)
		d.drawWindow(plot, &rows[i], line)
	}
	if d.Touch && d.MaxScroll > 0 { // a phone hides its own scroll bar
		h := max(20, d.Plot.H*d.Plot.H/(d.Plot.H+d.MaxScroll))
		all.box(Rect{d.width - 3, d.Plot.Y, 3, d.Plot.H}, Grid)
		all.box(Rect{d.width - 3, d.Plot.Y + (d.Plot.H-h)*d.view.Scroll/d.MaxScroll, 3, h}, Muted)
	}
}

// drawCursor draws the part of the cursor that crosses r. It goes in pieces so that notes can lie on top.
func (d *drawing) drawCursor(p pen, r Rect) {
	if d.Cursor != nil {
		p.down(d.x(*d.Cursor), r.Y-1, r.bottom()+1, 2, Alert)
	}
}

func (d *drawing) weightX() float64 { return d.Plot.X - 6 - d.weightWidth() }

// spot adds a Spot on a job's row, if enough of the row is visible to take a press.
func (d *drawing) spot(row *Row, part string, r Rect) bool {
	r = r.clip(Rect{0, d.Plot.Y, d.width, d.Plot.H})
	ok := row.Job >= 0 && r.H >= min(24, d.RowHeight)
	if ok {
		d.pen.Spots = append(d.pen.Spots, Spot{Rect: r, Part: part, Job: row.Job})
	}
	return ok
}

func (d *drawing) drawGutter(p pen, row *Row, line Rect, nameX float64) {
	y, ink, size := line.Y+line.H/2, Text, min(normalText, line.H-3)
	if row.Out {
		ink = Muted
	}
	if d.Ticks && row.Job >= 0 {
		if p.frame(Rect{8, y - 8, 16, 16}, 1, Text, false); row.Ticked {
			p.box(Rect{11, y - 5, 11, 11}, Run)
		}
		d.spot(row, "tick", Rect{0, line.Y, d.Plot.X - 6, line.H})
	}
	p.write(label{row.Name, size, ink, row.Selected}.shortened(d.names), nameX, y, left)
	written := p.write(label{text: number(row.Weight), size: size, ink: ink}, d.weightX()+d.weightWidth()/2, y, centre)
	if written && d.Editable && d.spot(row, "weight", Rect{d.weightX(), line.Y, d.weightWidth(), line.H}) {
		p.shapes[len(p.shapes)-1].field = true
	}
}

func (d *drawing) drawWindow(p pen, row *Row, line Rect) {
	h := 2 * math.Round(min(12, line.H*0.31))
	r := d.rect(row.Window, line.Y+math.Round((line.H-h)/2), h)
	y := r.Y + h/2
	if r.right() < d.Plot.X || r.X > d.Plot.right() {
		d.drawElsewhere(p, row, line, r.X > d.Plot.right())
		return
	}
	outline, unit, width := Text, Unit, 1.0
	if row.Out {
		outline, unit = Muted, Grid
	}
	if row.Alert {
		outline = Alert
	}
	if row.Selected || row.Alert {
		width = 2
	}
	p.box(r, Paper)
	for _, run := range row.Runs {
		p.box(d.rect(run, r.Y, h), row.Ink)
	}
	runs := row.Runs
	for t := range d.multiples(d.step(7), row.Window.Start+1, row.Window.End-1) {
		for len(runs) > 0 && runs[0].End < t {
			runs = runs[1:]
		}
		if len(runs) == 0 || t < runs[0].Start {
			p.down(d.x(t), r.Y, r.bottom(), 1, unit)
		} else if runs[0].Start < t && t < runs[0].End {
			p.down(d.x(t), r.Y, r.bottom(), 1, Paper)
		}
	}
	if r.W > 0 {
		p.frame(r, width, outline, row.Out)
	} else {
		p.down(r.X, r.Y, r.bottom(), 2, outline)
	}
	d.drawCursor(p, r)

	before, after := r.X-5, r.right()+5 // where the next label on each side may begin
	if row.Selected {
		start, end := label{number(row.Window.Start), smallText, Text, true}, label{number(row.Window.End), smallText, Text, true}
		if p.write(start, before, y, right) {
			before -= start.width() + 6
		}
		if p.write(end, after, y, left) {
			after += end.width() + 6
		}
	}
	note := label{row.Note, min(smallText, line.H-3), Muted, row.Marked}
	if row.Alert || row.Marked && row.Out {
		note.ink = Alert
	} else if row.Marked {
		note.ink = Text
	}
	if seen := r.clip(d.Plot); row.Note != "" && len(row.Runs) == 0 && seen.W >= note.width()+8 && h >= 14 {
		p.box(Rect{seen.X + (seen.W-note.width())/2 - 2, r.Y + 2, note.width() + 4, h - 3}, Paper)
		p.write(note, seen.X+seen.W/2, y, centre)
	} else if !p.write(note, after, y, left) {
		p.write(note, before, y, right)
	}
	d.addHandles(row, line, r)
}

// drawElsewhere points to a window that is out of view.
func (d *drawing) drawElsewhere(p pen, row *Row, line Rect, later bool) {
	l := label{text: "← " + number(row.Window.End), size: min(smallText, line.H-3), ink: Muted}
	x := d.Plot.X + 2
	if later {
		l.text = number(row.Window.Start) + " →"
		x = d.Plot.right() - 2 - l.width()
	}
	p.write(l, x, line.Y+line.H/2, left)
	d.spot(row, "window", Rect{x, line.Y, max(l.width(), 24), line.H})
}

// addHandles covers a window with its three spots. The ends reach outwards,
// and inwards only as far as leaves the middle a full-sized target.
func (d *drawing) addHandles(row *Row, line, window Rect) {
	target := 24.0
	if d.Touch {
		target = 44
	}
	from, to := max(window.X, d.Plot.X), min(window.right(), d.Plot.right())
	if short := target - (to - from); short > 0 {
		from, to = from-short/2, to+short/2
	}
	inward := min(target/2, (to-from-target)/2)
	lo, hi := from+inward, to-inward // the middle
	// At the plot's edges there is no room outwards, so an end pushes the middle along.
	const least = 24
	hasRelease, hasDeadline := window.X >= d.Plot.X, window.right() <= d.Plot.right()
	if edge := d.Plot.X - 6 + least; hasRelease && lo < edge {
		lo, hi = edge, max(hi, edge+target)
	}
	if edge := d.width - least; hasDeadline && hi > edge {
		lo, hi = min(lo, edge-target), edge
	}
	from, to = min(from, lo), max(to, hi)
	d.spot(row, "window", Rect{from, line.Y, to - from, line.H})
	if x := max(lo-target, d.Plot.X-6); hasRelease {
		d.spot(row, "release", Rect{x, line.Y, lo - x, line.H})
	}
	if hasDeadline {
		d.spot(row, "deadline", Rect{hi, line.Y, target, line.H})
	}
}
