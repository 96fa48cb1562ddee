// Package solver finds the heaviest set of equal-length jobs that one machine
// can finish on time when it may interrupt a job and resume it later.
//
// The method is that of Baptiste, Chrobak, Dürr, Jawor and Vakhania,
// "Preemptive Scheduling of Equal-Length Jobs to Maximize Weighted Throughput"
// (arXiv cs/0209033), in the sparse form that docs/algorithm.md explains.
package solver

import (
	"fmt"
	"strconv"
)

// The limits of an instance. Within them every time and every sum of weights
// is exact both as an int64 and as a JavaScript number.
const (
	MaxTime   = 1_000_000_000_000 // bounds p, and times in both directions
	MaxWeight = 1_000_000_000
	MaxJobs   = 100_000
)

// A Job earns its weight if it runs for p time units within [Release, Deadline).
type Job struct {
	Name     string // may be empty
	Release  int64
	Deadline int64
	Weight   int64
}

// An Instance is a list of jobs, in any order, that all have length P.
type Instance struct {
	P    int64
	Jobs []Job
}

// Label returns the name of job i or, if it has none, its number from 1.
func (in Instance) Label(i int) string {
	if name := in.Jobs[i].Name; name != "" {
		return name
	}
	return strconv.Itoa(i + 1)
}

// Validate reports the first thing that is wrong with the instance.
// A window shorter than P is no error: that job is merely left out.
func (in Instance) Validate() error {
	if in.P < 1 || in.P > MaxTime {
		return fmt.Errorf("p is %d; it must be from 1 to 10^12", in.P)
	}
	if len(in.Jobs) > MaxJobs {
		return fmt.Errorf("there are %d jobs; the limit is %d", len(in.Jobs), MaxJobs)
	}
	for i, job := range in.Jobs {
		if err := job.Validate(); err != nil {
			return fmt.Errorf("job %d: %w", i+1, err)
		}
	}
	return nil
}

// Validate reports the first field of the job that is out of range.
func (j Job) Validate() error {
	switch {
	case j.Release < -MaxTime || j.Release > MaxTime:
		return fmt.Errorf("release %d is outside ±10^12", j.Release)
	case j.Deadline < -MaxTime || j.Deadline > MaxTime:
		return fmt.Errorf("deadline %d is outside ±10^12", j.Deadline)
	case j.Deadline < j.Release:
		return fmt.Errorf("deadline %d is before release %d", j.Deadline, j.Release)
	case j.Weight < 0:
		return fmt.Errorf("weight %d is negative", j.Weight)
	case j.Weight > MaxWeight:
		return fmt.Errorf("weight %d is above 10^9", j.Weight)
	}
	return nil
}

// Window returns the interval in which the job may run.
func (j Job) Window() Interval { return Interval{j.Release, j.Deadline} }

// An Interval is the half-open stretch of time [Start, End).
type Interval struct{ Start, End int64 }

// Len returns the number of time units in the interval.
func (v Interval) Len() int64 { return v.End - v.Start }

// Contains reports whether all of u lies within v.
func (v Interval) Contains(u Interval) bool { return v.Start <= u.Start && u.End <= v.End }

func (v Interval) String() string { return fmt.Sprintf("[%d, %d)", v.Start, v.End) }
