// Package tangle turns a book's fences into Go files, and carries changes to
// those files back into the fences.
//
// Every tangled line remembers the line of Markdown that it came from. That one
// map locates errors, and guides untangling, formatting and output updates.
package tangle

import (
	"bytes"
	"errors"
	"go/format"
	"go/parser"
	"go/scanner"
	"go/token"
	"strings"

	"github.com/shortertours/shortertours/tools/internal/diag"
	"github.com/shortertours/shortertours/tools/internal/source"
)

// No file may expand past these sizes. A few chunks that each use the next one
// twice would otherwise fill the memory.
const (
	maxLines = 100_000
	maxBytes = 8 << 20
)

// A File is a tangled Go file.
type File struct {
	Path    string // relative to the book's root
	Chapter *source.Chapter
	Body    string // formatted, and without the header

	first *source.Fence
	raw   []line // as the fences have it
	lines []line // as Body has it
}

// A line is a line of Go with its origin.
type line struct {
	source.Spot
	text     string
	via      *use // the reference that brought it in; nil in a file's own fence
	verbatim bool
	loose    bool // no line of Markdown is just this line: Spot is only near
}

// A use is one expansion of one reference.
type use struct {
	source.Spot
	via    *use
	indent string // before every line of the chunk
	shared bool   // the chunk is used elsewhere too
}

// InPackage reports whether the file belongs to the package that the chapters
// build together, and not to its chapter's folder.
func (f *File) InPackage() bool { return strings.HasPrefix(f.Path, source.PackageDir+"/") }

// Origin returns the Markdown behind a line of the file as it is stored, header
// included.
func (f *File) Origin(number int) source.Spot {
	i := min(number-1-HeaderLines, len(f.lines)-1)
	if i < 0 {
		return source.Spot{Fence: f.first, Index: -1}
	}
	return f.lines[i].Spot
}

// Book tangles every chapter, in memory. Its error lists every mistake in the
// Markdown.
func Book(b *source.Book) ([]*File, error) {
	var files []*File
	problems := b.Problems()
	owners := map[string]*File{}
	for _, c := range b.Chapters {
		for _, f := range expandChapter(c, &problems) {
			// Some file systems do not tell upper from lower case.
			key := strings.ToLower(f.Path)
			if other := owners[key]; other != nil {
				problems.Add(c.Path(), f.first.Line, "%s is already written by %s:%d; a file comes from one chapter",
					f.Path, other.Chapter.Path(), other.first.Line)
			}
			owners[key] = f
			files = append(files, f)
		}
	}
	return files, problems.Err()
}

// Chapter tangles one chapter, in memory.
func Chapter(c *source.Chapter) ([]*File, error) {
	problems := append(diag.List{}, c.Problems...)
	files := expandChapter(c, &problems)
	return files, problems.Err()
}

// Whole makes a file of a single fence, such as an exercise's solution.
func Whole(fence *source.Fence, path string) (*File, error) {
	f := &File{Path: path, Chapter: fence.Chapter, first: fence}
	var state lexState
	for i, text := range fence.Lines {
		f.raw = append(f.raw, line{Spot: source.Spot{Fence: fence, Index: i}, text: text, verbatim: state == inRawString})
		state = state.after(text)
	}
	var problems diag.List
	f.format(&problems)
	return f, problems.Err()
}

func expandChapter(c *source.Chapter, problems *diag.List) []*File {
	var files []*File
	for _, root := range link(c, problems) {
		f := &File{Path: root.name, Chapter: c, first: root.fences[0]}
		files = append(files, f)
		e := expander{}
		if !e.expand(root, nil) {
			problems.Add(c.Path(), f.first.Line, "%s expands past the limit of %d lines or %d MB; does a chunk use another many times over?",
				f.Path, maxLines, maxBytes>>20)
			continue
		}
		f.raw = e.lines
		f.format(problems)
	}
	return files
}

type expander struct {
	lines        []line
	steps, bytes int
}

// expand appends the lines of a chunk, and reports whether they fit.
func (e *expander) expand(k *chunk, via *use) bool {
	indent := ""
	if via != nil {
		indent = via.indent
	}
	for i, it := range k.items {
		e.steps, e.bytes = e.steps+1, e.bytes+len(indent)+len(it.text)
		if e.steps > maxLines || e.bytes > maxBytes {
			return false
		}
		if via == nil && it.Index == 0 && i > 0 && !it.verbatim && it.text != "" && k.items[i-1].text != "" {
			// A blank line sets apart the fences of a file.
			e.lines = append(e.lines, line{Spot: it.Spot, loose: true})
		}
		switch {
		case it.refers != nil:
			if !e.expand(it.refers, &use{it.Spot, via, indent + indentOf(it.text), it.refers.uses > 1}) {
				return false
			}
		case it.verbatim || it.text == "":
			e.lines = append(e.lines, line{Spot: it.Spot, text: it.text, via: via, verbatim: it.verbatim})
		default:
			e.lines = append(e.lines, line{Spot: it.Spot, text: indent + it.text, via: via})
		}
	}
	return true
}

// format sets Body and lines from raw.
func (f *File) format(problems *diag.List) {
	body, err := gofmt(join(f.raw))
	if list, ok := errors.AsType[scanner.ErrorList](err); ok && len(f.raw) > 0 {
		// Errors after the first are mostly its echoes.
		at := f.raw[max(0, min(list[0].Pos.Line, len(f.raw))-1)]
		cause := list[0].Msg
		if strings.HasPrefix(cause, "expected 'package'") {
			cause += "; open with a fence for " + f.Path + " that holds its package clause"
		}
		problems.Add(f.Chapter.Path(), at.Line(), "syntax error: %s", cause)
		return
	} else if err != nil {
		problems.Add(f.Chapter.Path(), f.first.Line, "%s: %v", f.Path, err)
		return
	}
	f.Body, f.lines = body, f.raw
	if body == join(f.raw) {
		return
	}
	f.lines = nil
	texts, near := split(body), f.raw[0]
	for _, p := range align(f.raw, texts) {
		if p.old >= 0 {
			near = f.raw[p.old]
		}
		if p.new >= 0 {
			l := near
			l.loose = l.loose || p.old < 0 || squeeze(l.text) != squeeze(texts[p.new])
			l.text = texts[p.new]
			f.lines = append(f.lines, l)
		}
	}
}

// gofmt formats a whole file, where format.Source would accept a fragment.
func gofmt(code string) (string, error) {
	positions := token.NewFileSet()
	tree, err := parser.ParseFile(positions, "", code, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return "", err
	}
	var b bytes.Buffer
	err = format.Node(&b, positions, tree)
	return b.String(), err
}

func join(lines []line) string {
	var b strings.Builder
	for _, l := range lines {
		b.WriteString(l.text)
		b.WriteByte('\n')
	}
	return b.String()
}

func split(text string) []string { return strings.Split(strings.TrimSuffix(text, "\n"), "\n") }

func indentOf(text string) string { return text[:len(text)-len(strings.TrimLeft(text, " \t"))] }

func squeeze(text string) string { return strings.Join(strings.Fields(text), "") }
