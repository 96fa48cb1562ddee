package sparse

// A set is feasible exactly when it overloads no interval, so only intervals
// that all the jobs together overload can matter. If none of those starts at a
// job's release, moving that release back to the last one where some do start
// leaves the job inside the same such intervals, and the feasible sets are the
// same. But there are fewer distinct releases, and the cost of the program
// goes with their square.

import "slices"

// widened plans a program for the items, moving their releases if that is cheaper.
func widened(p int64, items []item, m *meter) *program {
	// With time reversed, an overload that starts at r is one that ends at −r.
	position := make([]int, len(items))
	for rank, i := range byDeadline(items) {
		position[i] = len(items) - 1 - rank
	}
	t := newLoadTree(len(items))
	starts := make([]bool, len(items))
	for i, it := range slices.Backward(items) {
		t.set(position[i], load{work: p, finish: p - it.Deadline})
		starts[i] = t[1].finish > -it.Release && (i == 0 || items[i-1].Release < it.Release)
	}
	m.add(100 * len(items))

	first := slices.Index(starts, true)
	if first < 0 {
		return &program{certain: items}
	}
	moved := slices.Clone(items[first:])
	for i := range moved {
		if !starts[first+i] {
			moved[i].Release = moved[i-1].Release
		}
	}
	plain, wide := newProgram(p, items, m), newProgram(p, moved, m)
	if plain.cost < wide.cost {
		return plain
	}
	wide.certain = items[:first]
	return wide
}
