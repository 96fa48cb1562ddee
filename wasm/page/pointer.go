package page

import (
	"math"

	"throughput/wasm/editor"
)

// A press is the pointer while it is down on the figure.
type press struct {
	on       string // a job's part, "heat", or "" for the background
	job      int
	x0, x, y float64
	moved    bool
	panning  bool // an edge timer is running
}

// slop is how far a pointer may wander and still be a tap, in pixels.
const slop = 3

// point handles the pointer, whose place in the figure is X, Y. For "down",
// Name is the part and Index the job.
func (a *App) point(e Event) (changed bool) {
	p := a.press
	switch {
	case e.Type == "scroll":
		changed, a.scroll = e.Y != a.scroll, e.Y
		if changed && a.fit == fitSome && a.editor.Drag() == nil {
			a.follow()
		}
		return changed
	case e.Type == "wheel": // Y is a zoom about X, and Z a pan in pixels
		if p == nil {
			a.view, a.fit = a.view.Zoom(e.Y, a.time(e.X)).Pan(a.time(e.Z)-a.time(0)), fitNone
		}
	case e.Type == "down":
		a.down(e)
	case p == nil:
		return false
	case e.Type == "move":
		return a.move(e.X, e.Y)
	case e.Type == "up":
		a.move(e.X, e.Y)
		a.up()
	case e.Type == "drop": // the release itself was missed
		a.press = nil
		a.editor.Drop()
	default:
		a.cancel()
	}
	return true
}

func (a *App) down(e Event) {
	a.cancel()
	a.press = &press{on: e.Name, job: e.Index, x0: e.X, x: e.X, y: e.Y}
	switch part := partCalled(e.Name); {
	case e.Name == "heat":
		a.move(e.X, e.Y)
	case part == "" || a.scene.Chart.Ticks:
	case a.readOnly():
		a.editor.Selected = e.Index
	default:
		a.begin()
		a.part, a.playing = part, false
		a.editor.Grab(e.Index, part, a.time(e.X))
	}
}

func (a *App) move(x, y float64) (changed bool) {
	p, before := a.press, a.editor.Instance()
	last, wasMoved := p.x, p.moved
	if p.x, p.y, p.moved = x, y, p.moved || math.Abs(x-p.x0) >= slop; !wasMoved {
		last = p.x0
	}
	switch {
	case p.on == "heat" && a.scene.Chart.Heat != nil:
		a.set(a.scene.PickCell(a.scene.Chart.Heat.CellAt(a.plan.Heat, x, y)))
		return true
	case !p.moved:
		return false
	case a.editor.Drag() == nil:
		a.view, a.fit = a.view.Pan(a.time(last)-a.time(x)), fitNone
		return true
	}
	a.editor.DragTo(a.time(x))
	if a.overshoot() != 0 && !p.panning {
		p.panning = true
		a.after(150, "edge")
	}
	return !wasMoved || !identical(before, a.editor.Instance())
}

// overshoot is how far the pointer is beyond the plot, in pixels. The plot may
// end at the edge of the screen, so its last few pixels count.
func (a *App) overshoot() float64 {
	p, plot := a.press, a.plan.Plot
	if p.x > p.x0 {
		return max(0, p.x-(plot.X+plot.W-6))
	}
	return min(0, p.x-plot.X)
}

// edgePan extends the axis, at the same scale, while a drag is past its edge.
func (a *App) edgePan() (changed bool) {
	if a.press == nil || a.editor.Drag() == nil {
		return false
	}
	over := a.overshoot()
	if a.press.panning = over != 0; over == 0 {
		return false
	}
	a.view = a.view.Pan(a.time(math.Copysign(min(4+math.Abs(over)/4, 24), over)) - a.time(0))
	a.editor.DragTo(a.time(a.press.x))
	a.after(30, "edge")
	return true
}

func (a *App) up() {
	p := a.press
	a.press = nil
	a.editor.Drop()
	switch {
	case p.moved || p.on == "heat":
	case p.on == "":
		a.editor.Selected = editor.None
	case a.scene.Chart.Ticks:
		a.tick(p.job)
	default:
		a.narrate = true
	}
}

func (a *App) cancel() {
	a.press = nil
	a.editor.Cancel()
}
