package tspio

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/shortertours/shortertours/tsp"
)

// A rule is a way of measuring between the points of a file.
type rule struct {
	name   string
	metric tsp.Metric
	about  string

	// For a flat rule that does not round, the length of a step.
	norm func(dx, dy, dz float64) float64
}

var rules = []rule{
	{"euclidean", tsp.Euclidean, "straight-line distances", func(dx, dy, dz float64) float64 { return math.Hypot(math.Hypot(dx, dy), dz) }},
	{"manhattan", tsp.Manhattan, "Manhattan distances", func(dx, dy, dz float64) float64 { return dx + dy + dz }},
	{"maximum", tsp.Maximum, "the greatest difference along an axis", func(dx, dy, dz float64) float64 { return max(dx, dy, dz) }},
	{"geo", tsp.GreatCircle, "great-circle kilometres", nil},
	{"euc_2d", tsp.Euclidean, "straight lines, rounded", nil},
	{"ceil_2d", tsp.Ceiling, "straight lines, rounded up", nil},
	{"man_2d", tsp.Manhattan, "Manhattan distances, rounded", nil},
	{"max_2d", tsp.Maximum, "the greatest difference along an axis, rounded", nil},
	{"att", tsp.ATT, "pseudo-Euclidean distances", nil},
	{"geo_tsplib", tsp.GEO, "whole kilometres, from degrees and minutes", nil},
	{"geom", tsp.GEOM, "whole metres, from degrees", nil},
}

// Metrics returns the names that Options.Metric accepts. The first four do not
// round; the others are TSPLIB's.
func Metrics() []string {
	names := make([]string, len(rules))
	for i, r := range rules {
		names[i] = r.name
	}
	return names
}

// ruleNamed returns nil for the name "".
func ruleNamed(name string) (*rule, error) {
	if i := slices.Index(Metrics(), strings.ToLower(name)); i >= 0 {
		return &rules[i], nil
	} else if name != "" {
		return nil, fmt.Errorf("unknown metric %q; choose from %s", name, strings.Join(Metrics(), ", "))
	}
	return nil, nil
}

func (r *rule) onGlobe() bool {
	return r.metric == tsp.GEO || r.metric == tsp.GEOM || r.metric == tsp.GreatCircle
}

// point makes a point of coordinates in a file's order, in which latitude comes
// before longitude.
func (r *rule) point(first, second, third float64) (tsp.Point, error) {
	switch {
	case !r.onGlobe():
		return tsp.Point{X: first, Y: second, Z: third}, nil
	case r.metric == tsp.GEO: // TSPLIB's own files do not keep to the ranges
	case math.Abs(first) > 90:
		return tsp.Point{}, fmt.Errorf("the latitude %v is not between -90 and 90; are latitude and longitude swapped?", first)
	case second < -180 || second > 360:
		return tsp.Point{}, fmt.Errorf("the longitude %v is not between -180 and 360", second)
	}
	return tsp.Point{X: second, Y: first}, nil
}

// setPoints makes the instance's problem from points.
func (in *Instance) setPoints(points []tsp.Point, r *rule) (err error) {
	in.Display = points
	if r.norm != nil {
		return in.setRealPoints(points, r)
	}
	if in.Problem, err = tsp.FromPoints(points, r.metric); err != nil {
		return err
	}
	if r.onGlobe() {
		in.Display = flatten(points)
	} else if _, span := extent(points); span > 0 && span < 2*math.Sqrt(float64(len(points))) {
		in.Warnings = append(in.Warnings, "the cities are so close that rounding distances to whole numbers hides most of their differences; "+
			"to measure without rounding, use --metric euclidean")
	}
	if p := in.Problem; r.metric == tsp.GreatCircle {
		in.scale, in.exact = 1e6, true
		in.dist = func(a, b tsp.City) float64 { return float64(p.Dist(a, b)) / 1e6 }
	}
	return nil
}

// setRealPoints moves the points to the origin and magnifies them, until
// rounding a distance loses almost nothing.
func (in *Instance) setRealPoints(points []tsp.Point, r *rule) (err error) {
	low, span := extent(points)
	scale := 1.0
	if span > 0 {
		scale = min(1<<40, ceiling(len(points))/8) / span
	}
	if math.IsInf(span*float64(4*len(points)), 0) || math.IsInf(scale, 0) {
		return fmt.Errorf("the cities span %g, which is too extreme to measure", span)
	}
	in.scale = scale
	scaled := make([]tsp.Point, len(points))
	for i, p := range points {
		scaled[i] = tsp.Point{X: (p.X - low.X) * scale, Y: (p.Y - low.Y) * scale, Z: (p.Z - low.Z) * scale}
	}
	in.dist = func(a, b tsp.City) float64 {
		p, q := points[a], points[b]
		return r.norm(math.Abs(p.X-q.X), math.Abs(p.Y-q.Y), math.Abs(p.Z-q.Z))
	}
	in.Problem, err = tsp.FromPoints(scaled, r.metric)
	return err
}

// ceiling is the greatest distance among n cities for which a tour's length is
// still exact as a float64. Package tsp allows eight times as much.
func ceiling(n int) float64 { return 1 << 53 / float64(n) }

// extent returns the low corner and the longest side of the points' box.
func extent(points []tsp.Point) (low tsp.Point, span float64) {
	low, high := points[0], points[0]
	for _, p := range points {
		low = tsp.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y), Z: min(low.Z, p.Z)}
		high = tsp.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y), Z: max(high.Z, p.Z)}
	}
	return low, max(high.X-low.X, high.Y-low.Y, high.Z-low.Z)
}

// flatten projects places on the globe for drawing. It cuts the map along the
// date line or the prime meridian, whichever leaves it narrower, and keeps
// shapes true at the middle latitude.
func flatten(places []tsp.Point) []tsp.Point {
	var best []tsp.Point
	narrowest := math.Inf(1)
	for _, cut := range []float64{-180, 0} {
		points := make([]tsp.Point, len(places))
		south, north, west, east := math.Inf(1), math.Inf(-1), math.Inf(1), math.Inf(-1)
		for i, p := range places {
			p.X = math.Mod(math.Mod(p.X-cut, 360)+360, 360)
			points[i], south, north, west, east = p, min(south, p.Y), max(north, p.Y), min(west, p.X), max(east, p.X)
		}
		for i := range points {
			points[i].X *= max(math.Cos((south+north)/2*math.Pi/180), 0.1)
		}
		if east-west < 0.8*narrowest {
			best, narrowest = points, east-west
		}
	}
	return best
}
