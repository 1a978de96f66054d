package tsptest

import (
	"os"
	"path/filepath"
	"testing"
)

// DataFile returns the path of a file in the folder of public test data that
// the variable TSP_TESTDATA names. It skips the test if the variable is unset.
func DataFile(t testing.TB, name string) string {
	t.Helper()
	dir := os.Getenv("TSP_TESTDATA")
	if dir == "" {
		t.Skip("set TSP_TESTDATA to a folder with TSPLIB in tsplib/ to run this test")
	}
	return filepath.Join(dir, filepath.FromSlash(name))
}
