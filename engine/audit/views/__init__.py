"""An audit, for the terminal and for a spreadsheet."""
