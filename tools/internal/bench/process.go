package bench

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"strconv"
	"time"

	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tspio"
)

// A measurement is what a whole process did, timed from outside.
type measurement struct {
	Length, Bound float64
	Moves, Tried  int64

	seconds, megabytes float64
	output             []byte
}

func (b *bench) run(program string, args ...string) (m measurement, err error) {
	b.progress("%s %v", filepath.Base(program), args)
	cmd := exec.CommandContext(b.ctx, program, args...)
	var stderr bytes.Buffer
	cmd.Dir, cmd.Stderr = b.scratch, &stderr
	// On Linux a child's peak memory starts from its parent's, so lower ours.
	debug.FreeOSMemory()
	_ = os.WriteFile("/proc/self/clear_refs", []byte("5"), 0)
	began := time.Now()
	m.output, err = cmd.Output()
	if m.seconds = time.Since(began).Seconds(); err != nil {
		return m, fmt.Errorf("%s: %w\n%s", filepath.Base(program), err, &stderr)
	}
	m.megabytes = peakMegabytes(cmd.ProcessState)
	return m, nil
}

// solve runs "tsp solve".
func (b *bench) solve(args ...string) (measurement, error) {
	m, err := b.run(b.Self, append([]string{"solve", "--json"}, args...)...)
	if err != nil {
		return m, err
	}
	return m, json.Unmarshal(m.output, &m)
}

// peer returns the path of another program, or says that it is missing.
func (b *bench) peer(name string) (path string, ok bool) {
	path, err := exec.LookPath(name)
	if err != nil {
		b.printf("\n%s is not on PATH, so it is left out.\n", name)
	}
	return path, err == nil
}

// number returns the last number that the pattern's group finds in the output.
func (m measurement) number(pattern string) (float64, error) {
	all := regexp.MustCompile(pattern).FindAllSubmatch(m.output, -1)
	if all == nil {
		return 0, fmt.Errorf("no %q in a peer's output:\n%s", pattern, m.output)
	}
	return strconv.ParseFloat(string(all[len(all)-1][1]), 64)
}

// save writes a problem for other processes to read.
func (b *bench) save(name string, p *tsp.Problem) (string, error) {
	f, err := os.Create(filepath.Join(b.scratch, name+".tsp"))
	if err != nil {
		return "", err
	}
	return filepath.Base(f.Name()), errors.Join(tspio.WriteProblem(f, name, p), f.Close())
}
