package tspio

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// columns says which columns of a table of points hold what. One that is absent
// is -1.
type columns struct {
	x, y, z, name int
	width         int
	degrees       bool // x is the longitude and y the latitude
}

var spellings = map[string][]string{
	"lat":  {"lat", "latitude", "latitud", "latitudine", "breite", "breitengrad"},
	"lon":  {"lon", "lng", "long", "longitude", "longitud", "longitudine", "länge", "längengrad", "laenge"},
	"x":    {"x", "xcoord", "xcoordinate", "xpos", "easting"},
	"y":    {"y", "ycoord", "ycoordinate", "ypos", "northing"},
	"z":    {"z", "zcoord", "zcoordinate", "zpos"},
	"name": {"name", "city", "label", "place", "stop", "town", "location", "title", "address", "nom", "nombre", "ort", "stadt", "id", "node"},
}

var (
	camelCase = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
	letters   = regexp.MustCompile(`\pL+`)
	units     = regexp.MustCompile(`\(.*\)|\[.*\]`)
)

// findColumns returns the columns whose heading is a spelling of the role, or
// failing that, has one among its words, as in "stop_lat" or "Latitude (°)".
func findColumns(header []string, role string) (found []int) {
	for _, whole := range []bool{true, false} {
		for _, spelling := range spellings[role] {
			for i, cell := range header[:min(len(header), 1000)] {
				if len(cell) > 100 {
					continue
				}
				words := letters.FindAllString(strings.ToLower(camelCase.ReplaceAllString(units.ReplaceAllString(cell, ""), "$1 $2")), -1)
				if (strings.Join(words, "") == spelling || !whole && slices.Contains(words, spelling)) && !slices.Contains(found, i) {
					found = append(found, i)
				}
			}
		}
		if found != nil {
			return found
		}
	}
	return nil
}

// namedColumns reads a header. It returns nil if the row names no coordinates.
func namedColumns(header []string) (*columns, error) {
	if countNumbers(header) >= 2 {
		return nil, nil
	}
	c := &columns{z: -1, name: -1, width: width(header), degrees: true}
	xs, ys := findColumns(header, "lon"), findColumns(header, "lat")
	if xs == nil || ys == nil {
		xs, ys, c.degrees = findColumns(header, "x"), findColumns(header, "y"), false
	}
	if xs == nil || ys == nil || xs[0] == ys[0] {
		return nil, nil
	}
	for _, found := range [][]int{xs, ys} {
		if len(found) > 1 {
			return nil, fmt.Errorf("the columns %s and %s could both be the same coordinate; rename one", quote(header[found[0]]), quote(header[found[1]]))
		}
	}
	c.x, c.y = xs[0], ys[0]
	if zs := findColumns(header, "z"); len(zs) == 1 && !c.degrees && !c.isCoordinate(zs[0]) {
		c.z = zs[0]
	}
	if names := slices.DeleteFunc(findColumns(header, "name"), c.isCoordinate); len(names) > 0 {
		c.name = names[0]
	}
	return c, nil
}

func (c *columns) isCoordinate(i int) bool { return i == c.x || i == c.y || i == c.z }

// guessName takes the first column of text for the names, if none is called so.
func (c *columns) guessName(first row) {
	for i, cell := range first.cells {
		if _, isNumber := readNumber(cell); c.name < 0 && i < c.width && cell != "" && !isNumber && !c.isCoordinate(i) {
			c.name = i
		}
	}
}

// guessColumns works out the columns from the data alone: two of numbers, or
// three of which the first counts the rows. It returns nil otherwise.
func guessColumns(data []row) *columns {
	var numeric []int
	for i := range data[0].cells {
		numbers := 0
		for _, x := range data {
			numbers += countNumbers(x.cells[min(i, len(x.cells)):min(i+1, len(x.cells))])
		}
		if 2*numbers >= len(data) {
			numeric = append(numeric, i)
		}
	}
	c := &columns{z: -1, name: -1, width: width(data[0].cells)}
	if len(numeric) == 3 && countsRows(data, numeric[0]) {
		numeric = numeric[1:]
	}
	if len(numeric) != 2 {
		return nil
	}
	c.x, c.y, c.width = numeric[0], numeric[1], max(c.width, numeric[1]+1)
	return c
}

func countsRows(data []row, column int) bool {
	first, _ := parseNumber(data[0].cells[column])
	for m, x := range data {
		if id, ok := parseNumber(x.cells[min(column, len(x.cells)-1)]); !ok || id != first+float64(m) || first != 0 && first != 1 {
			return false
		}
	}
	return true
}

// joinWords puts back together the names that were split at their spaces.
func joinWords(cells []string) []string {
	var joined []string
	inName := false
	for _, cell := range cells {
		_, isNumber := readNumber(cell)
		if inName && !isNumber && len(cells) < 100 {
			joined[len(joined)-1] += " " + cell
		} else {
			joined = append(joined, cell)
		}
		inName = !isNumber
	}
	return joined
}
