package page

// Deciding where work runs. A request is first tried on the spot for a few
// milliseconds, so that a small edit shows in the same frame; what takes longer
// goes to a worker. An answer is used only if its request is still the one
// being asked, so the latest edit always wins.

import (
	"bytes"
	"errors"
	"time"

	"throughput/solver"
	"throughput/wasm/internal/task"
)

const (
	budget    = 16 * time.Millisecond
	fewJobs   = 40   // one solve of so few never nears a frame
	crowdJobs = 2500 // sorting so many, which cannot be interrupted, may
)

var errStopped = errors.New("it was stopped")

type slot struct {
	key      []byte
	in       solver.Instance
	id       int // of the task in a worker, or 0
	result   *task.Result
	progress float64
	long     bool // the last request of this kind took more than the budget
	asked    bool // in this render
}

type tasks struct {
	slots  [task.Kinds]slot
	lastID int
	slow   bool // the optimum has been awaited long enough to show progress
}

// ask returns the answer to a request, or nil while a worker is at it.
func (a *App) ask(q task.Request) *task.Result {
	s, key, n := &a.slots[q.Kind], q.Encode(), len(q.Instance.Jobs)
	if s.asked = true; bytes.Equal(key, s.key) {
		return s.result
	}
	a.halt(q.Kind)
	if q.Kind == task.Solve && a.editor.Drag() != nil {
		a.do("hush", 150) // on a small machine the curve would take the drag's time, even from a worker
	}
	s.key, s.in, s.result, s.progress = key, q.Instance, nil, 0
	switch curve := q.Kind == task.Curve || q.Kind == task.NearCurve; {
	case n <= fewJobs && !curve:
		s.result = task.Try(q, time.Hour)
	case n <= fewJobs || n <= crowdJobs && !s.long && q.Kind == task.Solve:
		s.result = task.Try(q, budget)
	}
	if s.result == nil {
		a.lastID++
		s.id, s.long = a.lastID, true
		a.do("work", int(q.Kind), s.id, key)
		if q.Kind == task.Solve {
			a.after(250, "slow")
		}
	}
	return s.result
}

// halt stops the worker's task of a kind, if there is one.
func (a *App) halt(kind task.Kind) {
	if s := &a.slots[kind]; s.id != 0 {
		s.id, s.key = 0, nil
		a.do("work", int(kind), 0, nil)
	}
}

// haltUnasked ends a render: what nothing asked for is no longer wanted.
func (a *App) haltUnasked() {
	for kind := range a.slots {
		if !a.slots[kind].asked {
			a.halt(task.Kind(kind))
		}
		a.slots[kind].asked = false
	}
}

// hear takes a worker's report on task Index: X is the share done, or at the
// end the milliseconds taken.
func (a *App) hear(e Event) (changed bool) {
	for kind := range a.slots {
		s := &a.slots[kind]
		if s.id != e.Index || s.id == 0 {
			continue
		}
		switch e.Type {
		case "progress":
			s.progress = e.X
			return task.Kind(kind) == task.Solve
		case "lost":
			s.id, s.result = 0, &task.Result{Err: errors.New("the solver stopped unexpectedly, perhaps for lack of memory")}
		default:
			s.id, s.result, s.long = 0, task.DecodeResult(e.Data, s.in), e.X > budget.Seconds()*1000
		}
		return true
	}
	return false
}

// stop gives up on the optimum until the next edit or a retry.
func (a *App) stop() {
	if s := &a.slots[task.Solve]; s.id != 0 {
		key := s.key
		a.halt(task.Solve)
		s.key, s.result = key, &task.Result{Err: errStopped}
	}
}
