package main

import (
	"fmt"
	"io"
	"os"
	"time"
)

// A progress is a line on a terminal that appears only when work is slow.
type progress struct {
	terminal io.Writer // nil if there is none
	last     time.Time
	shown    bool
}

func newProgress(w io.Writer) *progress {
	p := &progress{last: time.Now()}
	if file, ok := w.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode()&os.ModeCharDevice != 0 {
			p.terminal = w
		}
	}
	return p
}

func (p *progress) of(what string) func(float64) {
	return func(done float64) {
		if p.terminal != nil && time.Since(p.last) > 200*time.Millisecond {
			p.last, p.shown = time.Now(), true
			fmt.Fprintf(p.terminal, "\r%s: %3.0f%% (Ctrl-C stops)", what, 100*done)
		}
	}
}

func (p *progress) clear() {
	if p.shown {
		p.shown = false
		fmt.Fprint(p.terminal, "\r\x1b[K")
	}
}
