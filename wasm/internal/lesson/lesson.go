// Package lesson turns an instance and a link's parameters into a scene: a
// chart, a sentence about it, and the controls that go with it. Each view is a
// pure function, so whatever a student sees can be linked to and exported, and
// follows every edit.
package lesson

import (
	"slices"
	"strconv"

	"throughput/solver"
	"throughput/solver/explain"
	"throughput/wasm/figure"
	"throughput/wasm/internal/markup"
	"throughput/wasm/internal/task"
)

// An Input is all that a scene depends on.
type Input struct {
	solver.Instance
	Optimum *solver.Schedule // nil while it is not known
	Former  *solver.Schedule // then perhaps the last one known, to show greyed
	Params  map[string]string

	Job     int              // the selected job, or −1
	Part    explain.Part     // the part of it last held, if any
	Before  *solver.Instance // during a drag, the instance at its start
	Holding bool             // a gesture is under way, even if nothing has moved yet
	InView  solver.Interval
	Marked  []int // jobs that have just entered or left

	ReadOnly, Playing bool
	Narrow            bool // a heat map would not fit beside the rows

	// Ask returns the answer to a request, or nil while it is being worked out.
	Ask  func(task.Request) *task.Result
	Memo *Memo
}

// A Scene is what a view shows.
type Scene struct {
	Chart    figure.Chart
	Sentence string
	Controls markup.HTML // above the figure
	Details  markup.HTML // after the sentence

	Secret  bool  // the optimum must not be given away
	Subject []int // if not empty, its first job should be scrolled into view
	Steps   int   // the last value of the step parameter
	// PickCell returns the parameters that choose a cell of the heat map.
	PickCell func(row, column int) string
	Field    func(name, value string) string // the same for one of the view's own fields
}

// A View is one way of looking at an instance.
type View struct {
	Name, Title string
	Hint        string // what to do; empty for the plain views
	Params      []string
	build       func(*Input) Scene
}

// Views lists the views. The first is the default.
var Views = []View{
	{"rows", "Jobs", "", nil, (*Input).rows},
	{"machine", "Machine", "", nil, (*Input).machine},
	{"why", "Why?", "Select any job to see what keeps it in or out.", []string{"preview"}, (*Input).why},
	{"ahead", "Ahead", "The curve gives the optimum for every position. Drag towards a step.", nil, (*Input).ahead},
	{"play", "Play", "Once the set is chosen, one simple rule runs it. Step along the axis.", []string{"step"}, (*Input).play},
	{"blocks", "Blocks", "Remove jobs, least urgent first, and watch the blocks fall apart.", []string{"step"}, (*Input).blocks},
	{"tables", "Recurrences", "Follow the algorithm from the answer down to single jobs.", []string{"step", "cell", "way", "map"}, (*Input).tables},
	{"greedy", "Greedy", "Two obvious rules, and what each of them loses.", []string{"rule"}, (*Input).greedy},
	{"try", "Try it", "Tick the heaviest set of jobs that can all finish.", []string{"pick", "show"}, (*Input).try},
}

// Find returns the view with that name, or else the default.
func Find(name string) View {
	return Views[max(0, slices.IndexFunc(Views, func(v View) bool { return v.Name == name }))]
}

// Build makes the scene for the view that the parameters name.
func Build(in *Input) Scene {
	var s Scene
	if len(in.Jobs) == 0 {
		s = Scene{Chart: in.chart(in.Optimum), Sentence: "There are no jobs. Add one, or choose an example."}
	} else {
		s = Find(in.Params["view"]).build(in)
	}
	s.Chart.Title = s.Sentence
	return s
}

// number returns a parameter as a number from 0 to most.
func (in *Input) number(param string, most int) int {
	n, _ := strconv.Atoi(in.Params[param])
	return max(0, min(n, most))
}

// chart shows schedule s, which may be nil, in one row a job above the machine.
func (in *Input) chart(s *solver.Schedule) figure.Chart {
	c := figure.Chart{Rows: len(in.Jobs), Editable: !in.ReadOnly, Names: []string{strconv.Itoa(len(in.Jobs))}}
	for _, job := range in.Jobs {
		if c.Heaviest = max(c.Heaviest, job.Weight); job.Name != "" {
			c.Names = append(c.Names, job.Name)
		}
	}
	c.Row = func(i int) figure.Row { return in.row(i, s) }
	c.Lanes = []figure.Lane{in.lane(s, func(solver.Run) figure.Ink { return figure.Run })}
	return c
}

func (in *Input) row(i int, s *solver.Schedule) figure.Row {
	job := in.Jobs[i]
	row := figure.Row{Job: i, Name: in.Label(i), Weight: job.Weight, Window: job.Window(), Ink: figure.Run, Selected: i == in.Job}
	if job.Window().Len() < in.P {
		row.Out, row.Note = true, "shorter than p"
	} else if s != nil && s.Jobs[i].Status == solver.LeftOut {
		row.Out, row.Note = true, "left out"
	} else if s != nil {
		row.Runs = s.Jobs[i].Runs
	}
	return row
}

// lane is the machine's row for schedule s, which may be nil.
func (in *Input) lane(s *solver.Schedule, ink func(solver.Run) figure.Ink) figure.Lane {
	lane := figure.Lane{Name: "machine", Bracket: true}
	if s != nil {
		lane.Runs, lane.Blocks = s.Runs, s.Blocks
		lane.Piece = func(i int) figure.Piece { return figure.Piece{Label: in.Label(s.Runs[i].Job), Ink: ink(s.Runs[i])} }
	}
	return lane
}

// adjust has f change each row that c shows.
func adjust(c *figure.Chart, f func(row *figure.Row)) {
	plain := c.Row
	c.Row = func(i int) figure.Row {
		row := plain(i)
		f(&row)
		return row
	}
}

// pending is the scene of a lesson whose optimum is not known yet.
func (in *Input) pending() Scene { return Scene{Chart: in.chart(nil), Sentence: unknown} }

// set returns a button that sets link parameters.
func set(params string, on bool, label markup.HTML) markup.HTML {
	return markup.Button("set", params, on, label)
}

// toggle returns a button that shows whether its parameters are in force.
func toggle(params string, pressed bool, label markup.HTML) markup.HTML {
	return markup.F(`<button type="button" data-act="set" data-value="%s" aria-pressed="%t">%s</button>`, params, pressed, label)
}

// stepper moves the step parameter from 0 to last, and clears the others given.
func stepper(step, last int, clear string, back, next markup.HTML) markup.HTML {
	to := func(n int) string { return "step=" + strconv.Itoa(n) + clear }
	return set(to(step-1), step > 0, back) + set(to(step+1), step < last, next) +
		markup.F(`<input type="range" min="0" max="%d" value="%d" data-field="step" aria-label="Step"><span class="count">%[2]d of %[1]d</span>`, last, step)
}
