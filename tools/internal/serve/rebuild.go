package serve

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"maps"
	"sync"
	"time"

	"github.com/shortertours/shortertours/tools/internal/exercise"
	"github.com/shortertours/shortertours/tools/internal/render"
	"github.com/shortertours/shortertours/tools/internal/run"
	"github.com/shortertours/shortertours/tools/internal/source"
	"github.com/shortertours/shortertours/tools/internal/tangle"
)

// A builder rebuilds the site for a server, one build at a time.
type builder struct {
	root, url string
	timeout   time.Duration
	log       io.Writer
	server    *server
	renderer  render.Renderer
	announce  sync.Once
	program   map[string][]byte // the last WebAssembly that compiled
	written   sync.Map          // the text of each tangled file, by its absolute name

	// What the last good site was made of. Both are nil after an error.
	markdown map[string][]byte
	figures  map[string]map[string]string
}

func (b *builder) rebuild(ctx context.Context) {
	err := b.build(ctx)
	if ctx.Err() != nil {
		return
	}
	if err != nil {
		b.markdown, b.figures = nil, nil
		b.server.publish(nil, err)
		b.logf("%v", err)
	}
	b.announce.Do(func() { b.logf("serving the book at %s (Ctrl-C stops it)", b.url) })
}

// build shows the edited chapters as soon as they have run, and only then runs
// the later chapters that their code may have changed.
func (b *builder) build(ctx context.Context) error {
	book, err := source.Load(b.root)
	if err != nil {
		return err
	}
	files, err := tangle.Book(book)
	if err != nil {
		return err
	}
	for _, f := range files {
		b.written.Store(book.Abs(f.Path), f.Text())
	}
	if _, err := tangle.Write(book, files, false); err != nil {
		return err
	}
	if _, err := exercise.WriteStubs(book); err != nil {
		return err
	}
	var edited []*source.Chapter
	for _, c := range book.Chapters {
		if !bytes.Equal(c.Raw, b.markdown[c.Name]) {
			edited = append(edited, c)
		}
	}
	runner := &run.Runner{Book: book, Files: files, Timeout: b.timeout, Log: b.log}
	if len(edited) < len(book.Chapters) {
		if _, err := b.show(ctx, runner, edited); err != nil {
			return err
		}
	}
	warnings, err := b.show(ctx, runner, book.Chapters)
	if warnings != "" {
		b.logf("%s", warnings)
	}
	return err
}

// show runs some chapters, and publishes the site with the old figures of the
// others. It returns the site's broken links.
func (b *builder) show(ctx context.Context, r *run.Runner, chapters []*source.Chapter) (string, error) {
	results, err := r.Chapters(ctx, chapters)
	if err != nil {
		return "", err
	}
	if b.figures == nil {
		b.markdown, b.figures = map[string][]byte{}, map[string]map[string]string{}
	}
	maps.Copy(b.figures, results.Figures)
	if len(chapters) == len(r.Book.Chapters) {
		if b.program, err = r.Program(ctx); err != nil {
			return "", err
		}
	}
	results.Figures, results.Program = b.figures, b.program
	site, broken, err := b.renderer.Render(r.Book, results)
	if err != nil {
		return "", err
	}
	for _, c := range chapters {
		b.markdown[c.Name] = c.Raw
	}
	b.server.publish(site, nil)
	return broken.Error(), nil
}

func (b *builder) logf(format string, args ...any) { _, _ = fmt.Fprintf(b.log, format+"\n", args...) }
