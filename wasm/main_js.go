// Command wasm is the page's program: package page, tied to the browser and
// painted by Ebiten.
package main

import (
	"runtime/debug"
	"syscall/js"
	"time"

	"throughput/wasm/internal/task"
	"throughput/wasm/page"
)

func main() {
	debug.SetGCPercent(300) // the heap is small, and a collection during a drag is felt
	app, canvas, shell := page.New(), &painter{}, js.Global().Get("throughputShell")

	// handle returns the effects and leaves them to its caller, so that no
	// event they cause can arrive while another is being handled.
	shell.Set("handle", js.FuncOf(func(_ js.Value, args []js.Value) any {
		update := app.Handle(event(args[0]))
		effects := make([]any, 0, len(update.Effects)+1)
		for _, e := range update.Effects {
			for i, arg := range e.Args {
				if data, ok := arg.([]byte); ok {
					e.Args[i] = task.Uint8Array(data)
				}
			}
			effects = append(effects, append([]any{e.Name}, e.Args...))
		}
		if update.Fills != nil {
			canvas.show(update.Fills, update.Palette)
			effects = append(effects, []any{"paint"})
		}
		return []any{update.Used, effects}
	}))
	shell.Set("work", task.Serve(5*time.Millisecond))
	shell.Set("runEbiten", js.FuncOf(func(_ js.Value, args []js.Value) any {
		go func() { args[0].Invoke(canvas.run().Error()) }()
		return nil
	}))
	select {}
}

func event(v js.Value) page.Event {
	text := func(key string) string {
		if field := v.Get(key); field.Truthy() {
			return field.String()
		}
		return ""
	}
	number := func(key string) float64 {
		if field := v.Get(key); field.Truthy() {
			return field.Float()
		}
		return 0
	}
	e := page.Event{Type: text("type"), Name: text("name"), Value: text("value"), Index: int(number("index")), X: number("x"), Y: number("y"), Z: number("z")}
	if data := v.Get("data"); data.Truthy() {
		e.Data = task.Bytes(data)
	}
	return e
}
