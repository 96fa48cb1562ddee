package page

import (
	"cmp"
	"strconv"
	"strings"

	"throughput/wasm/editor"
)

// key handles Value, such as "Shift+ArrowLeft" or "Ctrl+z". Name is the part
// that has the focus, if any, and Index its job. It reports whether the key was used.
func (a *App) key(e Event) bool {
	switch e.Value {
	case "Ctrl+z":
		a.act("undo", "")
		return !a.readOnly()
	case "Ctrl+Shift+z", "Ctrl+y":
		a.act("redo", "")
		return !a.readOnly()
	case "Escape", "Shift+Escape":
		used := a.press != nil || a.editor.Selected != editor.None
		if a.editor.Drag() == nil {
			a.editor.Selected = editor.None
		}
		a.cancel()
		return used
	}
	if e.Name == "heat" {
		return a.heatKey(e.Value)
	}
	if partCalled(e.Name) == "" || a.press != nil || e.Index >= len(a.editor.Instance().Jobs) {
		return false
	}
	return a.viewKey(e) || !a.readOnly() && !a.scene.Chart.Ticks && a.editKey(e)
}

// viewKey handles the keys that change nothing but what is shown.
func (a *App) viewKey(e Event) bool {
	rows := map[string]int{"ArrowUp": -1, "ArrowDown": 1, "PageUp": -10, "PageDown": 10, "Home": -editor.MaxJobs, "End": editor.MaxJobs}
	switch key := strings.TrimPrefix(e.Value, "Shift+"); key {
	case "z":
		a.zoom(map[bool]float64{true: 1.5, false: 1 / 1.5}[key == e.Value])
	case ",", ".":
		a.view, a.fit = a.view.Pan(a.view.Span()/4*map[string]float64{",": -1, ".": 1}[key]), fitNone
	case "f":
		a.act("fit", "")
	case "Enter", " ":
		if a.editor.Selected, a.narrate = e.Index, true; a.scene.Chart.Ticks {
			a.tick(e.Index)
		}
	default:
		if rows[key] == 0 {
			return false
		}
		a.editor.Drop()
		a.editor.Selected, a.part = a.neighbour(e.Index, rows[key]), partCalled(e.Name)
		a.focusJob()
	}
	return true
}

// neighbour returns the job some rows away from another.
func (a *App) neighbour(job, rows int) int {
	last := len(a.editor.Instance().Jobs) - 1
	if c := &a.scene.Chart; c.Sorted {
		return c.Row(max(0, min(a.rowOf(job)+rows, last))).Job
	}
	return max(0, min(job+rows, last))
}

func (a *App) editKey(e Event) bool {
	key, shifted := strings.CutPrefix(e.Value, "Shift+")
	job := strconv.Itoa(e.Index)
	switch key {
	case "ArrowLeft", "ArrowRight":
		units := int64(1)
		if shifted {
			units = a.editor.Instance().P
		}
		if key == "ArrowLeft" {
			units = -units
		}
		if a.editor.Drag() == nil { // a key held down is one gesture
			a.begin()
			a.part = partCalled(e.Name)
			a.editor.Grab(e.Index, a.part, 0)
		}
		a.editor.DragBy(units)
		a.reveal = true
	case "+", "=":
		a.edit("heavier", job)
	case "-":
		a.edit("lighter", job)
	case "d":
		a.edit("duplicate", job)
	case "F2":
		a.editor.Selected, a.wantFocus = e.Index, `#selection [data-field="name"]`
	case "Delete", "Backspace":
		a.edit("delete", job)
		if n := len(a.editor.Instance().Jobs); n > 0 {
			a.editor.Selected = min(e.Index, n-1)
			a.focusJob()
		}
	default:
		return false
	}
	return true
}

func (a *App) heatKey(key string) bool {
	step, ok := map[string][2]int{"ArrowUp": {-1, 0}, "ArrowDown": {1, 0}, "ArrowLeft": {0, -1}, "ArrowRight": {0, 1}}[key]
	if heat := a.scene.Chart.Heat; ok && heat != nil {
		a.set(a.scene.PickCell(heat.Row+step[0], heat.Column+step[1]))
	}
	return ok
}

// keyUp ends a gesture made with a key.
func (a *App) keyUp() (changed bool) {
	if changed = a.press == nil && a.editor.Drag() != nil; changed {
		a.editor.Drop()
	}
	return changed
}

// focus selects the job that the keyboard has come to.
func (a *App) focus(e Event) (changed bool) {
	part := partCalled(e.Name)
	if changed = a.press == nil && part != "" && (e.Index != a.editor.Selected || part != a.part); changed {
		a.editor.Drop()
		a.editor.Selected, a.part, a.reveal = e.Index, part, true
	}
	return changed
}

// focusJob brings the selected job into view and gives it the focus.
func (a *App) focusJob() {
	a.part, a.reveal = cmp.Or(a.part, "window"), true
	a.wantFocus = `[data-job="` + strconv.Itoa(a.editor.Selected) + `"][data-part="` + string(a.part) + `"]`
}
