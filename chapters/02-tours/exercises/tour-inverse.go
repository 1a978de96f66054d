// Exercise tour-inverse. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 93bbc31fc4218c92.

package exercises

import "github.com/shortertours/shortertours/tsp"

// Inverse returns the slice whose element c is the position of city c.
func Inverse(t tsp.Tour) []tsp.Pos {
	return nil
}
