package task

import (
	"context"
	"syscall/js"
	"time"
)

// sliced is a context that hands the thread back to the browser at intervals,
// so that input, painting and the message that cancels it all get through.
type sliced struct {
	context.Context
	slice   time.Duration
	resumed time.Time
	paused  time.Duration
	pause   func()
}

func (s *sliced) Err() error {
	if now := time.Now(); now.Sub(s.resumed) > s.slice {
		s.pause()
		s.resumed = time.Now()
		s.paused += s.resumed.Sub(now)
	}
	return s.Context.Err()
}

// Serve returns the JavaScript function work({kind, id, data}, reply). It stops
// any earlier task of that kind and, if there is data, starts that request.
// reply gets events for package page: "progress" and then "done". The same
// function serves in a worker and, where workers are forbidden, on the page.
func Serve(slice time.Duration) js.Func {
	var cancels [Kinds]context.CancelFunc
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		message, reply := args[0], args[1]
		kind := message.Get("kind").Int()
		if cancels[kind] != nil {
			cancels[kind]()
		}
		if data := message.Get("data"); data.Truthy() {
			var ctx context.Context
			ctx, cancels[kind] = context.WithCancel(context.Background())
			go answer(ctx, slice, DecodeRequest(Bytes(data)), message.Get("id").Int(), reply)
		}
		return nil
	})
}

func answer(parent context.Context, slice time.Duration, q Request, id int, reply js.Value) {
	// A message wakes the goroutine in a task of its own. time.Sleep would not
	// return to the browser while another goroutine had work to do.
	channel, woken := js.Global().Get("MessageChannel").New(), make(chan struct{}, 1)
	wake := js.FuncOf(func(js.Value, []js.Value) any { woken <- struct{}{}; return nil })
	defer wake.Release()
	channel.Get("port1").Set("onmessage", wake)
	defer channel.Get("port1").Call("close")
	ctx := &sliced{Context: parent, slice: slice, pause: func() { channel.Get("port2").Call("postMessage", 0); <-woken }}
	if ctx.Err() != nil { // this first pause lets a newer request that is already queued win
		return
	}

	start := time.Now()
	reported := start
	ctx.paused = 0
	result := Run(ctx, q, func(done float64) {
		if time.Since(reported) > 100*time.Millisecond {
			reported = time.Now()
			reply.Invoke(map[string]any{"type": "progress", "index": id, "x": done})
		}
	})
	if parent.Err() == nil {
		ms := (time.Since(start) - ctx.paused).Seconds() * 1000
		reply.Invoke(map[string]any{"type": "done", "index": id, "x": ms, "data": Uint8Array(result.Encode())})
	}
}

// Bytes copies a Uint8Array into Go.
func Bytes(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

// Uint8Array copies bytes into JavaScript.
func Uint8Array(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}
