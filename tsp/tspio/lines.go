package tspio

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// An Error is a fault in a file. Line is 0 when the whole file is meant.
type Error struct {
	File  string
	Line  int
	Cause string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.File + ": " + e.Cause
	}
	return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Cause)
}

// lines reads a text file a line at a time, however it was compressed, encoded
// and broken into lines. Every reader of this package starts from it.
type lines struct {
	file    string
	scanner *bufio.Scanner
	text    string // the current line, in UTF-8
	number  int
	scanned int        // the last line taken from the scanner
	idle    int        // bytes so far that held no data
	held    []heldLine // peeked at, and still to come
	marked  bool       // it began with a byte-order mark, or is UTF-16
	legacy  bool       // some line was not UTF-8
	err     error
}

func newLines(r io.Reader, file string) (*lines, error) {
	l := &lines{file: file}
	in := bufio.NewReaderSize(r, 1<<16)
	if head, _ := in.Peek(2); string(head) == "\x1f\x8b" {
		unzipped, err := gzip.NewReader(in)
		if err != nil {
			return nil, l.failAt(0, "damaged gzip data: %v", err)
		}
		in = bufio.NewReaderSize(unzipped, 1<<16)
	}
	r = in
	switch head, _ := in.Peek(4); {
	case bytes.HasPrefix(head, []byte("PK\x03\x04")), bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0")):
		return nil, l.failAt(0, "this is a workbook or an archive, not text; save it as CSV")
	case bytes.HasPrefix(head, []byte("\xff\xfe")), len(head) == 4 && head[0] != 0 && head[1] == 0 && head[3] == 0:
		r = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Reader(in)
	case bytes.HasPrefix(head, []byte("\xfe\xff")), len(head) == 4 && head[1] != 0 && head[0] == 0 && head[2] == 0:
		r = unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Reader(in)
	}
	head, _ := in.Peek(3)
	l.marked = r != in || string(head) == "\uFEFF"
	l.scanner = bufio.NewScanner(r)
	l.scanner.Buffer(make([]byte, 1<<16), MaxLine+2)
	l.scanner.Split(anyLineEnding())
	return l, nil
}

// anyLineEnding splits at LF, CRLF and CR. It remembers how far it has looked,
// so a long line that trickles in is not searched again and again.
func anyLineEnding() bufio.SplitFunc {
	searched := 0
	return func(data []byte, atEOF bool) (int, []byte, error) {
		end := searched
		for end < len(data) && data[end] != '\n' && data[end] != '\r' {
			end++
		}
		if searched = end; len(data) == 0 || !atEOF && (end == len(data) || end == len(data)-1 && data[end] == '\r') {
			return 0, nil, nil
		}
		searched = 0
		if bytes.HasPrefix(data[end:], []byte("\r\n")) {
			return end + 2, data[:end], nil
		}
		return min(end+1, len(data)), data[:end], nil
	}
}

// next moves to the next line that is not blank, and reports whether there is
// one. After false, err says whether the file ended well.
func (l *lines) next() bool {
	for l.nextLine() {
		if strings.TrimSpace(l.text) != "" {
			return true
		}
		l.skip()
	}
	return false
}

// A heldLine is a line that has been read ahead.
type heldLine struct {
	text   string
	number int
}

// sampleSize is how many lines are looked at to tell what a file is.
const sampleSize = 30

// peek returns the first few lines that are not blank, and leaves them to be read.
func (l *lines) peek() (sample []string) {
	var held []heldLine
	for size := 0; len(sample) < sampleSize && size < 1<<20 && l.nextLine(); {
		if strings.Trim(l.text, ",; \t") != "" {
			sample, size = append(sample, l.text), size+len(l.text)
		} else if len(sample) == 0 || len(held) > 1000 {
			l.skip()
			continue
		}
		held = append(held, heldLine{l.text, l.number})
	}
	l.held = append(held, l.held...)
	return sample
}

func (l *lines) nextLine() bool {
	if len(l.held) > 0 && l.err == nil {
		l.text, l.number, l.held = l.held[0].text, l.held[0].number, l.held[1:]
		return true
	} else if l.err != nil {
		return false
	}
	// A scanner still hands over what it had read before a failure.
	switch more, err := l.scanner.Scan(), l.scanner.Err(); {
	case errors.Is(err, bufio.ErrTooLong):
		l.err = l.failAt(l.scanned+1, "the line is longer than the limit of %d MB", MaxLine>>20)
	case err != nil:
		l.err = errors.Join(l.failAt(l.scanned+1, "cannot read any further"), err)
	case !more:
		return false
	}
	if l.err != nil {
		return false
	}
	l.text = strings.TrimPrefix(l.scanner.Text(), "\uFEFF")
	l.scanned++
	if l.number = l.scanned; strings.Contains(l.text, "\x00") {
		l.err = l.fail("this is not text in UTF-8, UTF-16 or Windows-1252")
	} else if !utf8.ValidString(l.text) {
		l.text, l.err = charmap.Windows1252.NewDecoder().String(l.text)
		l.legacy = true
	}
	l.text = strings.TrimSuffix(l.text, "\x1a") // the end-of-file mark of DOS
	return l.err == nil
}

// skip notes that the current line holds no data. A small compressed file can
// hold gigabytes of such lines, so they are rationed.
func (l *lines) skip() {
	if l.idle += len(l.text) + 8; l.idle > maxIdle {
		l.err = l.fail("more than %d MB of blank lines and comments", maxIdle>>20)
	}
}

func (l *lines) fail(format string, args ...any) error { return l.failAt(l.number, format, args...) }

func (l *lines) failAt(line int, format string, args ...any) error {
	if l.err != nil {
		return l.err // the cause of whatever went wrong next
	}
	return &Error{l.file, line, fmt.Sprintf(format, args...)}
}

// quote shows a piece of a file in a message, cut short if it is long.
func quote(text string) string {
	if len(text) > 60 {
		text = strings.ToValidUTF8(text[:57], "") + "..."
	}
	return strconv.Quote(text)
}

// parseNumber reads a finite decimal number.
func parseNumber(text string) (float64, bool) {
	whole, plain := 0, text != "" && len(text) < 10
	for _, c := range []byte(text) {
		if c > '9' && c != 'e' && c != 'E' { // as in NaN, Inf and 0x10
			return 0, false
		}
		whole, plain = 10*whole+int(c-'0'), plain && c >= '0' && c <= '9'
	}
	if plain {
		return float64(whole), true
	}
	x, err := strconv.ParseFloat(text, 64)
	return x, err == nil
}
