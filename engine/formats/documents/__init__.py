"""A file as JSON, YAML or a table, whatever it holds."""
