"""Thirteen months of a meter's usage: a bill's month, back to the same one a year before."""

from collections.abc import Iterable
from datetime import date

from msgspec import Struct

from meterlaw.facts.billing.bills import BillRecord
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import figure, total

_MONTHS = 13
# Reads that are 30 days apart put two bills in some months.
_MOST_BARS_IN_A_MONTH = 2


class Bar(Struct):
    month: str
    year: int
    # Absent for a month with no bill.
    figure: str | None = None
    # A share of the highest bar's height.
    height: float = 0
    estimated: bool = False


def bars(records: Iterable[BillRecord], meter: str | None, day: date) -> list[Bar]:
    """The last bar is that of the bill of this day."""
    last = _month_of(day)
    months: dict[int, list[BillRecord]] = {n: [] for n in range(last - _MONTHS + 1, last + 1)}
    for record in sorted(records, key=lambda each: (each.date, each.number)):
        if record.meter == meter and record.usage is not None:
            months.get(_month_of(record.date), []).append(record)
    groups = [
        (month, group, total(each.usage for each in group if each.usage))
        for month, bills in months.items()
        for group in ([[b] for b in bills] if 0 < len(bills) <= _MOST_BARS_IN_A_MONTH else [bills])
    ]
    highest = max(usage for _, _, usage in groups) or 1
    return [
        Bar(
            month=spoken(date(2000, month % 12 + 1, 1))[:3],
            year=month // 12,
            figure=figure(usage if usage < 100 else round(usage, 0)) if group else None,
            height=max(0, float(usage / highest)),
            estimated=any(each.estimated for each in group),
        )
        for month, group, usage in groups
    ]


def _month_of(day: date) -> int:
    return day.year * 12 + day.month - 1
