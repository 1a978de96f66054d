package tspio

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/shortertours/shortertours/tsp"
)

// A table is a file of points or distances on its way in.
type table struct {
	*rows
	in       Instance
	override *rule
	decimal  byte
}

func readTable(l *lines, override *rule, decimal byte) (*Instance, error) {
	t := &table{rows: newRows(l), override: override, decimal: decimal}
	if err := t.read(t.sample()); err != nil {
		return nil, err
	}
	t.in.Summary += "; " + map[rune]string{',': "commas", ';': "semicolons", '\t': "tabs", ' ': "spaces", '|': "bars"}[t.separator] + " between cells"
	if t.legacy {
		t.in.Summary += "; taken to be Windows-1252"
	}
	t.in.separator, t.in.marked = t.separator, t.legacy || t.marked
	return &t.in, nil
}

// read works out from the first rows what kind of table this is, and reads it.
func (t *table) read(sample []row) error {
	first := slices.IndexFunc(sample, func(x row) bool { return countNumbers(x.cells) >= 2 && !x.isComment() })
	if first < 0 {
		first = len(sample)
	}
	shape, isMatrix := matrixShape(sample, first)
	for h := min(first, len(sample)) - 1; h >= 0 && !shape.labelsMatch; h-- {
		header := sample[h].cells
		if t.separator == ' ' && header[0] == "#" {
			header = header[1:]
		}
		if c, err := namedColumns(header); err != nil {
			return t.failAt(sample[h].line, "%v", err)
		} else if c != nil {
			t.in.header = header[:c.width]
			return t.readPoints(c, h+1)
		}
	}
	if first == len(sample) {
		return t.failAt(0, "found neither TSPLIB keywords nor a row with two numbers; a table needs columns x and y, or lat and lon, or a square of distances")
	}
	if isMatrix {
		return t.readMatrix(shape)
	}
	return t.readUnnamedPoints(sample, first)
}

// readUnnamedPoints reads points whose header, if there is one, says nothing that
// we know.
func (t *table) readUnnamedPoints(sample []row, first int) error {
	// A row with even one number is damaged data, and no title.
	for first > 0 && !sample[first-1].isComment() && width(sample[first-1].cells) <= width(sample[first].cells) &&
		slices.ContainsFunc(sample[first-1].cells, looksNumeric) && (t.separator != ' ' || looksNumeric(sample[first-1].cells[0])) {
		first--
	}
	data := slices.DeleteFunc(slices.Clone(sample[first:]), row.isComment)
	for i := 0; t.separator == ' ' && i < len(data); i++ {
		data[i].cells = joinWords(data[i].cells)
	}
	c := guessColumns(data)
	if c == nil {
		return t.failAt(sample[first].line, "cannot tell which columns are the coordinates, and the numbers are not a square of distances; "+
			"for points, add a header that names x and y, or lat and lon; for distances, keep only the square and any names above and to the left of it")
	}
	if above := sample[max(first-1, 0)]; first > 0 && width(above.cells) == c.width {
		t.in.header = above.cells[:c.width]
	} else if first > 0 && !above.isComment() {
		t.in.Warnings = append(t.in.Warnings, fmt.Sprintf("line %d was taken for a title", above.line))
	}
	if t.override != nil && t.override.onGlobe() {
		c.x, c.y = c.y, c.x // latitude comes first
	}
	return t.readPoints(c, first)
}

func looksNumeric(cell string) bool {
	_, ok := readNumber(cell)
	return ok || slices.Contains([]string{"nan", "inf", "infinity"}, strings.ToLower(strings.TrimLeft(cell, "+-")))
}

// readPoints reads a city from each row, starting at the sample's row first.
func (t *table) readPoints(c *columns, first int) error {
	r := t.override
	if r == nil {
		r, _ = ruleNamed(map[bool]string{true: "geo", false: "euclidean"}[c.degrees])
	}
	axes := slices.DeleteFunc([]int{c.x, c.y, c.z}, func(i int) bool { return i < 0 })
	values := newNumbers()
	var lineOf []int32
	for x := range t.from(first) {
		if t.separator == ' ' && len(x.cells) > c.width {
			x.cells = joinWords(x.cells)
		}
		if len(t.in.rows) == MaxCities {
			return t.failAt(x.line, "there are more than the limit of %d cities", MaxCities)
		} else if len(x.cells) < c.width || t.in.header != nil && width(x.cells) > c.width || countNumbers(x.cells[c.width:]) > 0 {
			return t.failAt(x.line, "expected %d cells in this row, found %d", c.width, width(x.cells))
		}
		for axis, i := range axes {
			number, ok := readCoordinate(x.cells[i], axis, c.degrees)
			if !ok {
				return t.failAt(x.line, "column %s should hold a finite number, not %s", t.columnName(i), quote(x.cells[i]))
			}
			values.add(number, x.cells[i], x.line)
		}
		if len(t.in.rows) == 0 {
			c.guessName(x)
		}
		if c.name >= 0 {
			t.in.Labels = append(t.in.Labels, x.cells[c.name])
		}
		t.in.rows, lineOf = append(t.in.rows, x.cells[:max(c.width, width(x.cells))]), append(lineOf, int32(x.line))
	}
	if t.err != nil || len(lineOf) == 0 {
		return t.fail("there are no cities under the header")
	}
	if err := values.settle(t.rows, t.decimal, c.degrees || r.onGlobe()); err != nil {
		return err
	}
	if err := t.checkTotals(values.values, lineOf); err != nil {
		return err
	}
	return t.makePoints(values.values, lineOf, c, r)
}

func (t *table) makePoints(values []float64, lineOf []int32, c *columns, r *rule) (err error) {
	points, axes := make([]tsp.Point, len(lineOf)), len(values)/len(lineOf)
	for i := range points {
		var at [3]float64
		if copy(at[:], values[i*axes:][:axes]); r.onGlobe() {
			at[0], at[1] = at[1], at[0]
		}
		if points[i], err = r.point(at[0], at[1], at[2]); err != nil {
			return t.failAt(int(lineOf[i]), "%v", err)
		}
	}
	if err := t.in.setPoints(points, r); err != nil {
		return t.failAt(0, "%v", err)
	}
	t.in.Summary = fmt.Sprintf("points, x in column %s and y in %s", t.columnName(c.x), t.columnName(c.y))
	if r.onGlobe() {
		t.in.Summary = fmt.Sprintf("places, latitude in column %s and longitude in %s", t.columnName(c.y), t.columnName(c.x))
	} else if c.z >= 0 {
		t.in.Summary += " and z in " + t.columnName(c.z)
	}
	t.in.Summary += " (" + r.about + ")"
	return nil
}

// readCoordinate also takes a point of the compass after degrees, as in 33.9° S.
func readCoordinate(cell string, axis int, degrees bool) (reading, bool) {
	if degrees && len(cell) > 1 && cell[0] != '-' {
		if side := strings.IndexByte([]string{"EW", "NS"}[axis], cell[len(cell)-1]); side >= 0 {
			r, ok := readNumber(strings.TrimSpace(cell[:len(cell)-1]))
			r.value *= float64(1 - 2*side)
			return r, ok
		}
	}
	return readNumber(cell)
}

func (t *table) columnName(i int) string {
	if i < len(t.in.header) {
		return quote(cmp.Or(t.in.header[i], fmt.Sprint(i+1)))
	}
	return fmt.Sprint(i + 1)
}
