"""A reading over a span of local time."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from decimal import Decimal, localcontext
from typing import Literal, NamedTuple

from meterlaw.engine.formats.usage.units import BilledUnit
from meterlaw.facts.errors import Problem
from meterlaw.facts.money import ARITHMETIC, ZERO, plain

DAY = timedelta(days=1)
# Anything longer is a bill of its own.
LONGEST_SUMMED = timedelta(days=8)
# Days and bills are often an hour out where daylight saving begins or ends.
DAY_SLACK = timedelta(hours=2)
CLOCK_SLACK = timedelta(minutes=1)
SHORTEST_DAY = DAY - DAY_SLACK
_MOST_LISTED = 20

# A demand's quantity is in kW. A net reading is used where above zero, and sent back below it.
Flow = Literal["used", "net", "sent back", "demand"]


class Interval(NamedTuple):
    """Both moments have a fixed offset: they compare as instants, and show local dates."""

    start: datetime
    end: datetime
    quantity: Decimal
    unit: BilledUnit
    meter: str
    file: str
    line: int | None
    estimated: bool = False
    flow: Flow = "used"
    # The quantity by time-of-use period, under the file's own names.
    parts: tuple[tuple[str, Decimal], ...] = ()
    # The part that fell in the second pass of the hour that repeats in autumn.
    again: Decimal = ZERO

    @property
    def is_bill(self) -> bool:
        return self.end - self.start > LONGEST_SUMMED

    @property
    def in_days(self) -> bool:
        return self.end - self.start >= SHORTEST_DAY

    @property
    def first_day(self) -> date:
        return (self.start + DAY_SLACK if self.in_days else self.start).date()

    @property
    def day_after(self) -> date:
        if self.in_days:
            return (self.end + DAY_SLACK).date()
        return max((self.end - CLOCK_SLACK).date(), self.start.date()) + DAY

    def scaled(self, factor: Decimal) -> "Interval":
        parts = tuple((name, ARITHMETIC.multiply(each, factor)) for name, each in self.parts)
        return self._replace(quantity=ARITHMETIC.multiply(self.quantity, factor), parts=parts)

    def shown(self, moment: datetime) -> str:
        return f"{moment + DAY_SLACK:%Y-%m-%d}" if self.in_days else f"{moment:%Y-%m-%d %H:%M}"

    def remark(self, message: str, mend: str | None = None) -> Problem:
        return Problem(message, mend=mend, file=self.file, line=self.line)


@dataclass
class Remarks:
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)


def total_of(quantities: Iterable[Decimal]) -> Decimal:
    with localcontext(ARITHMETIC):
        return plain(sum(quantities, Decimal(0)))


def the_first(found: list[Problem], what: str) -> list[Problem]:
    if len(found) <= _MOST_LISTED:
        return found
    rest = found[_MOST_LISTED:]
    more = Problem(
        f"further {what} from here on: {len(rest):,}", file=rest[0].file, line=rest[0].line
    )
    return [*found[:_MOST_LISTED], more]
