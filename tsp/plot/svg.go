// Package plot draws cities, tours, moves and the traces of searches as SVG.
//
// Every colour is a CSS variable with a fallback, so a picture follows the theme
// of the page that holds it and is still complete as a file. That, and staying
// small enough to run in a browser, is why the package draws its own charts.
package plot

import (
	"fmt"
	"html"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Figure is a Picture, a Strip or a Chart. String returns it as an SVG
// document.
type Figure interface {
	String() string
	svg(width float64) string
}

// A Style is the look of a line or a city. Removed and Added differ in dash and
// weight as well as in colour.
type Style int

// The styles.
const (
	Plain   Style = iota // a tour
	Faint                // background detail
	Removed              // an edge that a move takes out
	Added                // an edge that a move puts in
	Marked               // whatever the text points at
	Green                // a further colour
	Purple               // and another
)

const (
	pageWidth = 704
	ink       = "var(--plot-ink,#22252a)"
	muted     = "var(--plot-muted,#62656b)"
	paper     = "var(--plot-paper,#fff)"
)

func (s Style) colour() string {
	switch s {
	case Faint:
		return "var(--plot-faint,#cbc8bd)"
	case Removed:
		return "var(--plot-removed,#c8401e)"
	case Added:
		return "var(--plot-added,#0b6bcb)"
	case Marked:
		return "var(--plot-mark,#a86e00)"
	case Green:
		return "var(--plot-green,#1b7f5c)"
	case Purple:
		return "var(--plot-purple,#8348b5)"
	}
	return ink
}

// stroke returns the CSS for a line in this style, where a plain one has the
// given weight.
func (s Style) stroke(weight float64) string {
	dash := ""
	switch s {
	case Plain, Faint:
	case Removed:
		weight, dash = max(weight*1.3, 1.6), ";stroke-dasharray:4 5"
	case Added:
		weight = max(weight*2.2, 2.4)
	default:
		weight *= 1.5
	}
	return fmt.Sprintf("stroke:%s;stroke-width:%.2g%s", s.colour(), weight, dash)
}

// A canvas collects the elements of one SVG document.
type canvas struct{ strings.Builder }

func (c *canvas) printf(format string, args ...any) { _, _ = fmt.Fprintf(c, format, args...) }

func (c *canvas) open(attributes string, width, height float64, description string) {
	c.printf(`<svg xmlns="http://www.w3.org/2000/svg" %s role="img" aria-label="%s" width="%.0f" height="%.0f" viewBox="0 0 %.0[3]f %.0[4]f"`+
		` font-family="sans-serif" fill="none" stroke-linecap="round" stroke-linejoin="round">`, attributes, escape(description), width, height)
	c.printf(`<rect width="100%%" height="100%%" style="fill:%s"/>`, paper)
}

func (c *canvas) close() string { return c.String() + "</svg>\n" }

func (c *canvas) path(style, data string) {
	if data != "" {
		c.printf(`<path style="%s" d="%s"/>`, style, data)
	}
}

// text writes a label that is centred vertically on y, and stays legible over
// lines.
func (c *canvas) text(x, y, size float64, anchor, colour, text string) {
	c.printf(`<text x="%.1f" y="%.1f" font-size="%g" text-anchor="%s" style="fill:%s;stroke:%s;stroke-width:3;paint-order:stroke">%s</text>`,
		x, y+size*0.35, size, anchor, colour, paper, escape(text))
}

// escape makes any text safe in XML, which forbids control characters even
// when they are escaped.
func escape(text string) string {
	return html.EscapeString(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF {
			return ' '
		}
		return r
	}, text))
}

// textWidth estimates how wide a label is.
func textWidth(text string, size float64) float64 {
	return 0.57 * size * float64(utf8.RuneCountInString(text))
}

// Panels are figures side by side.
type Panels struct {
	columns int
	figures []Figure
}

// Row sets figures in one row.
func Row(figures ...Figure) Panels { return Grid(len(figures), figures...) }

// Grid sets figures in rows of the given number.
func Grid(columns int, figures ...Figure) Panels { return Panels{max(columns, 1), figures} }

// String returns HTML for a page of the book, whose style sheet wraps the row
// on a narrow screen.
func (p Panels) String() string {
	narrow := 1
	if p.columns > 2 {
		narrow = 2
	}
	var c canvas
	c.printf(`<div class="panels" style="--columns:%d;--narrow-columns:%d">`, p.columns, narrow)
	for _, f := range p.figures {
		c.WriteString(f.svg(float64((pageWidth+12)/p.columns - 12)))
	}
	return c.String() + "</div>\n"
}
