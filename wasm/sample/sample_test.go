package sample

import (
	"fmt"
	"slices"
	"testing"

	"throughput/solver"
	"throughput/solver/explain"
	"throughput/solver/format"
)

func TestExamplesDoWhatTheySay(t *testing.T) {
	solve := func(in solver.Instance) *solver.Schedule {
		s, err := solver.Solve(t.Context(), in, nil)
		if err != nil {
			t.Fatal(err)
		}
		return s
	}
	loses := func(in solver.Instance) bool {
		greedy, _ := explain.HeaviestFirst(t.Context(), in)
		return greedy.Throughput < solve(in).Throughput
	}
	e := Examples()
	if !slices.Contains(solve(e[0].Instance).Chosen(), false) {
		t.Error("the first example is not overloaded")
	}

	figure := e[1].Instance
	before := solve(figure).Blocks
	figure.Jobs = figure.Jobs[:4]
	if got := fmt.Sprint(before, solve(figure).Blocks); got != "[[0, 6) [7, 16)] [[0, 6) [8, 11) [12, 15)]" {
		t.Errorf("Figure 2 has the blocks %s", got)
	}
	if runs := solve(e[2].Instance).Jobs[0].Runs; len(runs) != 3 {
		t.Errorf("job a runs in %v", runs)
	}
	if !loses(e[3].Instance) || loses(e[5].Instance) {
		t.Error("heaviest first should lose on its example, and not on unit jobs")
	}

	swap := e[4].Instance
	was := solve(swap).Chosen()
	swap.Jobs[4] = explain.Window.Move(swap.Jobs[4], swap.Jobs[4].Release+1)
	if got := fmt.Sprint(was, solve(swap).Chosen()); got != "[true true true false true true false] [true false true true true false true]" {
		t.Errorf("the swap goes %s", got)
	}
}

func TestTrapsAreFound(t *testing.T) {
	for seed := range uint64(30) {
		for _, rule := range []Rule{explain.HeaviestFirst, explain.UrgentFirst} {
			in, ok := Trap(rule, 4, seed)
			best, _ := solver.Solve(t.Context(), in, nil)
			if attempt, _ := rule(t.Context(), in); !ok || attempt.Throughput >= best.Throughput {
				t.Fatalf("seed %d gives %v", seed, in)
			}
		}
	}
}

func TestASeedAlwaysGivesTheSameJobs(t *testing.T) {
	if got := format.Fragment(Random(1, 3, 1.5), nil); got != "p=3&jobs=0:6:9,0:3:1,0:5:4" {
		t.Errorf("got %s", got)
	}
}
