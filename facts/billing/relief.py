"""Force majeure: the days relieved, and the bills that they touch."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Entry, Fact, Record, Value
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.postings import Posting
from meterlaw.facts.billing.rating import Job
from meterlaw.facts.billing.requests import RequestDecision
from meterlaw.facts.conclusions import Charge, Decision, Objection
from meterlaw.facts.dates import Span


class Relief(Value):
    spans: tuple[Span, ...]
    percent: Decimal

    @property
    def days(self) -> int:
        return sum(span.days for span in self.spans)

    def days_within(self, spans: Iterable[Span]) -> int:
        return sum(own.days_within(span.start, span.end) for span in spans for own in self.spans)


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


class Overlap(Job):
    """A period has days of one grant of relief."""

    relief: Relief
    days: int
    # Grants are credited in the order in which they were made.
    turn: int


class IssuedBillRelief(Charge, Posting):
    """Relief on a bill that is already issued, with the riders and taxes that fall with it."""

    code: ClassVar[str] = "force_majeure_credit"
    internal: ClassVar[tuple[str, ...]] = ("label",)

    bill_date: date
    label: str

    def enter(self, books: Books) -> None:
        """A budget plan takes in only what a bill from before it does not need."""
        own = [due for due in books.dues if (due.billed, due.kind) == (self.bill_date, "charges")]
        on_plan = books.plan_balance is not None
        books.charge(-books.cancel(-self.amount, own) if on_plan else self.amount)


class ForceMajeureDecision(RequestDecision):
    code: ClassVar[str] = "force_majeure"


class ScheduleChangeDecision(Decision):
    code: ClassVar[str] = "schedule_change"
