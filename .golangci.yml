version: "2"
linters:
  default: standard
  enable: [copyloopvar, errorlint, nolintlint, unconvert]
  exclusions:
    generated: disable # tangled code is the product
formatters:
  enable: [gofmt]
  exclusions:
    generated: disable
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
