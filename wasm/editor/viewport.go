package editor

import "throughput/solver"

// A Viewport is the stretch of time in view.
type Viewport struct{ From, To float64 }

// Span returns its length.
func (v Viewport) Span() float64 { return v.To - v.From }

// Pan moves it by some time, but never wholly beyond the times a job may have.
func (v Viewport) Pan(by float64) Viewport {
	by = max(-solver.MaxTime-v.To, min(by, solver.MaxTime-v.From))
	return Viewport{v.From + by, v.To + by}
}

// Zoom magnifies by factor, keeping time t in its place.
func (v Viewport) Zoom(factor, t float64) Viewport {
	ratio := max(2, min(v.Span()/factor, 3*solver.MaxTime)) / v.Span()
	return Viewport{t - (t-v.From)*ratio, t + (v.To-t)*ratio}
}

// Shows reports whether all of span is in view.
func (v Viewport) Shows(span solver.Interval) bool {
	return v.From <= float64(span.Start) && float64(span.End) <= v.To
}

// Reveal pans as little as brings span into view; its start, if it is too long.
func (v Viewport) Reveal(span solver.Interval) Viewport {
	if v.Shows(span) {
		return v
	}
	margin := v.Span() / 16
	v = v.Pan(max(0, float64(span.End)+margin-v.To))
	return v.Pan(min(0, float64(span.Start)-margin-v.From))
}

// Extent returns the shortest interval that holds the jobs' windows and is at least p long.
func Extent(p int64, jobs []solver.Job) solver.Interval {
	if len(jobs) == 0 {
		return solver.Interval{End: min(4*p, solver.MaxTime)}
	}
	span := jobs[0].Window()
	for _, job := range jobs {
		span = solver.Interval{Start: min(span.Start, job.Release), End: max(span.End, job.Deadline)}
	}
	span.End = max(span.End, span.Start+p)
	return span
}
