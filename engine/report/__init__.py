"""The auditor's report: its data, and the one HTML file that shows it."""
