"""The page's template, styles and scripts. `page.py` joins them into one file."""
