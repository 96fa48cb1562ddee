package page

// The inputs: the job table, weights at the figure, p, and the small forms.

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"throughput/solver"
	"throughput/solver/format"
	"throughput/wasm/editor"
	"throughput/wasm/internal/markup"
	"throughput/wasm/sample"
)

// A draft is text that was refused. It stays in its field, to be corrected.
type draft struct {
	field string
	job   int
	text  string
}

type forms struct {
	draft       draft
	notice      markup.HTML
	tableScroll float64
}

// field takes the new text of an input. job is the index of the job it belongs to, if any.
func (a *App) field(name string, job int, text string) {
	switch name {
	case "step":
		a.playing = false
		a.set("cell=&way=&step=" + text)
	case "k":
		if a.scene.Field != nil {
			a.set(a.scene.Field(name, text))
		}
	case "table":
		a.tableScroll, _ = strconv.ParseFloat(text, 64)
	case "share-theme", "share-readonly", "share-palette":
		a.shareOption(name, text)
	case "example":
		if n, err := strconv.Atoi(text); err == nil && !a.readOnly() {
			a.load(sample.Examples()[n].Instance)
		} else if text == "random" {
			a.act("dialog", "random")
		}
		a.do("value", "examples", "")
	case "random":
		a.random(strings.Split(text, "\n"))
	default:
		if a.readOnly() || job >= len(a.editor.Instance().Jobs) {
			return
		}
		a.begin()
		if err := a.setField(name, job, text); err != nil {
			a.draft = draft{name, job, text}
			a.report(err)
		}
	}
}

func (a *App) setField(name string, i int, text string) error {
	if name == "p" {
		p, err := format.Number(name, text)
		if err != nil {
			return fmt.Errorf("p: %w", err)
		}
		return a.editor.SetP(p)
	}
	job, err := withField(a.editor.Instance().Jobs[i], name, text)
	if err == nil {
		err = a.editor.Set(i, job)
	}
	if err != nil {
		return fmt.Errorf("job %s, %s: %w", a.editor.Instance().Label(i), name, err)
	}
	return nil
}

// withField returns the job with one field read from text. A release beyond
// the deadline takes the deadline along, so that a row can be typed in order.
func withField(job solver.Job, name, text string) (solver.Job, error) {
	if name == "name" {
		job.Name = text
		return job, format.CheckName(text)
	}
	n, err := format.Number(name, text)
	switch {
	case name == "release" && n > job.Deadline:
		job.Release, job.Deadline = n, min(n+job.Window().Len(), solver.MaxTime)
	case name == "release":
		job.Release = n
	case name == "deadline":
		job.Deadline = n
	default:
		job.Weight = n
	}
	return job, err
}

// pasteCells fills the table across and down from one field, as a spreadsheet would.
func (a *App) pasteCells(name string, first int, text string) error {
	in := a.editor.Instance()
	in.Jobs = slices.Clone(in.Jobs)
	columns := []string{"name", "release", "deadline", "weight"}
	from := slices.Index(columns, name)
	for n, line := range strings.Split(strings.TrimRight(strings.ReplaceAll(text, "\r", ""), "\n"), "\n") {
		cells := strings.Split(line, "\t")
		if from < 0 || first+n >= len(in.Jobs) || from+len(cells) > len(columns) {
			return errors.New("the pasted cells reach beyond the table; to replace all the jobs, use Open")
		}
		for i, cell := range cells {
			var err error
			if in.Jobs[first+n], err = withField(in.Jobs[first+n], columns[from+i], strings.TrimSpace(cell)); err != nil {
				return fmt.Errorf("pasted line %d, %s: %w", n+1, columns[from+i], err)
			}
		}
	}
	return a.editor.Load(in)
}

// random loads the random instance with the given size, load and seed.
func (a *App) random(form []string) {
	n, _ := strconv.Atoi(form[0])
	load, _ := strconv.ParseFloat(form[1], 64)
	seed, err := strconv.ParseUint(form[2], 10, 64)
	if err != nil || n < 1 || n > editor.MaxJobs || !(0.1 <= load && load <= 20) {
		a.report(errors.New("a random instance needs 1 to 10,000 jobs, a load from 0.1 to 20, and a whole number as its seed"))
	} else if !a.readOnly() {
		a.load(sample.Random(seed, n, load))
	}
	a.do("close", "random")
}

// input returns the input for a field. job is −1 for p.
func (a *App) input(field string, job int, value any, label string, more markup.HTML) markup.HTML {
	kind := markup.HTML(`type="number" step="1"`)
	switch field {
	case "name":
		kind = markup.F(`type="text" placeholder="%d" autocomplete="off" autocapitalize="off" spellcheck="false"`, job+1)
	case "weight":
		kind += ` min="0" inputmode="numeric"`
	case "p":
		kind += ` min="1" inputmode="numeric"`
	}
	if a.draft.field == field && a.draft.job == job {
		value, more = a.draft.text, more+` aria-invalid="true" aria-describedby="notice"`
	}
	return markup.F(`<input %s data-field="%s" data-index="%d" value="%v" aria-label="%s"%s%s>`, kind, field, job, value, label, more, markup.If(a.readOnly(), " readonly"))
}
