// Package exercise keeps the stubs of a book's exercises, judges the reader's
// answers, and proves that the exercises themselves are sound.
package exercise

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tools/internal/diag"
	"github.com/shortertours/shortertours/tools/internal/safefile"
	"github.com/shortertours/shortertours/tools/internal/source"
	"github.com/shortertours/shortertours/tools/internal/tangle"
)

// Find returns the exercise with this name.
func Find(b *source.Book, name string) (*source.Exercise, error) {
	var names []string
	for _, e := range b.Exercises() {
		if names = append(names, e.Name); e.Name == name {
			return e, nil
		}
	}
	return nil, fmt.Errorf("no exercise %q%s", name, diag.Suggest(name, names))
}

func stub(e *source.Exercise) (string, error) {
	f, err := tangle.Whole(e.Stub, e.Answer())
	return exercisetest.Stamp(e.Name, f.Body), err
}

// Started reports whether the reader has changed the exercise's file.
func Started(b *source.Book, e *source.Exercise) bool {
	text, err := os.ReadFile(b.Abs(e.Answer()))
	return !errors.Is(err, fs.ErrNotExist) && !exercisetest.Untouched(text)
}

// outdated returns the text of each stub that is missing, or is untouched and
// differs from the Markdown's. An answer is never among them.
func outdated(b *source.Book) (map[*source.Exercise]string, error) {
	stale, seen := map[*source.Exercise]string{}, map[string]*source.Exercise{}
	var problems diag.List
	for _, e := range b.Exercises() {
		if other := seen[e.Name]; other != nil {
			problems.Add(e.Stub.Chapter.Path(), e.Stub.Line, "%s already has an exercise named %s", other.Stub.Chapter.Name, e.Name)
		}
		seen[e.Name] = e
		text, err := stub(e)
		if err != nil {
			return nil, err
		}
		if now, _ := os.ReadFile(b.Abs(e.Answer())); !Started(b, e) && strings.ReplaceAll(string(now), "\r\n", "\n") != text {
			stale[e] = text
		}
	}
	return stale, problems.Err()
}

// WriteStubs brings the stubs up to date, and returns a line for each that it
// wrote.
func WriteStubs(b *source.Book) (done []string, err error) {
	stale, err := outdated(b)
	for _, e := range b.Exercises() {
		if text, ok := stale[e]; ok && err == nil {
			if err = safefile.Write(b.Abs(e.Answer()), []byte(text)); err == nil {
				done = append(done, "wrote "+e.Answer())
			}
		}
	}
	return done, err
}

// Check fails if a stub is out of date, or an exercise lacks one of its files.
func Check(b *source.Book) error {
	stale, err := outdated(b)
	var problems diag.List
	for _, e := range b.Exercises() {
		if _, ok := stale[e]; ok {
			problems.Add(e.Answer(), 0, `is stale; run "book tangle"`)
		}
		for _, name := range []string{e.Test(), e.Wrong()} {
			if _, err := os.Stat(b.Abs(name)); err != nil {
				problems.Add(e.Stub.Chapter.Path(), e.Stub.Line, "the exercise %s lacks the file %s", e.Name, name)
			}
		}
	}
	return errors.Join(err, problems.Err())
}
