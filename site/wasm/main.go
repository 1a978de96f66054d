//go:build js && wasm

// Command wasm offers package live to the site's scripts, as the global function
// tspCall(name, json, report). It returns {"value": ...} or {"error": "..."}.
package main

import (
	"encoding/json"
	"fmt"
	"syscall/js"

	"github.com/shortertours/shortertours/site/live"
	"github.com/shortertours/shortertours/tsp"
)

func main() {
	js.Global().Set("tspCall", js.FuncOf(func(_ js.Value, args []js.Value) (reply any) {
		defer func() { // a panic would end the program for every later call
			if cause := recover(); cause != nil {
				reply = encode(nil, fmt.Errorf("%v", cause))
			}
		}()
		return encode(call(args[0].String(), []byte(args[1].String()), args[2]))
	}))
	select {}
}

func call(name string, request []byte, report js.Value) (any, error) {
	switch name {
	case "show":
		return with(request, live.Show)
	case "describe":
		return with(request, live.Describe)
	case "chart":
		return with(request, live.Chart)
	case "export":
		return with(request, live.Export)
	case "race":
		return with(request, func(s live.Setup) (live.Progress, error) {
			return live.Race(s, func(p live.Progress) { report.Invoke(encode(p, nil)) })
		})
	case "methods":
		var names []string
		for _, m := range tsp.Methods() {
			names = append(names, m.Name)
		}
		return names, nil
	}
	return nil, fmt.Errorf("unknown call %q", name)
}

func with[In, Out any](request []byte, f func(In) (Out, error)) (any, error) {
	var in In
	if err := json.Unmarshal(request, &in); err != nil {
		return nil, err
	}
	return f(in)
}

func encode(value any, err error) string {
	if err != nil {
		value = map[string]string{"error": err.Error()}
	} else {
		value = map[string]any{"value": value}
	}
	text, err := json.Marshal(value)
	if err != nil {
		return encode(nil, err)
	}
	return string(text)
}
