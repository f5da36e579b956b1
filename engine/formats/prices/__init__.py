"""Price files, and the rate records that they name."""
