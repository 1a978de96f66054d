package tspio

import (
	"math"
	"regexp"
	"strings"
)

// A reading is a number as a cell gave it.
type reading struct {
	value   float64
	decimal byte // the decimal mark that the cell proves, if any
	doubt   byte // in "1,234" or "1.234", the mark that may group thousands instead
}

var (
	grouped  = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}((?:,\d{3})+|(?:\.\d{3})+|(?:[ '’\x{a0}\x{202f}]\d{3})+)([.,]\d+)?$`)
	dressing = strings.NewReplacer("−", "-", "°", "")
)

// readNumber reads a number as any locale writes it.
func readNumber(cell string) (r reading, ok bool) {
	if r.value, ok = parseNumber(cell); ok { // the usual case, without a regular expression
		whole, fraction, hasPoint := strings.Cut(strings.TrimLeft(cell, "+-"), ".")
		if hasPoint && len(fraction) == 3 && len(whole) <= 3 && whole != "" && whole[0] != '0' && !strings.ContainsAny(fraction, "eE") {
			r.doubt = '.'
		} else if hasPoint {
			r.decimal = '.'
		}
		return r, true
	}
	if cell == "" || len(cell) > 400 || cell[0] >= 'A' && cell[0] <= 'z' {
		return r, false
	}
	if plain := strings.TrimPrefix(dressing.Replace(cell), "'"); plain != cell {
		return readNumber(strings.TrimSpace(plain))
	}
	m := grouped.FindStringSubmatch(cell)
	if m == nil || len(m[1]) == 4 && m[1][0] == ',' && m[2] == "" {
		if r.value, ok = parseNumber(strings.Replace(cell, ",", ".", 1)); m == nil {
			r.decimal = ','
		} else {
			r.doubt = ','
		}
		return r, ok
	}
	digits := strings.Map(func(c rune) rune {
		if c >= '0' && c <= '9' || c == '-' {
			return c
		}
		return -1
	}, strings.TrimSuffix(cell, m[2]))
	r.decimal = map[byte]byte{'.': ',', ',': '.'}[m[1][0]]
	if m[2] != "" {
		digits, r.decimal = digits+"."+m[2][1:], m[2][0]
	}
	r.value, ok = parseNumber(digits)
	return r, ok && r.decimal != m[1][0]
}

func countNumbers(cells []string) (count int) {
	for _, cell := range cells {
		if _, ok := readNumber(cell); ok {
			count++
		}
	}
	return count
}

// numbers collects the numbers of a table. What "1.234" means depends on the rest
// of the file, so such cells are settled at the end.
type numbers struct {
	values []float64
	doubts []byte // beside values
	proved map[byte]bool
	first  map[byte]row // the first doubtful cell with each mark
}

func newNumbers() *numbers { return &numbers{proved: map[byte]bool{}, first: map[byte]row{}} }

func (n *numbers) add(r reading, cell string, line int) {
	n.values, n.doubts = append(n.values, r.value), append(n.doubts, r.doubt)
	if r.decimal != 0 && !n.proved[r.decimal] {
		n.proved[r.decimal] = true
	}
	if r.doubt != 0 && n.first[r.doubt].line == 0 {
		n.first[r.doubt] = row{[]string{cell}, line}
	}
}

// settle decides the doubtful cells. The decimal mark is the one that the caller
// chose, or else the one that other cells prove, or else the one that goes with
// the separator. Degrees are never in the thousands.
func (n *numbers) settle(r *rows, chosen byte, degrees bool) error {
	for _, mark := range []byte{'.', ','} {
		x, other := n.first[mark], '.'+','-mark
		isDecimal := mark == chosen
		switch {
		case x.line == 0 || degrees:
			continue
		case chosen != 0:
		case n.proved[mark] != n.proved[other]:
			isDecimal = n.proved[mark]
		case !n.proved[mark] && n.first[other].line == 0 && (mark == ',') == (r.separator == ';'):
			isDecimal = true
		default:
			return r.failAt(x.line, "%s could have a decimal mark or a thousands separator; say which mark is decimal with --decimal point or --decimal comma",
				quote(x.cells[0]))
		}
		for i, doubt := range n.doubts {
			if doubt == mark && !isDecimal {
				n.values[i] = math.Round(1000 * n.values[i])
			}
		}
	}
	return nil
}
