//go:build !unix

package run

import "os/exec"

// killWithChildren does nothing here: a test program that outlives the go
// command ends at its own timeout.
func killWithChildren(*exec.Cmd) {}
