package sparse

import "context"

// Tuned is Best with other thresholds. It also returns the steps it took.
func Tuned(p int64, jobs []Job, boundAbove float64, collectAbove int) ([]bool, int64, error) {
	m := &meter{ctx: context.Background(), boundAbove: boundAbove, collectAbove: collectAbove}
	chosen, err := best(p, jobs, m)
	return chosen, m.work, err
}

const TrialWork = trialWork
