"""A read's figures by time-of-use period, in one cell or in a column for each period."""

import re
from typing import Any

from meterlaw.engine.formats.documents.json_documents import read_json_line
from meterlaw.engine.formats.values.words import Unreadable, shown
from meterlaw.facts.errors import InputError

_BY_PERIOD = ("usage_by_period", "demand_by_period")
_COLUMN = re.compile(r"(?i)(usage|demand)[ _-]?by[ _-]?period[ _]*[.:(\[ _] *([^()\[\]]+?) *[)\]]?")
# A comma parts two periods only where a name follows it, and not the rest of a number.
_BETWEEN = re.compile(r"[;|\n]|,(?=\s*[^\d\s])")


def period_column(header: str) -> str | None:
    """`Usage by period (peak)` is `usage_by_period.peak`."""
    found = _COLUMN.fullmatch(header[:250])
    return f"{found[1].lower()}_by_period.{found[2]}" if found else None


def gather_periods(fields: dict[str, Any]) -> None:
    """Raises `Unreadable` for a cell that holds no such figures."""
    for name in _BY_PERIOD:
        if isinstance(fields.get(name), str):
            fields[name] = _figures(fields[name])
        for column in [each for each in fields if each.startswith(f"{name}.")]:
            figures, period = fields.setdefault(name, {}), column.partition(".")[2]
            if not isinstance(figures, dict) or period in figures:
                raise Unreadable(f"the period {shown(period)} is given twice", "Keep one.")
            figures[period] = fields.pop(column)


def _figures(text: str) -> dict[str, Any]:
    if text.startswith('{"'):
        try:
            return dict(read_json_line(text))
        except InputError:
            pass
    figures = {}
    for pair in filter(str.strip, _BETWEEN.split(text.strip("{}"))):
        name, _, figure = (each.strip(" '\"") for each in pair.replace("=", ":").rpartition(":"))
        if not name or name in figures:
            mend = "Write each period once, as peak=100; off_peak=300."
            raise Unreadable(f"{shown(text)} is not a figure for each period", mend)
        figures[name] = figure
    return figures
