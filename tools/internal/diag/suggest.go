package diag

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Suggest returns `; did you mean "x"?` for the known name nearest to a
// mistyped one, or "" when none is near.
func Suggest(typed string, known []string) string {
	best, least := "", 2*(len(typed)/3+2)
	for _, name := range slices.Sorted(slices.Values(known)) {
		d := 2 * levenshtein.ComputeDistance(strings.ToLower(typed), strings.ToLower(name))
		if len(name) == len(typed) {
			d-- // two letters in the wrong order are the likelier slip
		}
		if d < least {
			best, least = name, d
		}
	}
	if best == "" {
		return ""
	}
	return fmt.Sprintf("; did you mean %q?", best)
}
