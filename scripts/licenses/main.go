// Command licenses prints the notices of all that is compiled into the page.
package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "licenses:", err)
		os.Exit(1)
	}
}

func run() error {
	const template = `{{if .Standard}}Go|{{.Root}}{{else if not .Module.Main}}{{.Module.Path}} {{.Module.Version}}|{{.Module.Dir}}{{end}}`
	list := exec.Command("go", "list", "-deps", "-f", template, "./wasm", "./wasm/worker")
	list.Env, list.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm"), os.Stderr
	out, err := list.Output()
	if err != nil {
		return err
	}
	fmt.Println("Throughput includes the following software.")
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(strings.TrimSpace(string(out)), "\n"))) {
		name, dir, _ := strings.Cut(line, "|")
		text, err := os.ReadFile(filepath.Join(dir, "LICENSE"))
		if err != nil && name == "Go" {
			text, err = goLicence(dir)
		}
		if err != nil {
			return err
		}
		notice, _ := os.ReadFile(filepath.Join(dir, "NOTICE.md")) // few have one
		fmt.Printf("\n======== %s ========\n\n%s\n%s", name, text, notice)
	}
	return nil
}

// goLicence looks where package managers put Go's licence. The copy among its
// vendored packages has the same words.
func goLicence(root string) ([]byte, error) {
	if text, err := os.ReadFile(filepath.Join(root, "..", "LICENSE")); err == nil {
		return text, nil
	}
	return os.ReadFile(filepath.Join(root, "src", "vendor", "golang.org", "x", "text", "LICENSE"))
}
