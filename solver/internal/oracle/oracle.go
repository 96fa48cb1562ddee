// Package oracle gives the tests answers by brute force, and instances small
// enough for it. It uses none of the solver's reasoning.
package oracle

import (
	"iter"
	"math/rand/v2"

	"throughput/solver"
)

// Feasible reports whether no interval holds more of the jobs in mask than it has room for.
func Feasible(in solver.Instance, mask uint) bool {
	for a, first := range in.Jobs {
		for b, last := range in.Jobs {
			span := solver.Interval{Start: first.Release, End: last.Deadline}
			if mask>>a&1 == 0 || mask>>b&1 == 0 {
				continue
			}
			var work int64
			for j, job := range in.Jobs {
				if mask>>j&1 == 1 && span.Contains(job.Window()) {
					work += in.P
				}
			}
			if work > max(span.Len(), 0) {
				return false
			}
		}
	}
	return true
}

// Sets yields every feasible set of jobs, as a bit mask, with its weight.
func Sets(in solver.Instance) iter.Seq2[uint, int64] {
	return func(yield func(uint, int64) bool) {
		var grow func(mask uint, weight int64, from int) bool
		grow = func(mask uint, weight int64, from int) bool {
			for j := from; j < len(in.Jobs); j++ {
				if Feasible(in, mask|1<<j) && !grow(mask|1<<j, weight+in.Jobs[j].Weight, j+1) {
					return false
				}
			}
			return yield(mask, weight)
		}
		grow(0, 0, 0)
	}
}

// Optimum returns the weight of the heaviest feasible set.
func Optimum(in solver.Instance) (best int64) {
	for _, weight := range Sets(in) {
		best = max(best, weight)
	}
	return best
}

// Mask turns a list of choices into a bit mask.
func Mask(chosen []bool) (mask uint) {
	for j, c := range chosen {
		if c {
			mask |= 1 << j
		}
	}
	return mask
}

// Random yields count seeded instances of up to n jobs. They vary in load and
// window length, and are rich in ties, zero weights, negative times and
// windows that are too short.
func Random(seed uint64, count, n int) iter.Seq[solver.Instance] {
	return func(yield func(solver.Instance) bool) {
		rng := rand.New(rand.NewPCG(seed, 0))
		pick := func(values ...int64) int64 { return values[rng.IntN(len(values))] }
		for range count {
			in := solver.Instance{P: pick(1, 2, 2, 3, 3, 5, 17), Jobs: make([]solver.Job, rng.IntN(n+1))}
			horizon := 1 + in.P*int64(len(in.Jobs))/pick(1, 2, 2, 4)
			slack, weights, shift := pick(in.P+1, 3*in.P, 3*in.P, horizon+1), pick(2, 4, 100), pick(0, -9, 1e11)
			for j := range in.Jobs {
				r := shift + rng.Int64N(horizon)
				in.Jobs[j] = solver.Job{Release: r, Deadline: r + in.P - 1 + rng.Int64N(slack+1), Weight: rng.Int64N(weights)}
			}
			if !yield(in) {
				return
			}
		}
	}
}
