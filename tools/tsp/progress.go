package main

import (
	"fmt"
	"os"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/term"

	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tspio"
)

// progress shows the current length on a terminal. It is nil anywhere else, so
// that a pipe gets nothing and the search is not observed.
type progress struct {
	gained     atomic.Int64
	quit, done chan struct{}
}

func startProgress(began time.Time, limit time.Duration, in *tspio.Instance, startLength func() float64) *progress {
	if !term.IsTerminal(int(os.Stderr.Fd())) {
		return nil
	}
	p, length := &progress{quit: make(chan struct{}), done: make(chan struct{})}, startLength()
	go func() {
		defer close(p.done)
		line := ""
		for tick := time.Tick(100 * time.Millisecond); ; {
			select {
			case <-p.quit:
				fmt.Fprintf(os.Stderr, "\r%*s\r", len(line), "")
				return
			case <-tick:
				elapsed, now := time.Since(began), length-in.Units(tsp.Length(p.gained.Load()))
				line = fmt.Sprintf("[%s] %5.1f s  length %-16s", bar(elapsed, limit), elapsed.Seconds(), brief(now))
				fmt.Fprint(os.Stderr, "\r", line)
			}
		}
	}()
	return p
}

// bar fills as the time runs out, or with no limit, shuttles. It is drawn here
// because the usual library brings in net/http, which slows every start.
func bar(elapsed, limit time.Duration) string {
	const width = 30
	if limit > 0 {
		return fmt.Sprintf("%-*s", width, strings.Repeat("=", int(width*min(elapsed.Seconds()/limit.Seconds(), 1))))
	}
	at := int(elapsed/(100*time.Millisecond)) % (2 * (width - 3))
	return fmt.Sprintf("%-*s", width, strings.Repeat(" ", min(at, 2*(width-3)-at))+"===")
}

func (p *progress) observer() func(tsp.Move) {
	if p == nil {
		return nil
	}
	return func(m tsp.Move) { p.gained.Add(int64(m.Gain)) }
}

func (p *progress) stop() {
	if p != nil {
		close(p.quit)
		<-p.done
	}
}
