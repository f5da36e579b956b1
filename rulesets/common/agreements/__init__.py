"""Time-payment agreements."""
