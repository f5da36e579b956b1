"""Which of a download's series are consumption. Nothing is counted twice, or left out unsaid."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from statistics import median_low

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.usage.intervals import DAY, LONGEST_SUMMED, Interval
from meterlaw.facts.errors import Problem


@dataclass
class Series:
    """Readings of one quantity at one meter."""

    intervals: list[Interval]
    # "used", "net" or "sent back".
    flow: str
    # False where the file calls the values something other than each interval's own usage.
    sums: bool = True

    @cached_property
    def step(self) -> int:
        """The usual length of a reading in seconds, with all days alike, and all bills."""
        usual = median_low(each.end - each.start for each in self.intervals)
        usual = LONGEST_SUMMED if usual > LONGEST_SUMMED else DAY if usual > DAY * 0.9 else usual
        return int(usual.total_seconds())

    @cached_property
    def span(self) -> tuple[int, int]:
        first = min(each.first_day for each in self.intervals)
        return first.toordinal(), max(each.day_after for each in self.intervals).toordinal()

    @property
    def kind(self) -> tuple[str, str, int]:
        return self.flow, self.intervals[0].unit, self.step


def consumption(found: list[Series], file: InputFile, problems: list[Problem]) -> list[Interval]:
    # By meter, fuel and kind of series: the days that are taken.
    taken: dict[tuple[str, bool], dict[tuple[str, str, int], tuple[int, int]]] = {}
    intervals: list[Interval] = []
    for series in sorted((each for each in found if each.intervals), key=_preference):
        first, (start, end) = series.intervals[0], series.span
        spans = taken.setdefault((first.meter, first.unit == "kWh"), {})
        if series.flow == "sent back":
            intervals += (
                e._replace(quantity=abs(e.quantity), flow="sent back") for e in series.intervals
            )
        elif not series.sums and _is_a_register(series.intervals):
            file.warn(
                "these readings are a register's, not usage, and are not billed", None, first.line
            )
        elif any(kind != series.kind and a < end and start < b for kind, (a, b) in spans.items()):
            message = "these readings cover days that another series has, and are not billed"
            file.warn(message, line=first.line)
        else:
            before = spans.get(series.kind, series.span)
            spans[series.kind] = min(before[0], start), max(before[1], end)
            if not series.sums:
                message = "these readings are not marked as usage by interval, but were read so"
                file.warn(message, line=first.line)
            intervals += _never_negative(series, problems)
    return intervals


def _preference(series: Series) -> tuple[int, ...]:
    """Delivered before net, therms before ccf, the longer history, and then bills before hours."""
    start, end = series.span
    in_ccf = series.intervals[0].unit == "ccf"
    return not series.sums, series.flow != "used", in_ccf, start - end, -series.step


def _is_a_register(intervals: list[Interval]) -> bool:
    """It rises, but for a rollover."""
    values = [each.quantity for each in sorted(intervals, key=lambda each: each.start)]
    return sum(before > after for before, after in pairwise(values)) <= 1 + len(values) // 50


def _never_negative(series: Series, problems: list[Problem]) -> list[Interval]:
    negative = [each for each in series.intervals if each.quantity < 0]
    sent = [each._replace(quantity=-each.quantity, flow="sent back") for each in negative]
    if series.flow != "net":
        mend = "Correct it: usage that is delivered is never below zero."
        problems += (
            Problem(f"{each.quantity} is negative", "usage", mend, line=each.line)
            for each in negative
        )
    return [
        e._replace(quantity=Decimal(0)) if e.quantity < 0 else e for e in series.intervals
    ] + sent
