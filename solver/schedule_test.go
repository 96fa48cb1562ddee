package solver_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"throughput/solver"
	"throughput/solver/internal/oracle"
)

func TestBlocksAndGaps(t *testing.T) {
	in := instance(2, [3]int64{0, 9, 1}, [3]int64{1, 3, 1}, [3]int64{4, 6, 1}, [3]int64{8, 10, 1})
	s, err := solver.EarliestDeadline(in, []bool{true, true, true, true})
	if err != nil {
		t.Fatal(err)
	}
	if got, want := fmt.Sprint(s.Blocks, s.Gaps()), "[[0, 4) [4, 6) [8, 10)] [[6, 8)]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestOverloadIsAProof(t *testing.T) {
	for in := range oracle.Random(3, 3000, 7) {
		all := slices.Repeat([]bool{true}, len(in.Jobs))
		_, err := solver.EarliestDeadline(in, all)
		var over *solver.OverloadError
		if errors.As(err, &over) == oracle.Feasible(in, oracle.Mask(all)) {
			t.Fatalf("%v: got %v", in, err)
		}
		if over == nil {
			continue
		}
		for j, job := range in.Jobs {
			if over.Interval.Contains(job.Window()) != slices.Contains(over.Jobs, j) || int64(len(over.Jobs))*in.P <= over.Interval.Len() {
				t.Fatalf("%v: %+v proves nothing", in, *over)
			}
		}
	}
}

func TestVerifyCatchesEachFault(t *testing.T) {
	in := instance(2, [3]int64{0, 4, 1}, [3]int64{0, 4, 2})
	for want, spoil := range map[string]func(*solver.Schedule){
		"outside its window":    func(s *solver.Schedule) { s.Jobs[1].Runs[0] = solver.Interval{Start: 3, End: 5} },
		"both run at time 1":    func(s *solver.Schedule) { s.Jobs[1].Runs[0] = solver.Interval{Start: 1, End: 3} },
		"for 1 units, not 2":    func(s *solver.Schedule) { s.Jobs[0].Runs[0].End-- },
		"for 2 units, not 0":    func(s *solver.Schedule) { s.Jobs[0].Status = solver.LeftOut },
		"given as 4":            func(s *solver.Schedule) { s.Throughput++ },
		"schedule has 1 jobs":   func(s *solver.Schedule) { s.Jobs = s.Jobs[:1] },
		"machine's runs differ": func(s *solver.Schedule) { s.Runs = nil },
	} {
		s, _ := solver.Solve(t.Context(), in, nil)
		spoil(s)
		if err := solver.Verify(in, s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
