// Package diag collects mistakes with their places, so that one run can
// report them all.
package diag

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// A Problem is one mistake. File is relative to the book's root, and Line is
// 0 when the whole file is meant.
type Problem struct {
	File  string
	Line  int
	Cause string
}

func (p Problem) String() string {
	if p.Line == 0 {
		return p.File + ": " + p.Cause
	}
	return fmt.Sprintf("%s:%d: %s", p.File, p.Line, p.Cause)
}

// A List of problems is an error that prints one problem a line.
type List []Problem

// Add appends a problem whose cause is formatted as by fmt.Sprintf.
func (l *List) Add(file string, line int, format string, args ...any) {
	*l = append(*l, Problem{file, line, fmt.Sprintf(format, args...)})
}

// Err returns the problems in reading order and without repeats, or nil.
func (l List) Err() error {
	if len(l) == 0 {
		return nil
	}
	sorted := slices.SortedFunc(slices.Values(l), func(a, b Problem) int {
		return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line, cmp.Compare(a.Cause, b.Cause))
	})
	return List(slices.Compact(sorted))
}

func (l List) Error() string {
	lines := make([]string, len(l))
	for i, p := range l {
		lines[i] = p.String()
	}
	return strings.Join(lines, "\n")
}
