package page

import (
	"context"
	"fmt"
	"strconv"

	"throughput/solver"
	"throughput/solver/format"
	"throughput/wasm/editor"
	"throughput/wasm/figure"
	"throughput/wasm/internal/lesson"
	"throughput/wasm/internal/task"
)

const (
	exportWidth   = 620
	maxExportRows = 1000 // TeX cannot place more
)

// Link returns the address at which the page at base shows the instance, or
// the reason why no link can hold it.
func Link(base string, in solver.Instance, params map[string]string) (string, error) {
	fragment := format.Fragment(in, params)
	if len(fragment) > maxLink {
		return "", fmt.Errorf("these %d jobs need a link of %d characters, and the limit is %d; share the file instead", len(in.Jobs), len(fragment), maxLink)
	}
	return base + "#" + fragment, nil
}

// Picture lays out, whole, the figure that a link with these parameters shows.
// optimum must be optimal for in. Above 1,000 jobs it is the machine's row alone.
func Picture(ctx context.Context, in solver.Instance, optimum *solver.Schedule, params map[string]string) *figure.Picture {
	return picture(in, optimum, params, func(q task.Request) *task.Result { return task.Run(ctx, q, nil) })
}

func picture(in solver.Instance, optimum *solver.Schedule, params map[string]string, ask func(task.Request) *task.Result) *figure.Picture {
	if len(in.Jobs) > maxExportRows {
		params = map[string]string{"view": "machine"}
	}
	job, _ := strconv.Atoi(params["job"])
	if job < 1 || job > len(in.Jobs) {
		job = 0
	}
	extent := editor.Extent(in.P, in.Jobs)
	scene := lesson.Build(&lesson.Input{
		Instance: in, Optimum: optimum, Params: params, Job: job - 1, Part: partCalled(params["part"]),
		InView: extent, Ask: ask, Memo: &lesson.Memo{},
	})
	return scene.Chart.Whole(exportWidth, extent)
}
