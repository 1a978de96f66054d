//go:build unix

package bench

import (
	"os"
	"runtime"
	"syscall"
)

func peakMegabytes(state *os.ProcessState) float64 {
	peak := float64(state.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS == "darwin" { // counts bytes, where others count kilobytes
		return peak / 1e6
	}
	return peak * 1024 / 1e6
}
