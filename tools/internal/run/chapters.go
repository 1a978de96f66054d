package run

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path"
	"slices"

	"github.com/shortertours/shortertours/tools/internal/source"
	"github.com/shortertours/shortertours/tools/internal/tangle"
)

// Results are what a book's code shows on its pages.
type Results struct {
	Figures map[string]map[string]string // by chapter, then by name
	Outputs []Output
	Files   []*tangle.File
	Program map[string][]byte // see Runner.Program
}

// An Output is what an example prints.
type Output struct {
	Text    string
	Comment []source.Spot // the lines of its "// Output:"
}

// A job is a chapter whose results are not in the cache.
type job struct {
	chapter *source.Chapter
	key     string
	funcs   []function
	waiting map[string]bool // the folders whose tests must still pass
}

// Chapters runs the examples and figures of some chapters, unless it has seen
// the same code pass before. It takes the code from the Markdown, whatever is
// stored, and writes nothing in the book.
func (r *Runner) Chapters(ctx context.Context, chapters []*source.Chapter) (*Results, error) {
	funcs, err := r.functions()
	if err != nil {
		return nil, err
	}
	results := &Results{Figures: map[string]map[string]string{}, Outputs: outputs(funcs), Files: r.Files}
	keys := r.newKeys()
	var jobs []*job
	for _, c := range chapters {
		j := &job{chapter: c, key: keys.of(c), waiting: r.folders(c)}
		if figures, ok := loadCached(j.key); ok || len(j.waiting) == 0 {
			results.Figures[c.Name] = figures
			continue
		}
		for _, f := range funcs {
			if f.file.Chapter == c && (f.first > 0 || f.figure() != "") {
				j.funcs = append(j.funcs, f)
			}
		}
		jobs = append(jobs, j)
	}
	if len(jobs) == 0 {
		return results, nil
	}
	return results, r.runJobs(ctx, jobs, funcs, results)
}

// folders returns the folders that hold a chapter's tangled files.
func (r *Runner) folders(c *source.Chapter) map[string]bool {
	dirs := map[string]bool{}
	for _, f := range r.Files {
		if f.Chapter == c {
			dirs[path.Dir(f.Path)] = true
		}
	}
	return dirs
}

func (r *Runner) runJobs(ctx context.Context, jobs []*job, funcs []function, results *Results) error {
	overlay, err := tangle.Overlay(r.Book, r.Files)
	if err != nil {
		return err
	}
	out, err := os.MkdirTemp("", "book-figures-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(out) }()
	var packages []string
	for _, j := range jobs {
		if figures := j.figures(); len(figures) > 0 {
			overlay[j.chapter.Dir()+"/book_figures_test.go"] = figureDriver(figures)
		}
		for dir := range j.waiting {
			packages = append(packages, "./"+dir)
		}
	}
	// Nearly every chapter waits for the shared package, so that goes first.
	slices.Sort(packages)
	if i := slices.Index(packages, "./"+source.PackageDir); i > 0 {
		packages = slices.Concat(packages[i:], packages[:i])
	}
	r.logf("running the examples and figures of %d of %d chapters", len(jobs), len(r.Book.Chapters))

	var all failures
	finished := 0
	args := append([]string{"-count=1", "-run=^(Example|" + figureTest + ")"}, slices.Compact(packages)...)
	err = r.goTest(ctx, request{args, overlay, []string{"BOOK_FIGURES=" + out}}, func(o *outcome) {
		if !o.passed {
			r.explain(o, funcs, &all)
			return
		}
		for _, j := range jobs {
			if !j.waiting[o.dir] || !j.confirm(o, &all) {
				continue
			}
			if delete(j.waiting, o.dir); len(j.waiting) > 0 {
				continue
			}
			figures, err := j.collect(out)
			if err != nil {
				all.add(err.Error())
				continue
			}
			results.Figures[j.chapter.Name] = figures
			storeCached(j.key, figures)
			finished++
			r.logf("[%d/%d] %s", finished, len(jobs), j.chapter.Name)
		}
	})
	return errors.Join(err, all.err())
}

func (j *job) figures() []function {
	return slices.DeleteFunc(slices.Clone(j.funcs), func(f function) bool { return f.figure() == "" })
}

// confirm makes sure that each example did run, so that no page shows an output
// that nothing printed.
func (j *job) confirm(o *outcome, all *failures) bool {
	ok := true
	for _, f := range j.funcs {
		if f.dir() == o.dir && o.test(f.test).status != "pass" {
			all.add(fmt.Sprintf("%s: go test did not run %s; check its name and its build constraints", place(f.at), f.name))
			ok = false
		}
	}
	return ok
}

func (j *job) collect(out string) (map[string]string, error) {
	figures := map[string]string{}
	for _, f := range j.figures() {
		data, err := os.ReadFile(path.Join(out, f.savedAs()))
		if err != nil {
			return nil, err
		}
		figures[f.figure()] = string(data)
	}
	return figures, nil
}

func outputs(funcs []function) []Output {
	var all []Output
	for _, f := range funcs {
		if f.first == 0 {
			continue
		}
		o := Output{Text: f.output}
		for line := f.first; line <= f.last; line++ {
			o.Comment = append(o.Comment, f.file.Origin(line))
		}
		all = append(all, o)
	}
	return all
}
