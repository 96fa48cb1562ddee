package task

import (
	"context"
	"time"
)

// Go on wasm has one thread and no preemption, so no timer fires while the
// solver runs. But the solver calls its context's Err often, and these
// contexts look at the clock there.

type deadline struct {
	context.Context
	end time.Time
}

func (d deadline) Err() error {
	if time.Now().After(d.end) {
		return context.DeadlineExceeded
	}
	return nil
}

// Try answers a request if that takes less than budget, and otherwise returns nil.
func Try(q Request, budget time.Duration) *Result {
	r := Run(deadline{context.Background(), time.Now().Add(budget)}, q, nil)
	if r.Err == context.DeadlineExceeded {
		return nil
	}
	return r
}
