"""What a long command needs of its process: signals, progress and whole output files."""
