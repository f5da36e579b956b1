"""A made-up utility's export, with its profile."""
