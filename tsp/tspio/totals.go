package tspio

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// totalWords head the rows in which a spreadsheet sums up the rows above.
var totalWords = []string{"total", "totals", "grand total", "subtotal", "sum", "average", "mean",
	"summe", "gesamt", "mittelwert", "somme", "moyenne", "totale", "totaal", "suma", "promedio"}

// checkTotals keeps a spreadsheet's sums from passing for a city. A stop may
// really be called Total, so a row is refused only if it adds up too.
func (t *table) checkTotals(values []float64, lineOf []int32) error {
	axes, warned := len(values)/len(lineOf), false
	sums := make([]float64, axes)
	for i, cells := range t.in.rows {
		at := values[i*axes:][:axes]
		if k := slices.IndexFunc(cells, isTotalWord); k >= 0 && i > 0 {
			if i > 1 && (nearly(at, sums, 1) || nearly(at, sums, float64(i))) {
				return t.failAt(int(lineOf[i]), "the row %s sums up those above it, and is no city; delete it", quote(cells[k]))
			} else if !warned {
				warned = true
				t.in.Warnings = append(t.in.Warnings, fmt.Sprintf("line %d, %s, was taken for a city; if it is a sum, delete it", lineOf[i], quote(cells[k])))
			}
		}
		for axis, x := range at {
			sums[axis] += x
		}
	}
	return nil
}

func isTotalWord(cell string) bool {
	cell = strings.TrimSuffix(cell, ":")
	return cell != "" && cell[0] >= 'A' && slices.ContainsFunc(totalWords, func(word string) bool { return strings.EqualFold(word, cell) })
}

// nearly reports whether the values are the sums divided by count, as a sheet
// would round them.
func nearly(values, sums []float64, count float64) bool {
	return slices.EqualFunc(values, sums, func(x, sum float64) bool { return math.Abs(x-sum/count) <= 1e-4*math.Abs(x) })
}
