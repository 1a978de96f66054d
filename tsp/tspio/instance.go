// Package tspio reads problems from the files that people have, and writes
// problems and tours.
//
// Package tsp measures in whole numbers. Input that is not whole is scaled here,
// once, and [Instance.Length] answers in the file's own units. Files number
// their cities from 1, and package tsp from 0.
package tspio

import (
	"io"
	"os"
	"strconv"

	"github.com/shortertours/shortertours/tsp"
)

// Input past these limits is refused as soon as that is known. A distance matrix
// may have at most tsp.MaxStored cities.
const (
	MaxCities = 10_000_000
	MaxLine   = 16 << 20 // bytes

	maxIdle = 64 << 20 // bytes of blank lines and comments
)

// An Instance is a problem as a file gave it.
type Instance struct {
	Name     string
	Problem  *tsp.Problem
	Display  []tsp.Point // where to draw the cities; nil if the file does not say
	Summary  string      // how the file was read
	Warnings []string    // what may not be as its author meant

	// The distance in the file's units. It is nil if Problem's are the same.
	dist func(a, b tsp.City) float64
}

// Options say how to read a file where it does not say itself.
type Options struct {
	// Metric, if set, overrules the file's way of measuring between points. It
	// is one of the names that Metrics returns.
	Metric string
}

// ReadFile reads the problem in a file.
func ReadFile(path string, opts Options) (*Instance, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	return Read(f, path, opts)
}

// Read reads a problem, which may be compressed with gzip. The name is for
// messages. A fault in the input is reported as an *Error.
func Read(r io.Reader, name string, opts Options) (*Instance, error) {
	rule, err := ruleNamed(opts.Metric)
	if err != nil {
		return nil, err
	}
	l, err := newLines(r, name)
	if err != nil {
		return nil, err
	}
	if !l.next() {
		return nil, l.failAt(0, "the file is empty")
	}
	return readTSPLIB(l, rule)
}

// Length returns the length of a valid tour, computed from the file's own
// numbers and in its own units.
func (in *Instance) Length(t tsp.Tour) float64 {
	if in.dist == nil {
		return float64(in.Problem.TourLength(t))
	}
	total := 0.0
	for _, e := range t.Canonical().Edges() { // so that each spelling of a tour adds up the same
		total += in.dist(e.A, e.B)
	}
	return total
}

// FormatLength writes a length without an exponent, and without the last few
// digits, in which sums of fractions go astray.
func FormatLength(length float64) string {
	if length != float64(int64(length)) {
		length, _ = strconv.ParseFloat(strconv.FormatFloat(length, 'g', 14, 64), 64)
	}
	return strconv.FormatFloat(length, 'f', -1, 64)
}
