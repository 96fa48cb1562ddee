// Command dist packs the built site as a zip archive and as a single HTML file.
package main

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"throughput/wasm/bundle"
)

func main() {
	site := flag.String("site", "web", "the `folder` that make build has filled")
	out := flag.String("out", "dist", "the `folder` to write to")
	flag.Parse()
	if err := pack(*site, *out); err != nil {
		fmt.Fprintln(os.Stderr, "dist:", err)
		os.Exit(1)
	}
}

func pack(site, out string) error {
	index, err := os.ReadFile(filepath.Join(site, "index.html"))
	if err != nil {
		return err
	}
	var archive bytes.Buffer
	zw, files := zip.NewWriter(&archive), map[string][]byte{}
	for _, name := range append(bundle.Files(string(index)), "index.html", "notes.html") {
		data, err := os.ReadFile(filepath.Join(site, name))
		if err != nil {
			return err
		}
		w, err := zw.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Now()})
		if err != nil {
			return err
		}
		if _, err := w.Write(data); err != nil {
			return err
		}
		if files[name] = data; strings.HasSuffix(name, ".wasm") {
			files[name] = gzipped(data)
		}
	}
	single, err := bundle.Inline(string(index), files)
	if err := errors.Join(err, zw.Close(), os.MkdirAll(out, 0o777)); err != nil {
		return err
	}
	return errors.Join(write(out, "throughput.zip", archive.Bytes()), write(out, "throughput.html", []byte(single)))
}

func gzipped(data []byte) []byte {
	var buf bytes.Buffer
	zw := gzip.NewWriter(&buf)
	zw.Write(data) // a Buffer cannot fail
	zw.Close()
	return buf.Bytes()
}

func write(dir, name string, data []byte) error {
	path := filepath.Join(dir, name)
	fmt.Printf("%s: %.2f MB\n", path, float64(len(data))/1e6)
	return os.WriteFile(path, data, 0o666)
}
