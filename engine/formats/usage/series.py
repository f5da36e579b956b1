"""Readings of one quantity at one meter, as a download gives them."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from functools import cached_property
from statistics import median_low

from meterlaw.engine.formats.usage.intervals import DAY, DAY_SLACK, LONGEST_SUMMED, Flow, Interval
from meterlaw.facts.errors import InputError


class NoUsage(InputError):
    """The file is sound, but holds nothing to bill."""


Span = tuple[datetime, datetime]


@dataclass(eq=False)
class Series:
    intervals: list[Interval]
    # None where the file does not say, and the values must show it.
    flow: Flow | None
    # For messages, such as "the column 'Net'".
    name: str
    # Among others like it: its section's name, or the option that leaves it out.
    choice: str = ""
    from_register: bool = False

    @cached_property
    def step(self) -> int:
        """The usual length of a reading in seconds, with all days alike, and all bills."""
        usual = median_low(each.end - each.start for each in self.intervals)
        usual = LONGEST_SUMMED if usual > LONGEST_SUMMED else usual
        usual = DAY if abs(usual - DAY) <= DAY_SLACK else usual
        return int(usual.total_seconds())

    @cached_property
    def by_span(self) -> dict[Span, Decimal]:
        return {(each.start, each.end): each.quantity for each in self.intervals}
