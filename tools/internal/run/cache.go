package run

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"github.com/shortertours/shortertours/tools/internal/safefile"
	"github.com/shortertours/shortertours/tools/internal/source"
	"github.com/shortertours/shortertours/tools/internal/tangle"
)

// CacheFile returns where the value with this key is kept, or "" if there is
// nowhere.
func CacheFile(key string) string {
	if dir := os.Getenv("BOOK_CACHE"); dir != "" {
		return filepath.Join(dir, key)
	}
	if dir, err := os.UserCacheDir(); err == nil {
		return filepath.Join(dir, "shortertours", key)
	}
	return ""
}

func loadCached(key string) (figures map[string]string, ok bool) {
	data, err := os.ReadFile(CacheFile(key))
	return figures, err == nil && json.Unmarshal(data, &figures) == nil
}

// storeCached does its best: without a cache, builds are only slower.
func storeCached(key string, figures map[string]string) {
	if data, err := json.Marshal(figures); err == nil && CacheFile(key) != "" {
		_ = safefile.Write(CacheFile(key), data)
	}
}

// keys computes cache keys. A chapter's key covers its folder, the packages of
// the module that it imports, and the shared package as far as the last chapter
// from which any of those uses a name. So an edit to chapter 9 leaves the
// results of chapter 4 alone.
type keys struct {
	book    *source.Book
	tangled map[string]map[string]string // by folder, then by path
	shared  []string                     // shared[i] sums the package's files up to chapter i
	homes   map[string]int               // the last chapter to declare each name
	always  int                          // the last chapter whose code runs unasked
	folders map[string]*folder
}

// A folder is the summary of one package.
type folder struct {
	sum     string
	imports []string // folders of this module
	horizon int      // the last chapter that it names something of
}

func (r *Runner) newKeys() *keys {
	k := &keys{book: r.Book, tangled: map[string]map[string]string{}, homes: map[string]int{}, folders: map[string]*folder{}}
	mod, _ := os.ReadFile(r.Book.Abs("go.mod"))
	sum := digest("results 1", runtime.Version(), runtime.GOARCH, string(mod))
	files := r.Files
	for i, c := range r.Book.Chapters {
		for ; len(files) > 0 && files[0].Chapter == c; files = files[1:] {
			f, dir := files[0], path.Dir(files[0].Path)
			if k.tangled[dir] == nil {
				k.tangled[dir] = map[string]string{}
			}
			k.tangled[dir][f.Path] = f.Body
			if dir == source.PackageDir {
				sum = digest(sum, f.Path, f.Body)
				k.declare(f.Body, i)
			}
		}
		k.shared = append(k.shared, sum)
	}
	return k
}

// declare records the names that a file gives to other packages.
func (k *keys) declare(code string, chapter int) {
	tree, _ := parser.ParseFile(token.NewFileSet(), "", code, parser.SkipObjectResolution)
	ast.Inspect(tree, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncDecl:
			name := node.Name.Name
			if node.Recv == nil && name == "init" {
				k.always = chapter
			} else if node.Recv == nil {
				k.homes[name] = chapter
			} else if home, ok := k.homes[tangle.Receiver(node)]; ok && home < chapter && ast.IsExported(tangle.Receiver(node)) {
				k.homes[name] = chapter // a new method of an older type
				if name == "String" || name == "Error" || name == "Format" {
					k.always = chapter // fmt calls these unnamed
				}
			}
			return false
		case *ast.TypeSpec:
			k.homes[node.Name.Name] = chapter
		case *ast.ValueSpec:
			for _, name := range node.Names {
				k.homes[name.Name] = chapter
			}
		}
		return true
	})
}

func (k *keys) of(c *source.Chapter) string {
	queue := []string{c.Dir()}
	for _, dir := range slices.Sorted(maps.Keys(k.tangled)) {
		if strings.HasPrefix(dir, c.Dir()+"/") || strings.HasPrefix(dir, source.PackageDir+"/") {
			queue = append(queue, dir)
		}
	}
	key := k.sum(queue, slices.Index(k.book.Chapters, c))
	for _, f := range c.Fences {
		if f.Figure != "" {
			key = digest(key, f.Figure)
		}
	}
	return key
}

// sum covers some folders, all that they import, and the shared package at least
// as far as the chapter at horizon.
func (k *keys) sum(queue []string, horizon int) string {
	horizon = max(horizon, k.always)
	var sums []string
	for i := 0; i < len(queue); i++ {
		f := k.folder(queue[i])
		sums, horizon = append(sums, queue[i], f.sum), max(horizon, f.horizon)
		for _, dir := range f.imports {
			if !slices.Contains(queue, dir) {
				queue = append(queue, dir)
			}
		}
	}
	return digest(append(sums, k.shared[horizon])...)
}

var selector = regexp.MustCompile(`\.\s*(\p{Lu}[\pL\pN_]*)`)

func (k *keys) folder(dir string) *folder {
	if f := k.folders[dir]; f != nil {
		return f
	}
	f := &folder{}
	k.folders[dir] = f
	files := k.read(dir)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		text := files[name]
		f.sum = digest(f.sum, name, text)
		if path.Ext(name) != ".go" {
			continue
		}
		for _, m := range selector.FindAllStringSubmatch(text, -1) {
			f.horizon = max(f.horizon, k.homes[m[1]])
		}
		tree, _ := parser.ParseFile(token.NewFileSet(), "", text, parser.ImportsOnly)
		for _, spec := range tree.Imports {
			if local, ok := strings.CutPrefix(strings.Trim(spec.Path.Value, "\"`")+"/", k.book.Module+"/"); ok {
				f.imports = append(f.imports, path.Clean(local))
			}
			if spec.Name != nil && spec.Name.Name == "." {
				f.horizon = len(k.shared) - 1
			}
		}
	}
	return f
}

// read returns the files that can affect a package: its code, its data and its
// testdata. Tests count only in a chapter, and prose never does.
func (k *keys) read(dir string) map[string]string {
	files := map[string]string{}
	_ = fs.WalkDir(os.DirFS(k.book.Root), dir, func(name string, d fs.DirEntry, err error) error {
		switch {
		case err != nil || d.Name()[0] == '.' && name != dir:
		case d.IsDir() && name != dir && !strings.Contains(name+"/", "/testdata/"):
			return fs.SkipDir
		case d.IsDir() || k.tangled[dir][name] != "" || strings.HasPrefix(d.Name(), "README.md"):
		case strings.HasSuffix(name, "_test.go") && !strings.HasPrefix(dir, "chapters/"):
		default:
			data, _ := os.ReadFile(k.book.Abs(name))
			files[name] = string(data)
		}
		return nil
	})
	if dir != source.PackageDir {
		maps.Copy(files, k.tangled[dir])
	}
	return files
}

func digest(parts ...string) string {
	h := sha256.New()
	for _, part := range parts {
		_, _ = fmt.Fprintf(h, "%d:%s", len(part), part)
	}
	return fmt.Sprintf("%x", h.Sum(nil))
}
