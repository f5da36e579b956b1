"""A first profile, guessed from the headers and codes of a utility's files."""
