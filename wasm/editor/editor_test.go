package editor

import (
	"math"
	"testing"

	"throughput/solver"
	"throughput/solver/explain"
)

func sample() *Editor {
	return New(solver.Instance{P: 3, Jobs: []solver.Job{{Name: "a", Release: 2, Deadline: 9, Weight: 1}, {Name: "b", Release: 0, Deadline: 2}}})
}

func TestDrag(t *testing.T) {
	for _, c := range []struct {
		job  int
		part explain.Part
		by   float64
		want string
	}{
		{0, explain.Window, 0.4, "[2, 9)"},
		{0, explain.Window, -3.6, "[-2, 5)"},
		{0, explain.Release, 99, "[6, 9)"},
		{0, explain.Deadline, -99, "[2, 5)"},
		{0, explain.Window, 5e12, "[999999999993, 1000000000000)"},
		{1, explain.Deadline, -1, "[0, 2)"}, // already shorter than p
	} {
		e := sample()
		e.Grab(c.job, c.part, 4.3)
		e.DragTo(50)
		e.DragTo(4.3 + c.by)
		if got := e.Instance().Jobs[c.job].Window().String(); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestAGestureIsOneStepOrNone(t *testing.T) {
	e := sample()
	start := e.Instance()
	e.Grab(0, explain.Window, 0)
	e.DragBy(1)
	e.Cancel()
	e.Grab(0, explain.Window, 0)
	e.DragBy(1)
	e.DragBy(-1)
	if e.Drop(); e.CanUndo() {
		t.Error("a gesture that changed nothing left a step")
	}
	e.Grab(0, explain.Window, 0)
	e.DragBy(1)
	e.DragBy(1)
	if e.Undo(); !Same(e.Instance(), sample().Instance()) || !Same(start, e.Instance()) || e.CanUndo() {
		t.Errorf("undo gives %v", e.Instance())
	}
	if e.Redo(); e.Instance().Jobs[0].Release != 4 || e.CanRedo() {
		t.Errorf("redo gives %v", e.Instance())
	}
}

func TestARefusedEditChangesNothing(t *testing.T) {
	e := sample()
	for i, err := range []error{e.SetP(0), e.Set(0, solver.Job{Weight: -1}), e.Set(0, solver.Job{Name: "\a"}), e.Load(solver.Instance{P: 1, Jobs: make([]solver.Job, MaxJobs+1)})} {
		if err == nil {
			t.Errorf("edit %d was accepted", i)
		}
	}
	if e.CanUndo() || !Same(e.Instance(), sample().Instance()) {
		t.Errorf("the instance is now %v", e.Instance())
	}
}

func TestViewport(t *testing.T) {
	v := Viewport{0, 20}
	if got := v.Zoom(2, 4); got != (Viewport{2, 12}) {
		t.Errorf("zoom gives %v", got)
	}
	if got := v.Zoom(1e9, 4).Span(); math.Abs(got-2) > 1e-9 {
		t.Errorf("the closest zoom shows %v units", got)
	}
	far := solver.Interval{Start: 100, End: 105}
	if got := v.Reveal(far); !got.Shows(far) || got.Span() != 20 {
		t.Errorf("reveal gives %v", got)
	}
}
