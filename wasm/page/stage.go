package page

// The figure's box: what part of the chart is in view, and painting it.

import (
	"math"
	"slices"
	"strings"

	"throughput/solver"
	"throughput/solver/explain"
	"throughput/wasm/editor"
	"throughput/wasm/figure"
	"throughput/wasm/internal/markup"
)

type fitting int

const (
	fitNone fitting = iota // the user has zoomed or panned
	fitAll                 // keep every job in view
	fitSome                // the same, unless that would make slivers of the visible rows
)

type stage struct {
	size    figure.Size
	ratio   float64
	painter string
	plan    figure.Plan
	picture *figure.Picture
	painted []figure.Fill
	palette *figure.Palette

	view      editor.Viewport
	scroll    float64
	fit       fitting
	following bool // fitSome has chosen to show just the visible rows
	press     *press

	// Requests to the next render.
	refit, reveal, narrate, rescue bool
	wantFocus                      string
}

func (a *App) figureView() figure.View {
	return figure.View{From: a.view.From, To: a.view.To, Scroll: a.scroll}
}

func (a *App) time(x float64) float64 { return a.plan.Time(a.figureView(), x) }

// inView returns the whole times in view.
func inView(v editor.Viewport) solver.Interval {
	return solver.Interval{Start: int64(math.Ceil(v.From)), End: int64(math.Floor(v.To))}
}

func (a *App) zoom(factor float64) {
	centre := (a.view.From + a.view.To) / 2
	if i := a.editor.Selected; i >= 0 {
		if job := a.editor.Instance().Jobs[i]; a.view.Shows(job.Window()) {
			centre = float64(job.Release+job.Deadline) / 2
		}
	}
	a.view, a.fit = a.view.Zoom(factor, centre), fitNone
}

func (a *App) scrollTo(y float64) {
	if y = math.Round(max(0, min(y, a.plan.MaxScroll))); y != a.scroll {
		a.scroll = y
		a.do("scroll", y)
	}
}

// visibleExtent is the stretch of time that the rows now visible take up.
func (a *App) visibleExtent() solver.Interval {
	in := a.editor.Instance()
	first, end := a.plan.Visible(a.figureView(), len(in.Jobs))
	return editor.Extent(in.P, in.Jobs[first:end])
}

// follow keeps the visible rows in the middle, at the same scale.
func (a *App) follow() {
	if span := a.visibleExtent(); a.following {
		a.view = a.view.Pan(float64(span.Start+span.End)/2 - (a.view.From+a.view.To)/2)
	}
}

// rowOf returns the row in which the chart shows a job.
func (a *App) rowOf(job int) int {
	c := &a.scene.Chart
	for i := 0; c.Sorted && i < c.Rows; i++ {
		if c.Row(i).Job == job {
			return i
		}
	}
	return min(job, c.Rows-1)
}

// arrange plans the chart and moves the view, if anything asks for that.
func (a *App) arrange() {
	in, width := a.editor.Instance(), a.plan.Plot.W
	a.plan = a.scene.Chart.Plan(a.size)
	a.scrollTo(a.scroll)
	extent := editor.Extent(in.P, in.Jobs)
	outgrown := a.plan.Plot.W != width || (!a.following || a.scene.Chart.Sorted) && !a.view.Shows(extent)
	if a.refit || a.fit != fitNone && a.editor.Drag() == nil && outgrown {
		some := a.visibleExtent()
		slivers := float64(in.P)/float64(extent.Len())*a.plan.Plot.W < 30
		if a.following = a.fit == fitSome && a.plan.MaxScroll > 0 && !a.scene.Chart.Sorted && slivers && 2*some.Len() < extent.Len(); a.following {
			extent = solver.Interval{Start: some.Start - some.Len()/8, End: some.End + some.Len()/8}
		}
		a.view.From, a.view.To = a.plan.Fit(extent)
	}
	stepped := a.narrate && a.editor.Selected < 0 || a.playing || a.refit && a.fit == fitSome
	if a.reveal && a.editor.Selected >= 0 {
		a.bringIntoView(a.editor.Selected, a.part)
	} else if stepped && len(a.scene.Subject) > 0 {
		if top := float64(a.rowOf(a.scene.Subject[0])) * a.plan.RowHeight; top < a.scroll || top+a.plan.RowHeight > a.scroll+a.plan.Plot.H {
			a.scrollTo(top - a.plan.Plot.H/2) // with its neighbours on both sides
		}
		a.bringIntoView(a.scene.Subject[0], explain.Window)
	}
	if at := a.scene.Chart.Cursor; at != nil && stepped {
		a.view = a.view.Reveal(solver.Interval{Start: *at, End: *at})
	}
	a.refit, a.reveal = false, false
}

func (a *App) bringIntoView(i int, part explain.Part) {
	top, job := float64(a.rowOf(i))*a.plan.RowHeight, a.editor.Instance().Jobs[i]
	a.scrollTo(min(top, max(a.scroll, top+a.plan.RowHeight-a.plan.Plot.H)))
	span := job.Window()
	if part == explain.Release || part == explain.Deadline {
		span = solver.Interval{Start: part.Position(job), End: part.Position(job)}
	}
	a.view = a.view.Reveal(span)
}

// heights returns the least, usual and greatest height of the stage at a width.
func heights(c figure.Chart, width float64, touch bool) (least, usual, most float64) {
	low, mid, high := c.RowHeights(touch)
	most = c.Height(width, high)
	if c.Rows > 11 { // they will scroll anyway, so leave room for the axis on a phone
		c.Rows = 8
	}
	return c.Height(width, low), c.Height(width, mid), most
}

func (a *App) renderStage() {
	least, usual, most := heights(a.scene.Chart, a.size.Width, a.size.Touch)
	a.attr("stage", "style", "--least:"+px(least)+";--usual:"+px(usual)+";--most:"+px(most))
	a.attr("extent", "style", "height:"+px(a.plan.MaxScroll))
	a.attr("stage", "data-held", flag(a.editor.Drag() != nil && a.press != nil))

	palette := &figure.Light
	if theme := a.params["theme"]; theme == "dark" || a.dark && theme != "light" {
		palette = &figure.Dark
	}
	a.picture = a.scene.Chart.Draw(a.plan, a.figureView())
	paths := ""
	if a.painter == "svg" {
		paths = a.picture.Paths(palette, a.ratio)
	} else if fills := a.picture.Fills(a.ratio); palette != a.palette || a.painted == nil || !slices.Equal(fills, a.painted) {
		a.painted, a.palette, a.update.Fills, a.update.Palette = fills, palette, fills, palette
	}
	a.attr("root", "data-painter", a.painter)
	a.html("ink", markup.HTML(paths+a.picture.Lettering(palette)))

	var b strings.Builder
	for _, spot := range a.picture.Spots {
		b.WriteString(string(a.spot(spot)))
	}
	a.html("spots", markup.HTML(b.String()))
}

// renderPrint keeps a vector copy of the figure for paper, where a canvas may be blank or dark.
func (a *App) renderPrint() {
	picture, in := a.picture, a.editor.Instance()
	if a.scene.Chart.Rows <= fewJobs+1 {
		picture = a.scene.Chart.Whole(exportWidth, editor.Extent(in.P, in.Jobs))
	}
	palette, _ := figure.PaletteCalled("light")
	a.html("print", markup.HTML(picture.SVG(palette)))
}
