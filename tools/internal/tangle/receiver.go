package tangle

import "go/ast"

// Receiver returns the name of a method's type, or "" for a plain function.
func Receiver(d *ast.FuncDecl) (name string) {
	if d.Recv.NumFields() == 0 {
		return ""
	}
	ast.Inspect(d.Recv.List[0].Type, func(node ast.Node) bool {
		if id, ok := node.(*ast.Ident); ok && name == "" {
			name = id.Name
		}
		return true
	})
	return name
}
