// Exercise new-scheme. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum ac27809ea82da0cf.

package exercises

import "github.com/shortertours/shortertours/tsp"

// NewSplit returns the scheme and the terms of the move that turns
// A i B j C k into A j C′ k B i.
func NewSplit() tsp.Split {
	return tsp.Split{}
}
