"""Whether service may be cut off for non-payment: the question, its conditions and its answer."""

from datetime import date
from decimal import Decimal
from typing import ClassVar, TypeVar

from meterlaw.facts.base import Entry, Fact, Record
from meterlaw.facts.conclusions import Decision, Objection
from meterlaw.facts.events.disconnection import WeatherKind

_Bar = TypeVar("_Bar", bound="Bar")


class Question(Fact):
    """The state's conditions for a disconnection are to be checked today."""

    working: str


class ApprovalToCheck(Question):
    """A person approves a disconnection that was left to one."""


class Undecided(Question):
    """The question gets a decision."""


class Asked(Undecided):
    """The company asks whether it may disconnect."""


class AfterFailedPayment(Undecided):
    """The time to make good a failed payment has run out."""


class RuleNotHeld(Fact):
    """We do not hold the rule that would answer the request."""

    text: str


class PendingRequest(Record):
    """A request to disconnect came too early, and a tick from this day on asks again."""

    earliest: date

    @property
    def wakes_on(self) -> date:
        return self.earliest


class Check(Fact):
    """One condition of a disconnection, and what was found. Another rule judges it."""

    needs: str
    source: str
    found: str

    def bar(self, kind: type[_Bar], reason: str, found: str | None = None) -> _Bar:
        return kind(reason=reason, text=found or self.found, unmet=self.needs)


class AgreementCheck(Check):
    running: bool
    past_due: Decimal


class ArrearsCheck(Check):
    past_due: Decimal
    balance: Decimal


class DisputeCheck(Check):
    open: int


class NoticeCheck(Check):
    # The first day that the notice allows. Absent where there is no notice that counts.
    first_day: date | None


class WeatherCheck(Check):
    """Whether a moratorium holds today."""


class MedicalCheck(Check):
    certified: bool


class DayCheck(Check):
    weekday: str
    holiday: str | None
    next_days_holiday: str | None


class Bar(Objection):
    """A condition is not met."""

    precedence: ClassVar[tuple[str, ...]] = (
        *("current_agreement", "nothing_past_due", "dispute_open", "no_notice"),
        *("notice_period", "severe_weather", "day_not_allowed"),
    )

    # What its check `needs`.
    unmet: str


class Prohibition(Bar):
    """Time alone does not lift it."""


class Wait(Bar):
    """It ends on a day that is known."""


class Doubt(Bar):
    """A person must judge it."""


class ConditionResult(Fact):
    """A condition, met or not, with its dates and its source."""

    working: str


class ClearDay(Fact):
    """The first day from today on that no notice period, moratorium or calendar rule forbids."""

    day: date
    working: str


class Postponed(Fact):
    """The request must wait for a later day."""

    working: str


class Duties(Fact):
    """What the company must still do before it disconnects, which no event shows."""

    listed: str


class Dispute(Entry):
    event: str
    opened: date
    closed: date | None = None

    @property
    def key(self) -> str:
        return self.event

    def open_on(self, day: date) -> bool:
        return self.opened <= day and (self.closed is None or day < self.closed)


class DisputeRaised(Fact):
    """This event opens a dispute."""

    date: date


class CertificateFiled(Fact):
    """This event puts a medical certificate on the account."""


class EarlyStart(Fact):
    """The moratorium begins some days before the weather."""

    days: int


class Moratorium(Fact):
    """Severe weather forbids a disconnection from `first` through `last`."""

    kind: WeatherKind
    first: date
    last: date
    working: str


class MoratoriumRecord(Entry):
    event: str
    moratorium: Moratorium

    @property
    def key(self) -> str:
        return self.event


class WeatherHarmless(Fact):
    """This weather does not stop this kind of service from being disconnected."""

    working: str


class DisconnectionDecision(Decision):
    code: ClassVar[str] = "disconnection"

    earliest: date | None = None
