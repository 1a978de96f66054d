// Exercise same-loop. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 47cd5426658e0480.

package exercises

import "github.com/shortertours/shortertours/tsp"

// SameLoop reports whether t and u differ only in where they start and
// which way they run. It allocates nothing.
func SameLoop(t, u tsp.Tour) bool {
	return false
}
