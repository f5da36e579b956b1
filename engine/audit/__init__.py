"""A utility's books against the rules."""
