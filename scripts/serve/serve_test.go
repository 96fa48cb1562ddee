//go:build !js

package main

import (
	"compress/gzip"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func site(t *testing.T) (write func(name, text string), get func(path string, header ...string) *httptest.ResponseRecorder) {
	dir := filepath.Join(t.TempDir(), "web")
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	must(os.MkdirAll(filepath.Join(dir, "sub"), 0o777))
	write = func(name, text string) { must(os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666)) }
	write("../outside.txt", "private")
	must(os.Symlink("../outside.txt", filepath.Join(dir, "link.txt")))
	root, err := os.OpenRoot(dir)
	must(err)
	t.Cleanup(func() { root.Close() })
	handler := &files{root: root}
	return write, func(path string, header ...string) *httptest.ResponseRecorder {
		w, r := httptest.NewRecorder(), httptest.NewRequest("GET", path, nil)
		for i := 0; i < len(header); i += 2 {
			r.Header.Set(header[i], header[i+1])
		}
		handler.ServeHTTP(w, r)
		return w
	}
}

func TestWasmIsTypedCompressedAndNeverStale(t *testing.T) {
	write, get := site(t)
	etag := ""
	for _, text := range []string{"first", "rebuilt"} {
		write("a.wasm", text)
		w := get("/a.wasm", "Accept-Encoding", "gzip", "If-None-Match", etag)
		for name, want := range map[string]string{"Content-Type": "application/wasm", "Access-Control-Allow-Origin": "*", "Cache-Control": "no-cache"} {
			if got := w.Header().Get(name); got != want {
				t.Errorf("%s is %q", name, got)
			}
		}
		zr, err := gzip.NewReader(w.Body)
		if err != nil {
			t.Fatal(err)
		}
		if got, _ := io.ReadAll(zr); string(got) != text || get("/a.wasm").Body.String() != text {
			t.Errorf("got %q, want %q", got, text)
		}
		etag = w.Header().Get("ETag")
	}
	if code := get("/a.wasm", "Accept-Encoding", "gzip", "If-None-Match", etag).Code; code != http.StatusNotModified {
		t.Errorf("an unchanged file gives status %d", code)
	}
}

func TestOnlyTheFolderIsServed(t *testing.T) {
	write, get := site(t)
	write("index.html", "home")
	write(".hidden", "private")
	if got := get("/").Body.String(); got != "home" {
		t.Errorf("/ gives %q", got)
	}
	for _, path := range []string{"/../outside.txt", "/%2e%2e/outside.txt", "/link.txt", "/.hidden", "/sub", "/sub/"} {
		if code := get(path).Code; code != http.StatusNotFound {
			t.Errorf("%s gives status %d", path, code)
		}
	}
}

func TestPortTaken(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer taken.Close()
	if err := serve(taken.Addr().String(), t.TempDir()); !strings.Contains(err.Error(), "is already in use; stop what is there") {
		t.Error(err)
	}
}
