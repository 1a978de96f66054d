package exercisetest

import _ "embed" // for Source

// Source is the code of the judge. "book new exercise" copies it into a book
// that lacks it, so that no book has to depend on this one.
//
//go:embed judge.go
var Source string
