"""The engine as an HTTP service. docs/service.md is the manual."""
