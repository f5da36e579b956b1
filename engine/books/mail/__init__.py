"""Bills and letters as PDFs to put in window envelopes."""
