// Command serve serves one folder over HTTP.
package main

import (
	"errors"
	"flag"
	"fmt"
	"net"
	"net/http"
	"os"
	"syscall"
	"time"
)

func main() {
	addr := flag.String("addr", "127.0.0.1:8080", "the `address` to listen on")
	dir := flag.String("dir", "web", "the `folder` to serve")
	flag.Parse()
	fmt.Fprintln(os.Stderr, "serve:", serve(*addr, *dir))
	os.Exit(1)
}

func serve(addr, dir string) error {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return err
	}
	defer root.Close()
	listener, err := net.Listen("tcp", addr)
	if errors.Is(err, syscall.EADDRINUSE) {
		return fmt.Errorf("%s is already in use; stop what is there, or choose another address: make run ADDR=127.0.0.1:8081", addr)
	} else if err != nil {
		return err
	}
	fmt.Printf("Throughput is at http://%s/\n", listener.Addr())
	server := &http.Server{Handler: &files{root: root}, ReadHeaderTimeout: 10 * time.Second}
	return server.Serve(listener)
}
