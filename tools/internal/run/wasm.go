package run

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/shortertours/shortertours/tools/internal/safefile"
	"github.com/shortertours/shortertours/tools/internal/tangle"
)

// WasmDir is the folder of the program behind the live figures and the lab. A book
// that lacks it has neither.
const WasmDir = "site/wasm"

// Program compiles the book's WebAssembly, unless it is in the cache. It returns
// the files that the site needs to run it, by name, or nil if the book has none.
func (r *Runner) Program(ctx context.Context) (map[string][]byte, error) {
	if _, err := os.Stat(r.Book.Abs(WasmDir)); err != nil || len(r.Book.Chapters) == 0 {
		return nil, nil
	}
	key := r.newKeys().sum([]string{WasmDir}, 0)
	files := map[string][]byte{"tsp.wasm": nil, "wasm_exec.js": nil}
	// Each version is megabytes, so the cache keeps only a book's latest.
	slot := func(name string) string { return CacheFile(digest(r.Book.Module)[:16] + "-" + name) }
	found := 0
	for name := range files {
		if data, _ := os.ReadFile(slot(name)); strings.HasPrefix(string(data[:min(len(data), len(key))]), key) {
			files[name], found = data[len(key):], found+1
		}
	}
	if found == len(files) {
		return files, nil
	}
	r.logf("compiling the live figures")
	if err := r.compileProgram(ctx, files); err != nil {
		return nil, err
	}
	for name, data := range files {
		if slot(name) != "" {
			_ = safefile.Write(slot(name), append([]byte(key), data...))
		}
	}
	return files, nil
}

func (r *Runner) compileProgram(ctx context.Context, files map[string][]byte) error {
	overlay, err := tangle.Overlay(r.Book, r.Files)
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "book-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	index, err := r.writeOverlay(scratch, overlay)
	if err != nil {
		return err
	}
	goCommand := func(args ...string) (string, error) {
		cmd := exec.CommandContext(ctx, "go", args...)
		cmd.Dir, cmd.Env = r.Book.Root, append(os.Environ(), "GOOS=js", "GOARCH=wasm")
		killWithChildren(cmd)
		text, err := cmd.CombinedOutput()
		if err != nil {
			return "", fmt.Errorf("%s\ncannot compile %s: %w", tidy(r.locator(scratch)(string(text))), WasmDir, err)
		}
		return strings.TrimSpace(string(text)), nil
	}
	program := filepath.Join(scratch, "tsp.wasm")
	if _, err := goCommand("build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-overlay="+index, "-o", program, "./"+WasmDir); err != nil {
		return err
	}
	root, err := goCommand("env", "GOROOT")
	if err == nil {
		files["tsp.wasm"], err = os.ReadFile(program)
	}
	if err == nil { // the script must come from the Go that compiled the program
		files["wasm_exec.js"], err = os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
	}
	return err
}
