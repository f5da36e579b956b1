"""Force majeure: the days relieved, and the bills that they touch."""

from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Entry, Fact, Record, Value
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.conclusions import Decision, Objection
from meterlaw.facts.dates import Span


class Relief(Value):
    spans: tuple[Span, ...]
    percent: Decimal

    @property
    def days(self) -> int:
        return sum(span.days for span in self.spans)

    def days_of(self, bill: BillRecord) -> int:
        if (service := bill.service) is None:
            return 0
        return sum(span.days_within(service.start, service.end) for span in self.spans)


class Reliefs(Record):
    """The force majeure relief granted so far."""

    granted: tuple[Relief, ...]

    @property
    def spans(self) -> list[Span]:
        return [span for relief in self.granted for span in relief.spans]


class ReliefSought(Fact):
    """The days that the request could still relieve."""

    relief: Relief
    days_left: int
    working: str


class ReliefObjection(Objection):
    """Something stands in the way of force majeure relief."""

    precedence: ClassVar[tuple[str, ...]] = (
        *("not_written", "avoidable", "curtailment_too_small", "no_days_left"),
        *("curtailment_too_short", "cause_not_listed", "late_notice"),
    )


class HeldRelief(Entry):
    """Relief that is given only if a person approves it."""

    review: str
    relief: Relief

    @property
    def key(self) -> str:
        return self.review


class ReliefGranted(Fact):
    """Relief is given for these days."""

    relief: Relief


class Overlap(Fact):
    """A bill whose period has days of relief, and for each grant those days and the share."""

    bill: BillRecord
    period_days: int
    shares: tuple[tuple[int, Decimal], ...]


class ForceMajeureDecision(Decision):
    code: ClassVar[str] = "force_majeure"


class ScheduleChangeDecision(Decision):
    code: ClassVar[str] = "schedule_change"
