package scaffold

import (
	"bytes"
	"fmt"
	"os"
	"strings"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tools/internal/safefile"
	"github.com/shortertours/shortertours/tools/internal/source"
)

// Exercise adds an exercise at the end of a chapter, with its test and a wrong
// answer, and returns its name.
func Exercise(b *source.Book, c *source.Chapter, name string) (string, error) {
	slug, err := slugOf(name)
	if err != nil {
		return "", err
	}
	for _, other := range b.Exercises() {
		if other.Name == slug {
			return "", fmt.Errorf("%s already has an exercise named %s", other.Stub.Chapter.Name, slug)
		}
	}
	e, n := &source.Exercise{Name: slug, Stub: &source.Fence{Chapter: c}}, namesOf(b, slug)
	for _, path := range []string{e.Answer(), e.Test(), e.Wrong()} {
		if _, err := os.Lstat(b.Abs(path)); err == nil {
			return "", fmt.Errorf("%s already exists", path)
		}
	}
	var section bytes.Buffer
	if len(c.Exercises) == 0 {
		section.WriteString("\n## Exercises\n")
	}
	if err := templates.ExecuteTemplate(&section, "exercise.md", n); err != nil {
		return "", err
	}
	text := strings.ReplaceAll(section.String(), "\r\n", "\n")
	if !bytes.HasSuffix(c.Raw, []byte("\n")) {
		text = "\n" + text
	}
	if bytes.Contains(c.Raw, []byte("\r\n")) {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	if err := b.Save([]*source.Chapter{source.Parse(c.Name, []byte(string(c.Raw)+text))}); err != nil {
		return "", err
	}
	const judge = "tools/exercisetest/judge.go"
	if _, err := os.Stat(b.Abs(judge)); err != nil {
		if err := safefile.Write(b.Abs(judge), []byte(exercisetest.Source)); err != nil {
			return "", err
		}
	}
	if err := create(b, e.Test(), "exercise_test.txt", n); err != nil {
		return "", err
	}
	return slug, create(b, e.Wrong(), "exercise.wrong", n)
}
