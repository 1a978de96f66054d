package render

import (
	"bytes"
	"fmt"
	"html"
	"html/template"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	extast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/util"

	"github.com/shortertours/shortertours/tools/internal/source"
)

// A page renders one chapter. It takes over the nodes that goldmark would
// render otherwise than the book needs.
type page struct {
	*work
	chapter *source.Chapter
	fences  map[ast.Node]*source.Fence
	chunks  chunkIndex
	counts  map[string]int // of figures and of tables so far
}

func (w *work) body(c *source.Chapter) (template.HTML, error) {
	p := &page{work: w, chapter: c, fences: map[ast.Node]*source.Fence{}, chunks: indexChunks(c), counts: map[string]int{}}
	for _, f := range c.Fences {
		p.fences[f.Node] = f
	}
	var b bytes.Buffer
	err := p.markdown().Renderer().Render(&b, c.Text, c.Doc)
	return template.HTML(b.String()), err
}

func (p *page) markdown() goldmark.Markdown {
	return goldmark.New(source.Dialect(), goldmark.WithRendererOptions(renderer.WithNodeRenderers(util.Prioritized(p, 0))))
}

// RegisterFuncs implements renderer.NodeRenderer.
func (p *page) RegisterFuncs(r renderer.NodeRendererFuncRegisterer) {
	// Each function returns the markup before and after the node's children.
	for kind, markup := range map[ast.NodeKind]func(ast.Node, []byte) (string, string){
		ast.KindHeading: heading,
		ast.KindLink:    p.link,
		extast.KindTable: func(ast.Node, []byte) (string, string) {
			return `<div class="scroll" tabindex="0"><table>`, "</table></div>\n"
		},
	} {
		var closers []string
		r.Register(kind, func(w util.BufWriter, text []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
			var out string
			if entering {
				var closer string
				out, closer = markup(node, text)
				closers = append(closers, closer)
			} else {
				out, closers = closers[len(closers)-1], closers[:len(closers)-1]
			}
			_, err := w.WriteString(out)
			return ast.WalkContinue, err
		})
	}
	// Each function returns the whole node's markup.
	for kind, markup := range map[ast.NodeKind]func(ast.Node, []byte) string{
		ast.KindFencedCodeBlock: p.fence,
		ast.KindCodeSpan:        codeSpan,
		ast.KindImage:           p.image,
		ast.KindRawHTML:         rawAsText,
		ast.KindHTMLBlock:       rawAsText,
	} {
		r.Register(kind, func(w util.BufWriter, text []byte, node ast.Node, entering bool) (status ast.WalkStatus, err error) {
			if entering {
				_, err = w.WriteString(markup(node, text))
			}
			return ast.WalkSkipChildren, err
		})
	}
}

func heading(node ast.Node, _ []byte) (string, string) {
	level := node.(*ast.Heading).Level
	value, _ := node.AttributeString("id")
	id, _ := value.([]byte)
	if level == 1 || id == nil {
		return fmt.Sprintf(`<h%d id="%s">`, level, id), fmt.Sprintf("</h%d>\n", level)
	}
	return fmt.Sprintf(`<h%d id="%s">`, level, id),
		fmt.Sprintf(`<a class="anchor" href="#%s" aria-label="Link to this section"></a></h%d>`+"\n", id, level)
}

// codeSpan renders inline code. A browser may break a line after any hyphen, which
// would cut a flag or a method's name in two, so short words are marked to stay whole.
func codeSpan(node ast.Node, text []byte) string {
	var code strings.Builder
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		if piece, ok := child.(*ast.Text); ok {
			code.Write(piece.Value(text))
		}
	}
	const fitsAPhone = 24 // characters
	words := strings.Split(strings.ReplaceAll(code.String(), "\n", " "), " ")
	for i, word := range words {
		words[i] = html.EscapeString(word)
		if strings.Contains(word, "-") && len(word) <= fitsAPhone {
			words[i] = `<span class="word">` + words[i] + "</span>"
		}
	}
	return "<code>" + strings.Join(words, " ") + "</code>"
}

// rawAsText shows HTML in a chapter as the text that it is, bar comments.
func rawAsText(node ast.Node, text []byte) string {
	raw, format := "", "%s"
	switch node := node.(type) {
	case *ast.RawHTML:
		raw = string(node.Segments.Value(text))
	case *ast.HTMLBlock:
		raw, format = string(node.Lines().Value(text)), "<p>%s</p>\n"
		if node.HasClosure() {
			raw += string(node.ClosureLine.Value(text))
		}
	}
	if strings.HasPrefix(strings.TrimSpace(raw), "<!--") {
		if _, raw, _ = strings.Cut(raw, "-->"); strings.TrimSpace(raw) == "" {
			return ""
		}
	}
	return fmt.Sprintf(format, html.EscapeString(raw))
}
