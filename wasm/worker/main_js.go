// Command worker is the solver without Ebiten, for a Web Worker.
package main

import (
	"syscall/js"
	"time"

	"throughput/wasm/internal/task"
)

func main() {
	js.Global().Set("work", task.Serve(8*time.Millisecond))
	select {}
}
