package sparse

import (
	"context"
	"errors"
	"fmt"
	"math"
)

// ErrTooHard marks an instance that is refused for the work or memory it needs.
var ErrTooHard = errors.New("too hard to solve exactly")

// Work is counted in steps of about one table look-up, never in seconds, so an
// instance is refused on every machine or on none.
const (
	pollEvery  = 1 << 15       // steps between looks at the context
	trialWork  = 150_000_000   // steps done before the rest is forecast
	baseWork   = 4_000_000_000 // the forecast allowed: about ten seconds natively
	workPerJob = 200_000       // and this much more for each job
	margin     = 5             // how far the true work may exceed what is allowed
	maxBlocks  = 3 << 20       // 32 bytes each
	maxUnions  = 12 << 20      // 8 bytes each, not counting those awaiting collection
)

// A meter counts work, reports progress and decides when to give up.
type meter struct {
	ctx      context.Context
	progress func(float64)

	// Two thresholds that change speed alone. Tests lower them to reach that code.
	boundAbove   float64 // worst-case steps for each job, above which bounds pay
	collectAbove int     // unions, above which unused ones are freed

	work, nextPoll, allowed int64
	approved                bool // the forecast has been made
	// planned and begun are in worst-case steps. Pruning saves most of those,
	// so they serve only to say what share of the work lies behind.
	planned, begun float64
	err            error
}

// add counts n steps and reports whether to go on.
func (m *meter) add(n int) bool {
	if m.work += int64(n); m.work >= m.nextPoll {
		m.poll()
	}
	return m.err == nil
}

func (m *meter) poll() {
	m.nextPoll = m.work + pollEvery
	if m.err == nil {
		m.err = m.ctx.Err()
	}
	if m.err != nil || m.begun == 0 || m.planned == 0 {
		return
	}
	done := min(m.begun/m.planned, 1)
	// The forecast is made once, so that a refusal comes early or not at all.
	if !m.approved && m.work > trialWork {
		m.approved = true
		if forecast := float64(m.work) / done; forecast > float64(m.allowed) {
			m.refuse(fmt.Sprintf("about %.0f billion steps (the limit is %d billion)", math.Ceil(forecast/1e9), m.allowed/1e9))
		}
	}
	if m.work > margin*m.allowed {
		m.refuse("many times the steps first forecast")
	}
	if m.err == nil && m.progress != nil {
		m.progress(done)
	}
}

func (m *meter) refuse(need string) {
	m.err = fmt.Errorf("%w: so many windows overlap that it would need %s; use fewer jobs or shorter windows", ErrTooHard, need)
}
