// Package explain says why a schedule is the optimum: what it would take to
// change a job's fate, how the optimum depends on one window, and what the
// obvious greedy rules would lose.
package explain

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"throughput/solver"
	"throughput/solver/internal/sparse"
)

// NoThreshold is the threshold of a job whose window is shorter than p.
const NoThreshold = -1

// A Flip is the best that can be done with one job's fate reversed.
type Flip struct {
	// With the other jobs fixed, the job is in every optimum when its weight
	// is above Threshold and in none when below. At Threshold there is a tie.
	Threshold int64
	// Schedule is the best one with the job if the optimum leaves it out, and
	// the best without it otherwise. It is nil for NoThreshold.
	Schedule *solver.Schedule
}

// Reverse works out the Flip for a job. optimum must be optimal for in.
func Reverse(ctx context.Context, in solver.Instance, optimum *solver.Schedule, job int) (Flip, error) {
	if err := checkJob(in, optimum, job); err != nil {
		return Flip{}, err
	}
	if optimum.Jobs[job].Status == solver.TooShort {
		return Flip{Threshold: NoThreshold}, nil
	}
	jobs := bare(in)
	if n := int64(len(jobs)); n <= 1000 { // more could overflow
		// Among ties, stay close to the optimum, so that the difference shows
		// only what this job causes.
		for i := range jobs {
			jobs[i].Weight = jobs[i].Weight*(2*n+1) + 1
			if optimum.Jobs[i].Status == solver.Completed {
				jobs[i].Weight++
			}
		}
	}
	wasIn := optimum.Jobs[job].Status == solver.Completed
	if wasIn {
		jobs[job].Deadline = jobs[job].Release
	} else {
		var total int64
		for _, j := range jobs {
			total += j.Weight
		}
		jobs[job].Weight = total + 1
	}
	chosen, err := sparse.Best(ctx, in.P, jobs, nil)
	if err != nil {
		return Flip{}, err
	}
	other, err := solver.EarliestDeadline(in, chosen)
	if err != nil {
		return Flip{}, err
	}
	loss := optimum.Throughput - other.Throughput
	if wasIn {
		loss = -loss
	}
	return Flip{in.Jobs[job].Weight + loss, other}, nil
}

// MaxThresholds is the most jobs that Thresholds takes: each costs a solve.
const MaxThresholds = 10_000

// Thresholds returns every job's threshold. progress is as for solver.Solve.
func Thresholds(ctx context.Context, in solver.Instance, optimum *solver.Schedule, progress func(done float64)) ([]int64, error) {
	if len(in.Jobs) > MaxThresholds {
		return nil, fmt.Errorf("thresholds cost one solve for each job, so the limit is %d jobs; there are %d", MaxThresholds, len(in.Jobs))
	}
	thresholds := make([]int64, len(in.Jobs))
	for job := range thresholds {
		flip, err := Reverse(ctx, in, optimum, job)
		if err != nil {
			return nil, err
		}
		thresholds[job] = flip.Threshold
		if progress != nil {
			progress(float64(job+1) / float64(len(thresholds)))
		}
	}
	return thresholds, nil
}

// Tightest returns the shortest interval that a job would overload if it
// joined those that s completes. ok is false if the job fits.
func Tightest(ctx context.Context, in solver.Instance, s *solver.Schedule, job int) (span solver.Interval, ok bool, err error) {
	if err := checkJob(in, s, job); err != nil {
		return span, false, err
	}
	own := in.Jobs[job].Window()
	var windows []solver.Interval
	var starts []int64
	for i, j := range in.Jobs {
		if i == job || s.Jobs[i].Status == solver.Completed {
			windows = append(windows, j.Window())
			starts = append(starts, min(j.Release, own.Start))
		}
	}
	slices.SortFunc(windows, func(a, b solver.Interval) int { return cmp.Compare(a.End, b.End) })
	slices.Sort(starts)
	for _, start := range slices.Backward(slices.Compact(starts)) {
		if err := ctx.Err(); err != nil || ok && own.End-start >= span.Len() {
			return span, ok, err
		}
		var work int64
		for _, w := range windows {
			if w.Start >= start {
				work += in.P
			}
			if end := max(w.End, own.End); work > end-start {
				if !ok || end-start < span.Len() {
					span, ok = solver.Interval{Start: start, End: end}, true
				}
				break
			}
		}
	}
	return span, ok, nil
}

// checkJob validates the instance, the job's index and the schedule's size.
func checkJob(in solver.Instance, s *solver.Schedule, job int) error {
	if job < 0 || job >= len(in.Jobs) {
		return fmt.Errorf("there is no job with index %d among %d jobs", job, len(in.Jobs))
	}
	if s == nil || len(s.Jobs) != len(in.Jobs) {
		return errors.New("the schedule is not for this instance")
	}
	return in.Validate()
}

func bare(in solver.Instance) []sparse.Job {
	jobs := make([]sparse.Job, len(in.Jobs))
	for i, j := range in.Jobs {
		jobs[i] = sparse.Job{Release: j.Release, Deadline: j.Deadline, Weight: j.Weight}
	}
	return jobs
}
