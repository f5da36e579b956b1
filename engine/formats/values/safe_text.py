"""Users' text stays text in a terminal and in a spreadsheet."""

import re

# Control characters but the line feed, and the marks that reorder or break a line.
_ACTIVE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_NUMBER = re.compile(r"-?\d+(\.\d+)?")


def for_terminal(text: str, *, one_line: bool = False) -> str:
    """Control characters are shown by their codes, as `\\x1b`."""
    shown = _ACTIVE.sub(lambda found: found[0].encode("unicode_escape").decode(), text)
    return shown.replace("\n", "\\n") if one_line else shown


def for_spreadsheet(cell: str) -> str:
    """A cell that would be taken for a formula gets a leading apostrophe. Numbers stay numbers."""
    shown = for_terminal(cell)  # a CSV is often printed
    if shown.lstrip().startswith(("=", "+", "-", "@")) and not _NUMBER.fullmatch(shown):
        return f"'{shown}"
    return shown
