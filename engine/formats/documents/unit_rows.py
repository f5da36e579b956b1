"""Rows that dress a table: the units under its header, and rules across it."""

import re
from typing import Any

# As the fields of events and billed lines are measured.
_PLAIN = r"kwh|kw|therms?|ccf|\$|us ?\$|usd|dollars?|%|percent|days?|months?|hp|°? ?[fc]|psig?"
_SCALED = r"m?wh|m?w|dth|dekatherms?|mcf|cf|k?btu|mmbtu|cents?|¢|\$ ?000s?|k\$"
_FORMS = (
    r"[ymd]{1,4}([-/.][ymd]{1,4}){2}( h+:mm(:ss)?)?|h+:mm(:ss)?|date|time|text|id|code|name|number"
    r"|#|-+|n/a|units?|local|utc|min(utes)?|h(ours?)?|s(econds)?|y/n|yes/no|kvarh?|kva|\$/\w+"
)
_UNIT = re.compile(rf"(?i){_PLAIN}|{_SCALED}")
_ANY = re.compile(rf"(?i){_PLAIN}|{_SCALED}|{_FORMS}")
_BRACKETED = re.compile(r"\(([^\d()]*)\)|\[([^\d\[\]]*)\]")


def is_unit_row(cells: list[Any]) -> bool:
    filled = [cell for cell in cells if cell != ""]
    if not all(isinstance(cell, str) and len(cell) < 40 for cell in filled):
        return False
    known = all(_BRACKETED.fullmatch(cell) or _ANY.fullmatch(cell) for cell in filled)
    return known and any(
        _BRACKETED.fullmatch(cell) or _UNIT.fullmatch(cell) or "yy" in cell.lower()
        for cell in filled
    )


def is_rule(cells: list[Any]) -> bool:
    return all(isinstance(cell, str) and not cell.strip("-=_*~+ ") for cell in cells)


def bare_unit(cell: str) -> str:
    return cell.strip("()[] ").casefold()


def is_scaled(cell: str) -> bool:
    """Whether figures in this unit would have to be converted."""
    return bool(re.fullmatch(_SCALED, bare_unit(cell)))
