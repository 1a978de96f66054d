package tspio

import (
	"slices"
	"strings"
	"unicode"
)

// A row is a record of a table, with its cells trimmed.
type row struct {
	cells []string
	line  int
}

// rows splits a file's lines into cells. It does not use encoding/csv, which
// must either refuse a stray quote inside a name or let an unclosed one swallow
// the rest of the file.
type rows struct {
	*lines
	separator rune  // ' ' stands for any run of white space
	ahead     []row // read, and not yet taken
	margin    int   // empty columns at the left
}

func newRows(l *lines) *rows {
	sample := l.peek()
	if hint := strings.TrimSpace(sample[0]); len(hint) == 5 && strings.HasPrefix(hint, "sep=") { // as Excel writes
		l.next()
		return &rows{lines: l, separator: rune(hint[4])}
	}
	return &rows{lines: l, separator: separatorOf(sample)}
}

// separatorOf picks the separator from the first lines of a file. Commas and
// spaces come last, because they also occur inside numbers and names.
func separatorOf(sample []string) rune {
	var best rune
	most := -1 << 30
	for _, separator := range "\t;|, " {
		split, score := 0, 0
		for _, line := range sample {
			cells, _ := cellsOf(line, separator)
			if len(cells) > 1 {
				split++
			}
			if numbers := countNumbers(cells); numbers >= 2 && (separator != ',' || !slices.ContainsFunc(cells, twoNumbers)) {
				score += 1000 - (len(cells) - numbers)
			}
		}
		if separator != ',' && separator != ' ' {
			if score > 0 && 2*split >= len(sample) || split == len(sample) && separator != '\t' {
				return separator
			}
		} else if score += split; score > most {
			best, most = separator, score
		}
	}
	return best
}

// twoNumbers spots what is left of "1,5 2,5" when it is split at the commas.
func twoNumbers(cell string) bool {
	words := strings.Fields(cell)
	return len(words) > 1 && countNumbers(words) == len(words)
}

// cellsOf splits a record. It reports false if a quoted cell is still open.
func cellsOf(text string, separator rune) (cells []string, closed bool) {
	isSeparator := func(r rune) bool { return r == separator || separator == ' ' && (r == '\t' || r == '\u00a0') }
	isPadding := func(r rune) bool { return unicode.IsSpace(r) && (separator == ' ' || r != separator) }
	for {
		text = strings.TrimLeftFunc(text, isPadding)
		if text == "" && separator == ' ' {
			return cells, true
		}
		cell, quoted := "", strings.HasPrefix(text, `"`)
		if quoted {
			end := 1
			for ; !strings.HasPrefix(text[end:], `"`) || strings.HasPrefix(text[end:], `""`); end++ {
				if end == len(text) {
					return cells, false
				} else if text[end] == '"' {
					end++
				}
			}
			cell, text = strings.ReplaceAll(text[1:end], `""`, `"`), text[end+1:]
		}
		end := strings.IndexFunc(text, isSeparator)
		if end < 0 {
			end = len(text)
		}
		if rest := text[:end]; quoted && strings.Contains(cell, "\n") && strings.TrimSpace(rest) != "" {
			return cells, false // that quote was the start of another cell
		} else if cells = append(cells, strings.TrimSpace(cell+rest)); end == len(text) {
			return cells, true
		}
		if text = text[end:]; separator != ' ' {
			text = text[1:]
		}
	}
}

// maxCellLines is the most lines that a row with quoted cells may span.
const maxCellLines = 100

// read returns the next row that is not empty.
func (r *rows) read() (row, bool) {
	for r.next() {
		first, text := r.number, r.text
		cells, closed := cellsOf(text, r.separator)
		for ; !closed; cells, closed = cellsOf(text, r.separator) {
			if r.number-first == maxCellLines || len(text) > 1<<16 || !r.nextLine() {
				r.err = r.failAt(first, "a quote opens here and is not closed")
				return row{}, false
			}
			text += "\n" + r.text
		}
		if width(cells) > 0 {
			return row{cells, first}, true
		}
		r.skip()
	}
	return row{}, false
}

// sample reads ahead, and returns the first rows.
func (r *rows) sample() []row {
	r.margin = 1 << 30
	for cells := 0; len(r.ahead) < sampleSize && cells < 1<<20; {
		next, ok := r.read()
		if !ok {
			break
		}
		r.ahead, cells = append(r.ahead, next), cells+len(next.cells)
		if width(next.cells) > 1 {
			r.margin = min(r.margin, slices.IndexFunc(next.cells, func(cell string) bool { return cell != "" }))
		}
	}
	if r.margin == 1<<30 {
		r.margin = 0
	}
	for i := range r.ahead {
		r.ahead[i] = r.trimmed(r.ahead[i])
	}
	return r.ahead
}

func (r *rows) trimmed(x row) row {
	if r.margin < len(x.cells) && width(x.cells[:r.margin]) == 0 {
		x.cells = x.cells[r.margin:]
	}
	return x
}

// from yields the rows from the sample's row first on, bar comments.
func (r *rows) from(first int) func(yield func(row) bool) {
	return func(yield func(row) bool) {
		for r.ahead = r.ahead[first:]; ; {
			x, ok := row{}, true
			if len(r.ahead) > 0 {
				x, r.ahead = r.ahead[0], r.ahead[1:]
			} else if x, ok = r.read(); ok {
				x = r.trimmed(x)
			}
			if ok && x.isComment() {
				r.skip()
			} else if !ok || !yield(x) {
				return
			}
		}
	}
}

// isComment tells "# by hand" from "#1 Main Street,4,5".
func (x row) isComment() bool {
	return strings.HasPrefix(x.cells[0], "#") && (x.cells[0] == "#" || countNumbers(x.cells) == 0)
}

// width counts cells up to the last that is not empty.
func width(cells []string) int {
	n := len(cells)
	for n > 0 && cells[n-1] == "" {
		n--
	}
	return n
}
