package sparse

// A set names a set of jobs: 0 is the empty set, ^j is job j alone, and a
// positive number is a union in a pool. Sets are never changed, so a table
// cell can be overwritten while cells built from it keep their jobs.
type set int32

type pool struct {
	unions [][2]set // both halves are older than the union
	live   int      // how many the last collection kept
}

func (p *pool) union(a, b set) set {
	if a == 0 {
		return b
	}
	p.unions = append(p.unions, [2]set{a, b})
	return set(len(p.unions))
}

// each calls f for every job in s.
func (p *pool) each(s set, f func(job int)) {
	for stack := []set{s}; len(stack) > 0; {
		s, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if s < 0 {
			f(int(^s))
		} else if s > 0 {
			stack = append(stack, p.unions[s-1][:]...)
		}
	}
}

// collect drops the unions that no block in lists needs, and renames the rest.
func (p *pool) collect(lists [][]block) {
	renamed := make([]set, len(p.unions)+1) // first a mark, then the new name
	mark := func(s set) {
		if s > 0 {
			renamed[s] = 1
		}
	}
	rename := func(s set) set {
		if s > 0 {
			return renamed[s]
		}
		return s
	}
	for _, list := range lists {
		for _, b := range list {
			mark(b.jobs)
		}
	}
	for s := len(p.unions); s > 0; s-- {
		if renamed[s] != 0 {
			mark(p.unions[s-1][0])
			mark(p.unions[s-1][1])
		}
	}
	kept := p.unions[:0]
	for i, u := range p.unions {
		if renamed[i+1] != 0 {
			kept = append(kept, [2]set{rename(u[0]), rename(u[1])})
			renamed[i+1] = set(len(kept))
		}
	}
	for _, list := range lists {
		for i := range list {
			list[i].jobs = rename(list[i].jobs)
		}
	}
	p.unions, p.live = kept, len(kept)
}
