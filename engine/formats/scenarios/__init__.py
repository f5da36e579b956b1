"""Scenario files: events, prices and what is expected of them."""
