"""The name by which a command line means standard input or output."""

STANDARD_STREAM = "-"
