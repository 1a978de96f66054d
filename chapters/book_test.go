package chapters_test

import (
	"testing"

	"github.com/shortertours/shortertours/tools/booktest"
)

func TestEveryChapterIsTangled(t *testing.T) { booktest.AllTangled(t) }
