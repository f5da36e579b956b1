"""Bills that follow their reads, where the reads look wrong. A lead is no legal finding."""
