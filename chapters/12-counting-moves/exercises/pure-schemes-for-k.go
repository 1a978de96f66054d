// Exercise pure-schemes-for-k. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 8a8c9f2860d1f204.

package exercises

// PureOrders returns the Order of every pure scheme that cuts k edges.
func PureOrders(k int) [][]int {
	return nil
}
