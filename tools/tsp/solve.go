package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/shortertours/shortertours/tools/internal/diag"
	"github.com/shortertours/shortertours/tools/internal/safefile"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/plot"
	"github.com/shortertours/shortertours/tsp/tspio"
)

type solveCmd struct {
	input
	Method    []string      `default:"2opt-first" help:"Methods to run one after another; see \"tsp methods\"."`
	Start     string        `default:"nearest" enum:"nearest,random,identity" help:"The first tour: nearest, random or identity."`
	Tour      string        `placeholder:"FILE" help:"Start from the tour in this file."`
	Neighbors int           `placeholder:"K" help:"The length of neighbour lists."`
	MaxMoves  int64         `placeholder:"N" help:"Stop after this many moves."`
	Time      time.Duration `placeholder:"5s" help:"Stop after this long."`
	Seed      uint64        `default:"1" help:"The same seed gives the same tour."`
	Out       string        `placeholder:"FILE" help:"Write the tour as a TSPLIB tour file."`
	SVG       string        `placeholder:"FILE" help:"Draw the tour."`
	JSON      bool          `help:"Print the result as one JSON object."`
}

func (cmd solveCmd) Run() error {
	began := time.Now()
	method, err := chain(cmd.Method)
	if err != nil {
		return err
	}
	in, err := cmd.read()
	if err != nil {
		return err
	}
	if cmd.SVG != "" && in.Display == nil {
		return errors.New("--svg needs coordinates, and this file has only distances")
	}
	start, err := cmd.start(in)
	if err != nil {
		return err
	}
	ctx, stop := interruptible()
	defer stop()
	r, err := tsp.Improve(ctx, in.Problem, start, method,
		tsp.Options{MaxMoves: cmd.MaxMoves, TimeLimit: cmd.Time, Neighbors: cmd.Neighbors, Seed: cmd.Seed})
	if err != nil {
		return err
	}
	r.Tour = r.Tour.Canonical()
	return errors.Join(cmd.save(in, r.Tour), cmd.print(in, r, time.Since(began)))
}

func chain(names []string) (tsp.Method, error) {
	var known []string
	for _, m := range tsp.Methods() {
		known = append(known, m.Name)
	}
	var methods []tsp.Method
	for _, name := range names {
		i := slices.Index(known, name)
		if i < 0 {
			return nil, fmt.Errorf("unknown method %q%s", name, diag.Suggest(name, known))
		}
		methods = append(methods, tsp.Methods()[i].Method)
	}
	return tsp.Chain(methods...), nil
}

func (cmd solveCmd) start(in *tspio.Instance) (tsp.Tour, error) {
	switch {
	case cmd.Tour != "":
		return readTour(in, cmd.Tour)
	case cmd.Start == "random":
		return tsp.RandomTour(in.Problem.Size(), cmd.Seed), nil
	case cmd.Start == "identity":
		return tsp.Identity(in.Problem.Size()), nil
	}
	return tsp.NearestNeighbor(in.Problem, 0), nil
}

func (cmd solveCmd) save(in *tspio.Instance, t tsp.Tour) error {
	if cmd.Out != "" {
		var file bytes.Buffer
		if err := errors.Join(tspio.WriteTour(&file, in.Name, t), safefile.Write(cmd.Out, file.Bytes())); err != nil {
			return err
		}
	}
	if cmd.SVG != "" {
		return safefile.Write(cmd.SVG, []byte(plot.Map(in.Display).Tour(t).Width(800).String()))
	}
	return nil
}

func (cmd solveCmd) print(in *tspio.Instance, r tsp.Result, took time.Duration) error {
	method, length := strings.Join(cmd.Method, ","), tspio.FormatLength(in.Length(r.Tour))
	if !cmd.JSON {
		_, err := fmt.Printf("read    %d cities: %s\nmethod  %s, %d moves in %.3f s\nlength  %s\n",
			len(r.Tour), in.Summary, method, r.Moves, took.Seconds(), length)
		return err
	}
	numbers := make([]tsp.City, len(r.Tour))
	for i, c := range r.Tour {
		numbers[i] = c + 1
	}
	return json.NewEncoder(os.Stdout).Encode(map[string]any{"cities": len(r.Tour), "method": method,
		"length": json.Number(length), "moves": r.Moves, "tried": r.Tried, "seconds": took.Seconds(), "tour": numbers})
}
