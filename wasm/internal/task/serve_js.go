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
	hushed  *time.Time // no work is done before this
}

func (s *sliced) Err() error {
	if now := time.Now(); now.Sub(s.resumed) > s.slice {
		for s.pause(); time.Now().Before(*s.hushed) && s.Context.Err() == nil; {
			time.Sleep(time.Until(*s.hushed))
		}
		s.resumed = time.Now()
		s.paused += s.resumed.Sub(now)
	}
	return s.Context.Err()
}

// Serve returns the JavaScript function work({kind, id, data}, reply). It stops
// any earlier task of that kind and, if there is data, starts that request.
// reply gets events for package page: "progress" and then "done". A
// message with hush, in milliseconds, makes all but Solve rest for that long. The
// same function serves in a worker and, where workers are forbidden, on the page.
func Serve(slice time.Duration) js.Func {
	var cancels [Kinds]context.CancelFunc
	var hushed time.Time
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		message, reply := args[0], args[1]
		if ms := message.Get("hush"); ms.Truthy() {
			hushed = time.Now().Add(time.Duration(ms.Int()) * time.Millisecond)
			return nil
		}
		kind := message.Get("kind").Int()
		if cancels[kind] != nil {
			cancels[kind]()
		}
		if data := message.Get("data"); data.Truthy() {
			ctx := &sliced{slice: slice, hushed: &hushed}
			if Kind(kind) == Solve {
				ctx.hushed = &time.Time{}
			}
			ctx.Context, cancels[kind] = context.WithCancel(context.Background())
			go answer(ctx, DecodeRequest(Bytes(data)), message.Get("id").Int(), reply)
		}
		return nil
	})
}

func answer(ctx *sliced, q Request, id int, reply js.Value) {
	// A message wakes the goroutine in a task of its own. time.Sleep would not
	// return to the browser while another goroutine had work to do.
	channel, woken := js.Global().Get("MessageChannel").New(), make(chan struct{}, 1)
	wake := js.FuncOf(func(js.Value, []js.Value) any { woken <- struct{}{}; return nil })
	defer wake.Release()
	channel.Get("port1").Set("onmessage", wake)
	defer channel.Get("port1").Call("close")
	ctx.pause = func() { channel.Get("port2").Call("postMessage", 0); <-woken }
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
	if ctx.Context.Err() == nil {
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
