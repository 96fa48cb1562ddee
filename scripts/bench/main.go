// Command bench is the Go half of make bench. It runs natively and as wasm.
//
//	bench generate FAMILY-N        writes an instance
//	bench fast|paper FILE          solves it repeatedly, and writes the measurements as JSON
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"throughput/solver"
	"throughput/solver/format"
	"throughput/solver/paper"
	"throughput/wasm/sample"
)

func main() {
	err := errors.New("usage: bench generate FAMILY-N, or bench fast|paper FILE")
	if len(os.Args) == 3 {
		switch os.Args[1] {
		case "generate":
			err = generate(os.Args[2])
		case "fast":
			err = measure(solver.Solve, os.Args[2])
		case "paper":
			err = measure(paper.Solve, os.Args[2])
		}
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func generate(name string) error {
	family, size, _ := strings.Cut(name, "-")
	n, err := strconv.Atoi(size)
	if err != nil {
		return err
	}
	in, err := sample.Family(family, n, 1)
	if err == nil {
		_, err = os.Stdout.Write(format.JSON(in))
	}
	return err
}

func measure(solve func(context.Context, solver.Instance, func(float64)) (*solver.Schedule, error), file string) error {
	data, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	doc, err := format.Read(data, format.Options{})
	if err != nil {
		return err
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	s, err := solve(context.Background(), doc.Instance, nil)
	if err == nil {
		runtime.ReadMemStats(&after)
		err = solver.Verify(doc.Instance, s)
	}
	if err != nil {
		return err
	}
	// Each sample is a batch long enough for wasm's coarse clock, and pays for its own garbage.
	var samples []float64
	for begun := time.Now(); len(samples) < 3 || time.Since(begun) < time.Second; {
		start, runs := time.Now(), 0
		for ; time.Since(start) < 60*time.Millisecond; runs++ {
			solve(context.Background(), doc.Instance, nil) // as above
			runtime.Gosched()                              // as wasm, the collector runs only when given a turn
		}
		samples = append(samples, time.Since(start).Seconds()*1000/float64(runs))
	}
	slices.Sort(samples)
	allocated := after.TotalAlloc - before.TotalAlloc
	_, err = fmt.Printf(`{"optimum": %d, "ms": %g, "allocatedMB": %g, "peakMB": %g}`+"\n", s.Throughput, samples[len(samples)/2], float64(allocated)/1e6, float64(after.Sys)/1e6)
	return err
}
