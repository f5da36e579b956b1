"""What the first release did not keep of a bill: what it stands at, and its reading."""
