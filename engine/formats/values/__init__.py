"""One value as people write it: numbers, dates and words."""
