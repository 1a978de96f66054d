package tangle

import (
	"bytes"
	"errors"
	"go/scanner"
	"go/token"
	"os"
	"slices"

	"github.com/shortertours/shortertours/tools/internal/diag"
	"github.com/shortertours/shortertours/tools/internal/safefile"
	"github.com/shortertours/shortertours/tools/internal/source"
)

// Untangle carries edits in the stored Go files back into the Markdown, and
// returns the chapters that it changed. It writes nothing unless every edit can
// be carried.
func Untangle(b *source.Book, files []*File) ([]*source.Chapter, error) {
	states, err := inspect(b, files)
	if err != nil {
		return nil, err
	}
	var problems diag.List
	bodies := map[*File]string{}
	for _, s := range states {
		if s.kind != edited {
			s.refuse(&problems)
			continue
		}
		body, err := gofmt(s.stored.body)
		if list, ok := errors.AsType[scanner.ErrorList](err); ok {
			problems.Add(s.path, list[0].Pos.Line+HeaderLines, "syntax error: %s; mend it, then untangle", list[0].Msg)
		} else if err != nil {
			return nil, err
		}
		bodies[s.file] = body
	}
	if err := problems.Err(); err != nil {
		return nil, err
	}
	changed, err := Revise(b, files, bodies)
	if err != nil || len(bodies) == 0 {
		return changed, err
	}
	// The edits are safe in the Markdown, so their files get new checksums.
	files, err = Book(b)
	for _, s := range states {
		if i := slices.IndexFunc(files, func(f *File) bool { return f.Path == s.path }); err == nil && s.kind == edited {
			if now, _ := os.ReadFile(b.Abs(s.path)); parseStored(now) == s.stored {
				err = safefile.Write(b.Abs(s.path), []byte(files[i].Text()))
			}
		}
	}
	return changed, err
}

// Revise rewrites the Markdown so that some of its files tangle to new bodies,
// and returns the chapters that it changed.
func Revise(b *source.Book, files []*File, bodies map[*File]string) ([]*source.Chapter, error) {
	edits := map[source.Spot]source.Edit{}
	for _, f := range files {
		if body, ok := bodies[f]; ok {
			carry(f.lines, body, edits)
		}
	}
	return apply(b, files, bodies, edits)
}

// Format gofmts the code in the Markdown, and returns the chapters that it
// changed. The tangled files are the same before and after.
func Format(b *source.Book, files []*File) ([]*source.Chapter, error) {
	edits := map[source.Spot]source.Edit{}
	all := slices.Clone(files)
	for _, c := range b.Chapters {
		for _, fence := range c.Fences {
			if fence.Exercise == "" && !fence.Solution {
				continue
			}
			f, err := Whole(fence, "the exercise")
			if err != nil {
				return nil, err
			}
			all = append(all, f)
		}
	}
	for _, f := range all {
		if join(f.raw) != f.Body {
			carry(f.raw, f.Body, edits)
		}
	}
	return apply(b, files, nil, edits)
}

// apply makes the edits in memory, proves by tangling again that they have the
// intended effect and no other, and only then saves them.
func apply(b *source.Book, files []*File, bodies map[*File]string, edits map[source.Spot]source.Edit) ([]*source.Chapter, error) {
	touched := map[*source.Chapter]bool{}
	for spot := range edits {
		touched[spot.Fence.Chapter] = true
	}
	for f := range bodies {
		touched[f.Chapter] = true
	}
	var changed []*source.Chapter
	var problems diag.List
	for _, old := range b.Chapters {
		if !touched[old] {
			continue
		}
		c := old.Rewrite(edits)
		got, _ := Chapter(c) // a file with mistakes has no body, and so fails below
		for _, f := range files {
			want, ok := bodies[f]
			if !ok {
				want = f.Body
			}
			if f.Chapter == old && !slices.ContainsFunc(got, func(g *File) bool { return g.Path == f.Path && sameCode(g.Body, want) }) {
				f.explainMismatch(edits, &problems)
			}
		}
		if !bytes.Equal(c.Raw, old.Raw) {
			changed = append(changed, c)
		}
	}
	if err := problems.Err(); err != nil {
		return nil, err
	}
	return changed, b.Save(changed)
}

// sameCode compares tokens and comments. It overlooks layout, since the blank
// line between two fences cannot be edited away.
func sameCode(a, b string) bool {
	tokens := func(code string) (all []string) {
		var s scanner.Scanner
		s.Init(token.NewFileSet().AddFile("", -1, len(code)), []byte(code), nil, scanner.ScanComments)
		for _, kind, text := s.Scan(); kind != token.EOF; _, kind, text = s.Scan() {
			all = append(all, kind.String(), text)
		}
		return all
	}
	return slices.Equal(tokens(a), tokens(b))
}

func (f *File) explainMismatch(edits map[source.Spot]source.Edit, problems *diag.List) {
	for _, l := range f.lines {
		_, isEdited := edits[l.Spot]
		for u := l.via; isEdited && u != nil; u = u.via {
			if u.shared {
				problems.Add(f.Chapter.Path(), l.Line(), "this chunk is used in several places, which would now differ; "+
					"make the same edit in each, or make it here. Nothing was written")
				return
			}
		}
	}
	way := "make them in the Markdown"
	if join(f.raw) != f.Body {
		way = `run "book fmt" first`
	}
	problems.Add(f.Chapter.Path(), f.first.Line, "the changes to %s cannot be placed in its chunks; %s. Nothing was written", f.Path, way)
}
