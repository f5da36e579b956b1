"""Explanations, for the terminal."""
