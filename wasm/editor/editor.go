// Package editor holds the instance being edited: the selection, gestures,
// undo, and the part of the time axis in view. It knows times, never pixels.
package editor

import (
	"fmt"
	"slices"

	"throughput/solver"
	"throughput/solver/format"
)

// MaxJobs is the most jobs that the page takes.
const MaxJobs = 10_000

// None is the selection when no job is selected.
const None = -1

type snapshot struct {
	in       solver.Instance
	selected int
}

// An Editor never changes a list of jobs in place, so an instance that it has
// handed out stays as it was.
type Editor struct {
	Selected int

	in         solver.Instance
	undo, redo []snapshot
	drag       *Drag
}

// New returns an editor with nothing to undo.
func New(in solver.Instance) *Editor { return &Editor{in: in, Selected: None} }

// Instance returns the instance as it stands, even in mid-drag.
func (e *Editor) Instance() solver.Instance { return e.in }

// Same reports whether two instances are equal.
func Same(a, b solver.Instance) bool { return a.P == b.P && slices.Equal(a.Jobs, b.Jobs) }

// remember makes before the state that Undo returns to, if anything has changed.
func (e *Editor) remember(before snapshot) {
	if Same(before.in, e.in) {
		return
	}
	e.undo, e.redo = append(e.undo, before), nil
	// Bound the memory by forgetting the oldest steps, but keep the last hundred.
	if depth := max(100, 1_000_000/(len(before.in.Jobs)+100)); len(e.undo) > depth {
		e.undo = slices.Delete(e.undo, 0, len(e.undo)-depth)
	}
}

// apply is one undoable step, or an error and no change.
func (e *Editor) apply(in solver.Instance, selected int) error {
	if len(in.Jobs) > MaxJobs {
		return fmt.Errorf("the page takes at most %d jobs", MaxJobs)
	}
	if err := in.Validate(); err != nil {
		return err
	}
	e.Drop()
	before := snapshot{e.in, e.Selected}
	e.in, e.Selected = in, selected
	e.remember(before)
	return nil
}

func (e *Editor) with(jobs []solver.Job) solver.Instance {
	return solver.Instance{P: e.in.P, Jobs: jobs}
}

func (e *Editor) replacing(i int, job solver.Job) solver.Instance {
	jobs := slices.Clone(e.in.Jobs)
	jobs[i] = job
	return e.with(jobs)
}

// Load replaces the whole instance.
func (e *Editor) Load(in solver.Instance) error { return e.apply(in, None) }

// SetP changes the length of the jobs.
func (e *Editor) SetP(p int64) error {
	return e.apply(solver.Instance{P: p, Jobs: e.in.Jobs}, e.Selected)
}

// Set replaces job i.
func (e *Editor) Set(i int, job solver.Job) error {
	if err := format.CheckName(job.Name); err != nil {
		return err
	}
	if err := job.Validate(); err != nil {
		return err
	}
	return e.apply(e.replacing(i, job), e.Selected)
}

// Add appends a job and selects it.
func (e *Editor) Add(job solver.Job) error {
	return e.apply(e.with(append(slices.Clip(e.in.Jobs), job)), len(e.in.Jobs))
}

// FreshName returns a name that no job has, in the style of the others: a
// letter, or nothing if the last job goes by its number.
func (e *Editor) FreshName() string {
	if n := len(e.in.Jobs); n == 0 || e.in.Jobs[n-1].Name == "" {
		return ""
	}
	for c := 'a'; c <= 'z'; c++ {
		if !slices.ContainsFunc(e.in.Jobs, func(j solver.Job) bool { return j.Name == string(c) }) {
			return string(c)
		}
	}
	return ""
}

// Duplicate appends a copy of job i under a fresh name.
func (e *Editor) Duplicate(i int) error {
	job := e.in.Jobs[i]
	if name := job.Name + " copy"; len(job.Name) > 1 && format.CheckName(name) == nil {
		job.Name = name
	} else {
		job.Name = e.FreshName()
	}
	return e.Add(job)
}

// Delete removes job i.
func (e *Editor) Delete(i int) error {
	return e.apply(e.with(slices.Delete(slices.Clone(e.in.Jobs), i, i+1)), None)
}

// CanUndo reports whether there is a step to undo.
func (e *Editor) CanUndo() bool { return len(e.undo) > 0 }

// CanRedo reports whether there is a step to redo.
func (e *Editor) CanRedo() bool { return len(e.redo) > 0 }

// Undo takes back the last step.
func (e *Editor) Undo() { e.travel(&e.undo, &e.redo) }

// Redo repeats the last step taken back.
func (e *Editor) Redo() { e.travel(&e.redo, &e.undo) }

func (e *Editor) travel(from, to *[]snapshot) {
	e.Drop()
	if n := len(*from); n > 0 {
		*to = append(*to, snapshot{e.in, e.Selected})
		e.in, e.Selected, *from = (*from)[n-1].in, (*from)[n-1].selected, (*from)[:n-1]
	}
}
