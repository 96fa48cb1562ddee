package solver_test

import (
	"context"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"throughput/solver"
	"throughput/solver/internal/oracle"
	"throughput/solver/paper"
)

// Generated instances, each with an optimum proved by the HiGHS integer solver.
//
//go:embed testdata/cases.jsonl
var cases string

var methods = map[string]func(context.Context, solver.Instance, func(float64)) (*solver.Schedule, error){
	"fast": solver.Solve, "paper": paper.Solve,
}

func instance(p int64, jobs ...[3]int64) solver.Instance {
	in := solver.Instance{P: p}
	for _, j := range jobs {
		in.Jobs = append(in.Jobs, solver.Job{Release: j[0], Deadline: j[1], Weight: j[2]})
	}
	return in
}

// check wants from both methods a valid schedule of the given weight, with no room for more.
func check(t *testing.T, in solver.Instance, want int64) {
	t.Helper()
	for name, solve := range methods {
		s, err := solve(t.Context(), in, nil)
		if err == nil {
			err = solver.Verify(in, s)
		}
		if err != nil || s.Throughput != want {
			t.Fatalf("%s on %v: got %+v, %v; want %d", name, in, s, err, want)
		}
		for j, job := range in.Jobs {
			if short := job.Window().Len() < in.P; short != (s.Jobs[j].Status == solver.TooShort) {
				t.Fatalf("%s on %v: job %d is %v", name, in, j, s.Jobs[j].Status)
			}
			if more := s.Chosen(); !more[j] {
				more[j] = true
				if _, err := solver.EarliestDeadline(in, more); err == nil {
					t.Fatalf("%s on %v: job %d would still fit", name, in, j)
				}
			}
		}
	}
}

func TestNamedCases(t *testing.T) {
	const far, heavy = solver.MaxTime, solver.MaxWeight
	for name, c := range map[string]struct {
		in   solver.Instance
		want int64
	}{
		"no jobs":                   {instance(3), 0},
		"only short windows":        {instance(3, [3]int64{0, 2, 9}, [3]int64{4, 4, 9}), 0},
		"loops in release order":    {instance(1, [3]int64{1, 2, 7}, [3]int64{0, 2, 3}), 10},
		"start at earliest release": {instance(1, [3]int64{0, 3, 5}, [3]int64{1, 2, 1}), 6},
		"needs preemption":          {instance(3, [3]int64{0, 6, 1}, [3]int64{1, 4, 1}), 2},
		"longest axis":              {instance(1, [3]int64{-far, far, heavy}, [3]int64{far - 1, far, heavy}, [3]int64{far - 1, far, 0}), 2 * heavy},
		"longest jobs":              {instance(far, [3]int64{-far, far, 2}, [3]int64{-1, far, 3}, [3]int64{-far, far, 1}), 5},
	} {
		t.Run(name, func(t *testing.T) { check(t, c.in, c.want) })
	}
}

func TestProvedCases(t *testing.T) {
	lines := strings.Split(strings.TrimSpace(cases), "\n")
	if len(lines) != 120 {
		t.Fatalf("%d cases", len(lines))
	}
	for _, line := range lines {
		var c struct {
			Optimum  int64
			Instance solver.Instance
		}
		if err := json.Unmarshal([]byte(line), &c); err != nil {
			t.Fatal(err)
		}
		check(t, c.Instance, c.Optimum)
	}
}

func TestEveryInstanceOfThreeJobs(t *testing.T) {
	var windows [][2]int64
	for r := range int64(5) {
		for d := r + 1; d <= 6; d++ {
			windows = append(windows, [2]int64{r, d})
		}
	}
	for p := int64(1); p <= 3; p++ {
		for _, a := range windows {
			for _, b := range windows {
				for _, c := range windows {
					in := instance(p, [3]int64{a[0], a[1], 2}, [3]int64{b[0], b[1], 3}, [3]int64{c[0], c[1], 4})
					check(t, in, oracle.Optimum(in))
				}
			}
		}
	}
}

func TestAgainstBruteForce(t *testing.T) {
	for in := range oracle.Random(1, 3000, 9) {
		check(t, in, oracle.Optimum(in))
	}
}

func TestMethodsAgreeAndRepeat(t *testing.T) {
	for in := range oracle.Random(2, 400, 60) {
		s, _ := solver.Solve(t.Context(), in, nil)
		check(t, in, s.Throughput)
		if again, _ := solver.Solve(t.Context(), in, nil); !reflect.DeepEqual(s, again) {
			t.Fatalf("%v has two schedules", in)
		}
	}
}

func TestBadInput(t *testing.T) {
	for want, in := range map[string]solver.Instance{
		"p is 0; it must be from 1 to 10^12":              instance(0),
		"job 2: weight -1 is negative":                    instance(1, [3]int64{0, 1, 1}, [3]int64{0, 1, -1}),
		"job 1: weight 1000000001 is above 10^9":          instance(1, [3]int64{0, 1, 1e9 + 1}),
		"job 1: deadline 1 is before release 2":           instance(1, [3]int64{2, 1, 1}),
		"job 1: release -1000000000001 is outside ±10^12": instance(1, [3]int64{-1e12 - 1, 1, 1}),
		"job 1: deadline 1000000000001 is outside ±10^12": instance(1, [3]int64{0, 1e12 + 1, 1}),
		"there are 100001 jobs; the limit is 100000":      {P: 1, Jobs: make([]solver.Job, solver.MaxJobs+1)},
	} {
		for name, solve := range methods {
			if _, err := solve(t.Context(), in, nil); err == nil || err.Error() != want {
				t.Errorf("%s: got %v, want %s", name, err, want)
			}
		}
	}
}

func TestProgressAndCancel(t *testing.T) {
	in := solver.Instance{P: 7}
	for j := range int64(250) {
		r := j * 3571 % 800
		in.Jobs = append(in.Jobs, solver.Job{Release: r, Deadline: r + 7 + j*j%90, Weight: 1 + j*37%97})
	}
	for name, solve := range methods {
		ctx, cancel := context.WithCancel(t.Context())
		var seen []float64
		_, err := solve(ctx, in, func(done float64) {
			if seen = append(seen, done); len(seen) == 2 {
				cancel()
			}
		})
		cancel()
		if !errors.Is(err, context.Canceled) || len(seen) != 2 || !slices.IsSorted(seen) || seen[1] > 1 {
			t.Errorf("%s: got %v after progress %v", name, err, seen)
		}
	}
}

func ExampleSolve() {
	in := solver.Instance{P: 3, Jobs: []solver.Job{
		{Name: "report", Release: 0, Deadline: 7, Weight: 5},
		{Name: "backup", Release: 2, Deadline: 6, Weight: 4},
		{Name: "mail", Release: 1, Deadline: 5, Weight: 3},
	}}
	s, err := solver.Solve(context.Background(), in, nil)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println("throughput", s.Throughput)
	for i, job := range s.Jobs {
		fmt.Println(in.Label(i), job.Status, job.Runs)
	}
	// Output:
	// throughput 9
	// report completed [[0, 2) [5, 6)]
	// backup completed [[2, 5)]
	// mail left out []
}
