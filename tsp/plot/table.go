package plot

import (
	"fmt"
	"reflect"
	"regexp"
	"strings"
	"unicode/utf8"
)

// A Table is rows of values under a header.
type Table struct {
	rows [][]string
}

// NewTable starts a table with these column headings.
func NewTable(header ...string) *Table { return &Table{[][]string{header}} }

// Row adds a row. Integers get thousands separators, floats one decimal, and
// anything else is printed as by fmt.Sprint.
func (t *Table) Row(values ...any) *Table {
	row := make([]string, len(t.rows[0]))
	for i, value := range values[:min(len(values), len(row))] {
		row[i] = Format(value)
	}
	t.rows = append(t.rows, row)
	return t
}

// Format writes a value as a table would, for titles and cells that hold more
// than one.
func Format(value any) string {
	_, named := value.(fmt.Stringer)
	switch v := reflect.ValueOf(value); {
	case v.CanFloat() && !named:
		return fmt.Sprintf("%.1f", value)
	case (v.CanInt() || v.CanUint()) && !named:
		digits := fmt.Sprint(value)
		for i := len(digits) - 3; i > 0 && digits[i-1] != '-'; i -= 3 {
			digits = digits[:i] + "," + digits[i:]
		}
		return digits
	}
	return fmt.Sprint(value)
}

var (
	markup  = regexp.MustCompile("[\\\\`*_\\[\\]<>|&~]")
	numeric = regexp.MustCompile(`^([-+−]?[\d.,]+( ?\S{1,5})?|–?)$`)
)

// String returns the table as Markdown, which also reads well in a terminal.
// Columns of numbers are aligned to the right.
func (t *Table) String() string {
	lines := make([]string, len(t.rows)+1)
	for col := range t.rows[0] {
		cells, width, right := make([]string, len(t.rows)), 3, true
		for i, row := range t.rows {
			cells[i] = markup.ReplaceAllString(strings.Join(strings.Fields(row[col]), " "), `\$0`)
			width = max(width, utf8.RuneCountInString(cells[i]))
			right = right && (i == 0 || numeric.MatchString(row[col]) && !strings.Contains(row[col], "opt"))
		}
		rule, format := strings.Repeat("-", width), "| %-*s "
		if right {
			rule, format = rule[1:]+":", "| %*s "
		}
		for i, cell := range append([]string{cells[0], rule}, cells[1:]...) {
			lines[i] += fmt.Sprintf(format, width, cell)
		}
	}
	return strings.Join(lines, "|\n") + "|\n"
}
