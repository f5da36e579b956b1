"""Why an outcome happened, and why one did not."""
