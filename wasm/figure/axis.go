package figure

import (
	"iter"
	"math"
)

// step returns the least of 1, 2, 5, 10, 20… units that is at least gap pixels long.
func (d *drawing) step(gap float64) int64 {
	for power := int64(1); ; power *= 10 {
		for _, step := range []int64{power, 2 * power, 5 * power} {
			if float64(step)*d.scale >= gap || step > 1e15 {
				return step
			}
		}
	}
}

// multiples yields the multiples of step from first to last that are in view.
func (d *drawing) multiples(step, first, last int64) iter.Seq[int64] {
	return func(yield func(int64) bool) {
		t := int64(math.Ceil(max(d.view.From, float64(first))/float64(step))) * step
		for ; t <= last && float64(t) <= d.view.To && yield(t); t += step {
		}
	}
}

func (d *drawing) inView(step int64) iter.Seq[int64] {
	return d.multiples(step, math.MinInt64, math.MaxInt64)
}

func (d *drawing) labelStep() int64 {
	widest := max(textWidth(number(int64(d.view.From)), smallText), textWidth(number(int64(d.view.To)), smallText))
	return d.step(widest + 16)
}

func (d *drawing) drawAxis(y float64) {
	major, minor := d.labelStep(), d.step(6)
	d.pen.write(label{text: "time", size: smallText, ink: Muted}, 2, y+14, left)
	d.strip.across(d.Plot.X, d.Plot.right(), y, 1, Text)
	for t := range d.inView(minor) {
		if major%minor == 0 && t%major != 0 {
			d.strip.down(d.x(t), y, y+3, 1, Text)
		}
	}
	labels := d.pen.inside(Rect{36, y, d.width - 36, axisHeight})
	for t := range d.inView(major) {
		d.strip.down(d.x(t), y, y+6, 1, Text)
		labels.write(label{text: number(t), size: smallText, ink: Text}, d.x(t), y+14, centre)
	}
}
