package solver

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// Verify checks a schedule against the definition of the problem, sharing no
// logic with the code that builds schedules: a completed job runs for exactly
// p units inside its window, any other job never runs, no two jobs run at
// once, and the throughput is the weight of the completed jobs. It does not
// check that the schedule is optimal.
func Verify(in Instance, s *Schedule) error {
	if err := in.Validate(); err != nil {
		return err
	}
	if s == nil {
		return errors.New("there is no schedule")
	}
	if len(s.Jobs) != len(in.Jobs) {
		return fmt.Errorf("the schedule has %d jobs and the instance %d", len(s.Jobs), len(in.Jobs))
	}
	var runs []Run
	var weight int64
	for i, job := range in.Jobs {
		var got, want int64
		for _, run := range s.Jobs[i].Runs {
			if run.Start >= run.End || !job.Window().Contains(run) {
				return fmt.Errorf("job %d: run %v is empty or outside its window %v", i+1, run, job.Window())
			}
			got += run.Len()
			runs = append(runs, Run{i, run})
		}
		if s.Jobs[i].Status == Completed {
			want = in.P
			weight += job.Weight
		}
		if got != want {
			return fmt.Errorf("job %d (%v) runs for %d units, not %d", i+1, s.Jobs[i].Status, got, want)
		}
	}
	slices.SortFunc(runs, func(a, b Run) int { return cmp.Compare(a.Start, b.Start) })
	for i := 1; i < len(runs); i++ {
		if runs[i].Start < runs[i-1].End {
			return fmt.Errorf("jobs %d and %d both run at time %d", runs[i-1].Job+1, runs[i].Job+1, runs[i].Start)
		}
	}
	if weight != s.Throughput {
		return fmt.Errorf("the throughput is given as %d, but the completed jobs weigh %d", s.Throughput, weight)
	}
	if !slices.Equal(runs, s.Runs) {
		return errors.New("the machine's runs differ from the jobs' runs")
	}
	return nil
}
