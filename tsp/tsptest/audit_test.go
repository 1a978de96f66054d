package tsptest_test

import (
	"os"
	"strings"
	"testing"

	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestAuditCatchesCheats(t *testing.T) {
	square := tsptest.Case{Problem: tsptest.Plane(0, 0, 30, 40, 30, 0, 0, 40), Start: tsp.Identity(4)}
	for want, cheat := range map[string]tsp.Method{
		"the real gain is 40": func(s *tsp.Search) { s.Reverse(1, 2); s.Made(41) },
		"might never end":     func(s *tsp.Search) { s.Reverse(1, 1); s.Made(0) },
		"each city once":      func(s *tsp.Search) { s.Tour[0] = 1 },
		"reported moves lead": func(s *tsp.Search) { s.Tour.Reverse(1, 2) },
		"claims the length":   func(s *tsp.Search) { s.Length-- },
		"of 0 tried":          func(s *tsp.Search) { s.Reverse(1, 2); s.Made(40) },
	} {
		if _, err := tsptest.Audit(square, cheat, tsp.Options{}, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestStandardScoresAreRelativeToTwoOpt(t *testing.T) {
	scores := tsptest.Standard(3, tsptest.Named("none"))
	if base, none := scores[0], scores[1]; base.Time != 1 || base.Best < 99.999 || base.Best > 100.001 ||
		base.Average < base.Best || base.Worst < base.Average || none.Average <= base.Average || none.Tried != 0 {
		t.Errorf("got %+v", scores)
	}
}

func TestShowDrawsAndKeepsOtherFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	for range 2 {
		if err := tsptest.Show("mine", tsp.TwoOptBest, 1); err != nil {
			t.Fatal(err)
		}
	}
	if svg := string(tsptest.Must(os.ReadFile("mine.svg"))); !strings.Contains(svg, "mine: length") {
		t.Errorf("drew %s", svg)
	}
	if os.WriteFile("mine.svg", []byte("<svg/>"), 0o666) != nil || tsptest.Show("mine", tsp.TwoOptBest, 1) == nil {
		t.Error("someone else's file was replaced")
	}
}
