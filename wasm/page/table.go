package page

import (
	"strconv"
	"strings"

	"throughput/solver"
	"throughput/wasm/internal/markup"
)

// A long table scrolls, and holds only the rows near those in sight.
// web/style.css gives rows this height.
const tableRowHeight, tableRows = 44, 16

func (a *App) renderTable() {
	in := a.editor.Instance()
	n := len(in.Jobs)
	first := max(0, min(int(a.tableScroll/tableRowHeight)-2, n-tableRows))
	end := min(n, first+tableRows)
	gap := func(key string, rows int) markup.HTML {
		return markup.If(rows > 0, markup.F(`<tr data-key="%s" aria-hidden="true" style="height:%dpx"></tr>`, key, rows*tableRowHeight))
	}
	var b strings.Builder
	b.WriteString(string(gap("above", first)))
	for i := first; i < end; i++ {
		job, of := in.Jobs[i], " of job "+in.Label(i)
		status, completion := "", ""
		if a.optimum != nil && !a.scene.Secret {
			outcome := a.optimum.Jobs[i]
			if status = outcome.Status.String(); outcome.Status == solver.Completed {
				completion = strconv.FormatInt(outcome.Runs[len(outcome.Runs)-1].End, 10)
			}
		}
		b.WriteString(string(markup.F(`<tr data-key="%d" aria-rowindex="%d"%s><td>%s</td><td>%s</td><td>%s</td><td>%s</td><td>%s</td><td>%s</td><td>%s</td></tr>`,
			i, i+2, markup.If(i == a.editor.Selected, ` class="selected"`),
			a.input("name", i, job.Name, "Name"+of, ""), a.input("release", i, job.Release, "Release"+of, ""),
			a.input("deadline", i, job.Deadline, "Deadline"+of, ""), a.input("weight", i, job.Weight, "Weight"+of, ""), status, completion,
			markup.If(!a.readOnly(), icon("delete", strconv.Itoa(i), true, "Delete job "+in.Label(i), "M6 6l8 8M14 6l-8 8")))))
	}
	b.WriteString(string(gap("below", n-end)))
	a.html("rows", markup.HTML(b.String()))
	a.attr("jobs", "aria-rowcount", strconv.Itoa(n+1))
	a.attr("table", "data-long", flag(n > tableRows))
}
