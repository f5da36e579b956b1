"""Statements, aging, the journal and printed mail: readers of outcomes, trace and state."""
