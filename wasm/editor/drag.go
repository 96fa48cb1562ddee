package editor

import (
	"math"

	"throughput/solver"
	"throughput/solver/explain"
)

// A Drag is one gesture on a window, by a pointer or by a key held down.
type Drag struct {
	Job    int
	Part   explain.Part
	Before solver.Instance
	grab   float64 // the time under the pointer at the start
}

// Drag returns the gesture under way, or nil.
func (e *Editor) Drag() *Drag { return e.drag }

// Grab selects a job and starts a gesture on it, with the pointer at time t.
func (e *Editor) Grab(job int, part explain.Part, t float64) {
	e.Drop()
	e.Selected, e.drag = job, &Drag{job, part, e.in, t}
}

// DragTo follows the pointer to time t, in whole units.
func (e *Editor) DragTo(t float64) {
	if d := e.drag; d != nil {
		e.place(d.Part.Position(d.Before.Jobs[d.Job]) + int64(math.Round(t-d.grab)))
	}
}

// DragBy moves what is held by some units.
func (e *Editor) DragBy(units int64) {
	if d := e.drag; d != nil {
		e.place(d.Part.Position(e.in.Jobs[d.Job]) + units)
	}
}

func (e *Editor) place(position int64) {
	d := e.drag
	first, last := Range(e.in.P, d.Before.Jobs[d.Job], d.Part)
	if job := d.Part.Move(d.Before.Jobs[d.Job], max(first, min(position, last))); job != e.in.Jobs[d.Job] {
		e.in = e.replacing(d.Job, job)
	}
}

// Range returns the positions that a part can be dragged to. A window cannot
// be made shorter than p, or shorter than it is if it is already too short.
func Range(p int64, job solver.Job, part explain.Part) (first, last int64) {
	least := min(p, job.Window().Len())
	switch part {
	case explain.Release:
		return -solver.MaxTime, job.Deadline - least
	case explain.Deadline:
		return job.Release + least, solver.MaxTime
	}
	return -solver.MaxTime, solver.MaxTime - job.Window().Len()
}

// Drop ends the gesture as one step to undo.
func (e *Editor) Drop() {
	if d := e.drag; d != nil {
		e.drag = nil
		e.remember(snapshot{d.Before, d.Job})
	}
}

// Cancel ends the gesture as if it had never begun.
func (e *Editor) Cancel() {
	if d := e.drag; d != nil {
		e.in, e.drag = d.Before, nil
	}
}
