package main

import (
	"encoding/json"
	"fmt"
	"strings"
	"text/tabwriter"

	"throughput/solver"
	"throughput/solver/explain"
)

// asText writes a table. thresholds may be nil.
func asText(in solver.Instance, s *solver.Schedule, thresholds []int64) string {
	var b strings.Builder
	fmt.Fprintf(&b, "throughput %d (p = %d)\n\n", s.Throughput, in.P)
	w := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	fmt.Fprint(w, "job\twindow\tweight\t")
	if thresholds != nil {
		fmt.Fprint(w, "threshold\t")
	}
	fmt.Fprintln(w, "runs")
	for i, job := range in.Jobs {
		fmt.Fprintf(w, "%s\t%v\t%d\t", strings.Join(strings.Fields(in.Label(i)), " "), job.Window(), job.Weight)
		if thresholds != nil {
			fmt.Fprint(w, threshold(thresholds[i], "none"), "\t")
		}
		if outcome := s.Jobs[i]; outcome.Status == solver.Completed {
			runs := fmt.Sprint(outcome.Runs)
			fmt.Fprintln(w, runs[1:len(runs)-1])
		} else {
			fmt.Fprintln(w, outcome.Status)
		}
	}
	w.Flush()
	return b.String()
}

// asJSON writes one job a line. thresholds may be nil.
func asJSON(in solver.Instance, s *solver.Schedule, thresholds []int64) string {
	var b strings.Builder
	fmt.Fprintf(&b, `{"throughput": %d, "jobs": [`, s.Throughput)
	for i, outcome := range s.Jobs {
		if i > 0 {
			b.WriteByte(',')
		}
		name, _ := json.Marshal(in.Label(i)) // a string cannot fail
		var runs []string
		for _, run := range outcome.Runs {
			runs = append(runs, fmt.Sprintf("[%d, %d]", run.Start, run.End))
		}
		fmt.Fprintf(&b, "\n"+`  {"name": %s, "completed": %t, "runs": [%s]`, name, outcome.Status == solver.Completed, strings.Join(runs, ", "))
		if outcome.Status == solver.TooShort {
			fmt.Fprintf(&b, `, "reason": "%v"`, outcome.Status)
		}
		if thresholds != nil {
			fmt.Fprintf(&b, `, "threshold": %s`, threshold(thresholds[i], "null"))
		}
		b.WriteByte('}')
	}
	return b.String() + "\n]}\n"
}

func threshold(weight int64, none string) string {
	if weight == explain.NoThreshold {
		return none
	}
	return fmt.Sprint(weight)
}
