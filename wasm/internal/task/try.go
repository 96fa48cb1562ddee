package task

import (
	"context"
	"time"
)

// Go on wasm has one thread and no preemption, so no timer fires while the
// solver runs. But the solver calls its context's Err often, and this
// context looks at the clock there.

type trial struct {
	context.Context
	start  time.Time
	budget time.Duration
	done   float64
}

func (t *trial) Err() error {
	if spent := time.Since(t.start); spent > t.budget || spent > t.budget/2 && float64(spent) > t.done*float64(t.budget) {
		return context.DeadlineExceeded
	}
	return nil
}

// Try answers a request if that takes less than budget, and otherwise returns
// nil. From half time on, it gives up as soon as it is behind.
func Try(q Request, budget time.Duration) *Result {
	t := &trial{Context: context.Background(), start: time.Now(), budget: budget}
	r := Run(t, q, func(done float64) { t.done = done })
	if r.Err == context.DeadlineExceeded {
		return nil
	}
	return r
}
