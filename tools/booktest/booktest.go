// Package booktest lets a chapter's plain "go test" notice that its Markdown has
// changed since it was last tangled.
package booktest

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/shortertours/shortertours/tools/internal/source"
	"github.com/shortertours/shortertours/tools/internal/tangle"
)

// Tangled fails the test unless the stored Go is what the README.md in the
// working folder tangles to.
func Tangled(t *testing.T) {
	t.Helper()
	dir, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	raw, err := os.ReadFile("README.md")
	if err != nil {
		t.Fatal(err)
	}
	if err := tangle.CheckChapter(filepath.Dir(filepath.Dir(dir)), source.Parse(filepath.Base(dir), raw)); err != nil {
		t.Fatalf("\n%v\nFrom the top of the book, that is: go run ./tools/book tangle", err)
	}
}
