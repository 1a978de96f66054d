//go:build unix

package run

import (
	"os/exec"
	"syscall"
)

// killWithChildren makes cancelling cmd end the test programs that it started.
func killWithChildren(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGINT) }
}
