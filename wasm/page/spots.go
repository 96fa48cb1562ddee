package page

import (
	"fmt"

	"throughput/solver/explain"
	"throughput/wasm/editor"
	"throughput/wasm/figure"
	"throughput/wasm/internal/markup"
)

// spot returns the element that lies over a place in the picture.
func (a *App) spot(s figure.Spot) markup.HTML {
	place := markup.F(` data-key="%s%d" style="left:%s;top:%s;width:%s;height:%s"`, s.Part, s.Job, px(s.X), px(s.Y), px(s.W), px(s.H))
	switch s.Part {
	case "piece":
		return markup.F(`<button type="button" class="piece" data-act="set" data-value="%s" aria-label="%s" title="%[2]s"%s></button>`, s.Set, s.Label, place)
	case "heat":
		return markup.F(`<div data-part="heat" tabindex="0" role="application" aria-label="Heat map: %s. The arrow keys choose a cell."%s></div>`, a.scene.Chart.Heat.Title, place)
	}
	in := a.editor.Instance()
	job, name := in.Jobs[s.Job], in.Label(s.Job)
	switch s.Part {
	case "weight":
		return a.input("weight", s.Job, job.Weight, "Weight of job "+name, place)
	case "tick":
		return markup.F(`<button type="button" role="checkbox" aria-checked="%t" data-act="tick" data-value="%d" aria-label="Job %s, weight %d, from %d to %d"%s></button>`,
			a.scene.Chart.Row(s.Job).Ticked, s.Job, name, job.Weight, job.Release, job.Deadline, place)
	}
	part := explain.Part(s.Part)
	first, last := editor.Range(in.P, job, part)
	value := fmt.Sprint(part.Position(job))
	if part == explain.Window {
		value = fmt.Sprintf("from %d to %d, weight %d", job.Release, job.Deadline, job.Weight)
		if a.optimum != nil && !a.scene.Secret {
			value += ", " + a.optimum.Jobs[s.Job].Status.String()
		}
	}
	tabindex, locked := 0, a.readOnly() || a.scene.Chart.Ticks
	if locked && (part != explain.Window || a.scene.Chart.Ticks) { // nothing to do there that another stop does not offer
		tabindex = -1
	}
	return markup.F(`<div data-job="%d" data-part="%s" role="slider" tabindex="%d" aria-label="Job %s, %[2]s" aria-valuemin="%[5]d" aria-valuemax="%d" aria-valuenow="%d" aria-valuetext="%s"%s%s></div>`,
		s.Job, s.Part, tabindex, name, first, last, part.Position(job), value, markup.If(locked, ` aria-readonly="true"`), place)
}
