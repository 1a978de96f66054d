package serve

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"

	"github.com/shortertours/shortertours/tools/internal/source"
)

// settle is how long the files must be still before a build starts. An editor's
// save is several events.
const settle = 25 * time.Millisecond

// watch builds the book now and after every change, until ctx ends. A change
// cancels the build that is under way.
func (b *builder) watch(ctx context.Context) error {
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return err
	}
	defer func() { _ = watcher.Close() }()
	stop := func() {}
	defer func() { stop() }()
	for due := time.After(0); ; {
		select {
		case <-ctx.Done():
			return nil
		case err := <-watcher.Errors: // events may have been lost
			b.logf("watching files: %v", err)
			due = time.After(settle)
		case e := <-watcher.Events:
			if b.matters(e) {
				due = time.After(settle)
			}
		case <-due:
			stop()
			if err := b.subscribe(watcher); err != nil {
				return err
			}
			stop = b.start(ctx)
		}
	}
}

// start begins a build, and returns a function that cancels and awaits it.
func (b *builder) start(ctx context.Context) func() {
	ctx, cancel := context.WithCancel(ctx)
	done := make(chan struct{})
	go func() {
		defer close(done)
		b.rebuild(ctx)
	}()
	return func() {
		cancel()
		<-done
	}
}

// subscribe watches folders and not files, because many editors save by
// renaming a new file over the old one.
func (b *builder) subscribe(watcher *fsnotify.Watcher) error {
	for _, top := range []string{"chapters", source.PackageDir} {
		_ = filepath.WalkDir(filepath.Join(b.root, top), func(dir string, d fs.DirEntry, err error) error {
			if err == nil && d.IsDir() {
				_ = watcher.Add(dir) // it may be gone already
			}
			return nil
		})
	}
	return watcher.Add(b.root)
}

// matters is false for editors' scratch files and for the builder's own writes.
func (b *builder) matters(e fsnotify.Event) bool {
	name := filepath.Base(e.Name)
	if e.Op == fsnotify.Chmod || name[0] == '.' || name[0] == '#' || strings.HasSuffix(name, "~") {
		return false
	}
	if filepath.Dir(e.Name) == b.root {
		return name == "go.mod" || name == "chapters" || name == source.PackageDir
	}
	text, tangled := b.written.Load(e.Name)
	if !tangled {
		return true
	}
	now, err := os.ReadFile(e.Name)
	return err != nil || string(now) != text
}
