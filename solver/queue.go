package solver

// A queue is a binary heap of job indexes with the most urgent on top.
// container/heap would allocate for each index, on every step of a drag.
type queue struct {
	jobs []Job
	heap []int
}

func (q *queue) before(a, b int) bool {
	i, j := q.heap[a], q.heap[b]
	return q.jobs[i].Deadline < q.jobs[j].Deadline || q.jobs[i].Deadline == q.jobs[j].Deadline && i < j
}

func (q *queue) push(job int) {
	q.heap = append(q.heap, job)
	for a := len(q.heap) - 1; a > 0 && q.before(a, (a-1)/2); a = (a - 1) / 2 {
		q.heap[a], q.heap[(a-1)/2] = q.heap[(a-1)/2], q.heap[a]
	}
}

func (q *queue) pop() {
	n := len(q.heap) - 1
	q.heap[0] = q.heap[n]
	q.heap = q.heap[:n]
	for a, child := 0, 1; child < n; a, child = child, 2*child+1 {
		if child+1 < n && q.before(child+1, child) {
			child++
		}
		if q.before(a, child) {
			return
		}
		q.heap[a], q.heap[child] = q.heap[child], q.heap[a]
	}
}
