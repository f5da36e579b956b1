"""Dates that can all be read both ways, and make more sense in the order that was not chosen."""

import re
from collections.abc import Iterable
from itertools import pairwise

from meterlaw.facts.dates import MONTHS_IN_YEAR

_BOTH_WAYS = re.compile(r"(\d\d?)([-/])(\d\d?)\2(\d{4}|\d\d)(?: 0?0:00(?::00)?| 12:00(?::00)? AM)?")


def seem_day_first(texts: Iterable[str]) -> tuple[str, str] | None:
    """Two of the dates, if month first makes them days apart or out of order, and day first not."""
    seen: dict[tuple[int, int, int], str] = {}
    for text in texts:
        if not (found := _BOTH_WAYS.fullmatch(text)):
            if text[:1].isdigit():
                return None
            continue  # a footnote
        first, second = int(found[1]), int(found[3])
        if max(first, second) > MONTHS_IN_YEAR:
            return None
        seen.setdefault((int(found[4]) % 100, first, second), text)
    days = [(a, (a[0], a[1], a[2] + 1)) for a in seen if (a[0], a[1], a[2] + 1) in seen]
    months = sum((year, first + 1, second) in seen for year, first, second in seen)
    # Monthly dates, read in the right order, leave few months without one.
    filled = [len({(each[0], each[at]) for each in seen}) for at in (1, 2)]
    if len(days) > months and filled[1] > filled[0]:
        return seen[days[0][0]], seen[days[0][1]]
    swapped = [(year, second, first) for year, first, second in seen]
    if _in_order(swapped) and not _in_order(list(seen)) and filled[1] >= filled[0]:
        return next(pairwise(seen.values()))
    return None


def _in_order(dates: list[tuple[int, int, int]]) -> bool:
    return sorted(dates) in (dates, dates[::-1])
