package tsptest

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/plot"
)

// Show prints the standard table for a method of your own, from the first starts
// cities of each problem. It also draws what the method does to the book's map,
// in the file name.svg, which it replaces only if Show drew it.
func Show(name string, method tsp.Method, starts int) error {
	const mark = "<!-- drawn by tsptest.Show -->\n"
	file := name + ".svg"
	if old, err := os.ReadFile(file); !errors.Is(err, fs.ErrNotExist) && !strings.HasSuffix(string(old), mark) {
		return fmt.Errorf("%s is in the way", file)
	}
	fmt.Print(StandardTable(starts, Named(name, method)))
	p := tsp.Uniform(100, 1)
	start := tsp.NearestNeighbor(p, 0)
	r := Run(p, start, method)
	picture := plot.Map(p.Points()).After(start, r.Tour).Title("%s: length %s", name, plot.Format(r.Length))
	if err := os.WriteFile(file+".tmp", []byte(picture.String()+mark), 0o666); err != nil {
		return err
	}
	return os.Rename(file+".tmp", file)
}
