// Exercise undo-scheme. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 0009a006b1a2841e.

package exercises

// UndoOrder returns the order of pieces that undoes the given one.
func UndoOrder(order []int) []int {
	return nil
}
