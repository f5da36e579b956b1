"""Comparisons, for the terminal."""
