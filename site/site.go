// Package site holds the templates, styles and scripts of the rendered book.
// They are embedded, so the book command works wherever it is installed.
package site

import "embed"

// Files holds templates/, and assets/, which is copied to the site as it is.
//
//go:embed templates assets
var Files embed.FS
