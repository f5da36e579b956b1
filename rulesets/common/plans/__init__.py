"""Budget (equal payment) plans."""
