package run

import (
	"context"
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"slices"
	"strings"

	"github.com/shortertours/shortertours/tools/internal/source"
)

// A Verdict is what an exercise's tests made of an answer.
type Verdict struct {
	Compiled, Passed bool
	Report           string
}

// Judge runs the tests of some exercises, even on untouched stubs. The overlay
// gives contents that stand in for stored files.
func (r *Runner) Judge(ctx context.Context, exercises []*source.Exercise, overlay map[string]string) (map[*source.Exercise]Verdict, error) {
	verdicts, tests := map[*source.Exercise]Verdict{}, map[*source.Exercise][]string{}
	packages := map[string]bool{}
	for _, e := range exercises {
		tree, err := parser.ParseFile(token.NewFileSet(), r.Book.Abs(e.Test()), nil, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		for _, decl := range tree.Decls {
			if d, ok := decl.(*ast.FuncDecl); ok && d.Recv == nil && strings.HasPrefix(d.Name.Name, "Test") {
				tests[e] = append(tests[e], d.Name.Name)
			}
		}
		packages["./"+e.Dir()] = true
	}
	if len(packages) == 0 {
		return verdicts, nil
	}
	// An answer is held only to the checks of plain "go test".
	args := append([]string{"-vet=", "-run=^(" + strings.Join(slices.Concat(slices.Collect(maps.Values(tests))...), "|") + ")$"},
		slices.Sorted(maps.Keys(packages))...)
	return verdicts, r.goTest(ctx, request{args, overlay, []string{"JUDGE_STUBS=1"}}, func(o *outcome) {
		for _, e := range exercises {
			if e.Dir() != o.dir {
				continue
			}
			v := Verdict{Compiled: o.build == "", Passed: len(tests[e]) > 0, Report: tidy(o.build)}
			for _, name := range tests[e] {
				if t := o.test(name); t.status != "pass" {
					v.Passed, v.Report = false, v.Report+tidy(strings.ReplaceAll(string(t.output), r.Book.Root+"/", ""))
				}
			}
			verdicts[e] = v
		}
	})
}
