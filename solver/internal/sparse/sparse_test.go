package sparse_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"throughput/solver"
	"throughput/solver/internal/oracle"
	"throughput/solver/internal/sparse"
	"throughput/solver/paper"
	"throughput/wasm/sample"
)

func solve(in solver.Instance, boundAbove float64, collectAbove int) (weight, work int64, err error) {
	var jobs []sparse.Job
	for _, j := range in.Jobs {
		jobs = append(jobs, sparse.Job{Release: j.Release, Deadline: j.Deadline, Weight: j.Weight})
	}
	chosen, work, err := sparse.Tuned(in.P, jobs, boundAbove, collectAbove)
	if err != nil {
		return 0, work, err
	}
	s, err := solver.EarliestDeadline(in, chosen)
	if err != nil {
		return 0, work, err
	}
	return s.Throughput, work, solver.Verify(in, s)
}

// Small instances never reach the bounds or the collector unless made to.
func TestEveryPathMatchesThePaper(t *testing.T) {
	check := func(in solver.Instance) {
		want, _ := paper.Solve(t.Context(), in, nil)
		for _, boundAbove := range []float64{0, math.Inf(1)} {
			if got, _, err := solve(in, boundAbove, 0); err != nil || got != want.Throughput {
				t.Fatalf("%v, bounds above %v: got %d, %v; want %d", in, boundAbove, got, err, want.Throughput)
			}
		}
	}
	for in := range oracle.Random(1, 2500, 24) {
		check(in)
	}
	for _, family := range sample.Families {
		for seed := range uint64(12) {
			in, _ := sample.Family(family, 50, seed)
			check(in)
		}
	}
}

func TestWorkGrowsWithJobsAlone(t *testing.T) {
	work := func(n int, stretch int64) int64 {
		in, _ := sample.Family("local", n, 1)
		in.P *= stretch
		for i := range in.Jobs {
			in.Jobs[i].Release *= stretch
			in.Jobs[i].Deadline *= stretch
		}
		_, work, err := solve(in, 500, 1<<18)
		if err != nil {
			t.Fatal(err)
		}
		return work
	}
	base := work(1000, 1)
	if long := work(1000, 1e8); long != base {
		t.Errorf("a longer axis changes the work from %d to %d", base, long)
	}
	if many := work(solver.MaxJobs, 1); many > 150*base {
		t.Errorf("100 times the jobs take %d times the work", many/base)
	}
}

func TestHopelessInstanceIsRefusedEarly(t *testing.T) {
	in, _ := sample.Family("mixed", 20000, 1)
	_, work, err := solve(in, 500, 1<<18)
	if !errors.Is(err, sparse.ErrTooHard) || !strings.Contains(err.Error(), "billion steps") || work > 1.1*sparse.TrialWork {
		t.Errorf("got %v after %d steps", err, work)
	}
}
