package diag

import (
	"fmt"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Suggest returns `; did you mean "x"?` for the known name nearest to a
// mistyped one, or "" when none is near.
func Suggest(typed string, known []string) string {
	best, least := "", len(typed)/3+2
	for _, name := range known {
		d := levenshtein.ComputeDistance(strings.ToLower(typed), strings.ToLower(name))
		if d < least || d == least && name < best {
			best, least = name, d
		}
	}
	if best == "" {
		return ""
	}
	return fmt.Sprintf("; did you mean %q?", best)
}
