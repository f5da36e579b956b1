"""Late charges, and their reversal."""
