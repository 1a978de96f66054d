package run

import (
	"context"
	"fmt"
	"os"
	"path"
	"slices"
	"strings"

	"github.com/shortertours/shortertours/tools/internal/source"
)

// CheckOrder proves that the book works at the end of every chapter: the
// package compiles, and the chapter's examples pass, with the package's files
// from later chapters taken away. Figures and ordinary tests are left out,
// since they may look ahead. The stored Go must be current.
func (r *Runner) CheckOrder(ctx context.Context) error {
	funcs, err := r.functions()
	if err != nil {
		return err
	}
	var all failures
	for i, c := range r.Book.Chapters {
		absent := map[string]string{}
		for dir := range r.folders(c) {
			stored, _ := os.ReadDir(r.Book.Abs(dir))
			for _, file := range stored {
				if strings.HasSuffix(file.Name(), "_test.go") {
					absent[path.Join(dir, file.Name())] = ""
				}
			}
		}
		var packages []string
		for _, f := range r.Files {
			if f.InPackage() && slices.Index(r.Book.Chapters, f.Chapter) > i || path.Base(f.Path) == source.FiguresFile {
				absent[f.Path] = ""
			} else if delete(absent, f.Path); f.Chapter == c {
				packages = append(packages, "./"+path.Dir(f.Path))
			}
		}
		if packages == nil {
			continue
		}
		args := append([]string{"-vet=off", "-run=^Example"}, packages...)
		var own failures
		err := r.goTest(ctx, request{args: args, overlay: absent}, func(o *outcome) {
			if !o.passed {
				r.explain(o, funcs, &own)
			}
		})
		if err != nil {
			return err
		}
		if own = slices.DeleteFunc(own, func(report string) bool { return slices.Contains(all, report) }); len(own) == 0 {
			continue
		}
		all.add(fmt.Sprintf("%s: fails with only itself and earlier chapters; does it need a later one?", c.Path()))
		all = append(all, own...)
	}
	return all.err()
}
