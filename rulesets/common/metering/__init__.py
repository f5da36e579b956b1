"""Periods, usage, demand and estimates."""
