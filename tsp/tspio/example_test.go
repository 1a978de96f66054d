package tspio_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tspio"
)

func Example() {
	const stops = `name,lat,lon
Paris,48.857,2.352
Rome,41.903,12.496
Berlin,52.520,13.405
Madrid,40.417,-3.704`
	in, err := tspio.Read(strings.NewReader(stops), "stops.csv", tspio.Options{})
	if err != nil {
		log.Fatal(err)
	}
	r, err := tsp.Solve(context.Background(), in.Problem, tsp.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.0f km\n", in.Length(r.Tour))
	if err := in.WriteCSV(os.Stdout, r.Tour); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 4477 km
	// name,lat,lon
	// Paris,48.857,2.352
	// Berlin,52.520,13.405
	// Rome,41.903,12.496
	// Madrid,40.417,-3.704
}
