"""The three kinds of fact that leave the engine as outcomes, and where notices go."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import ClassVar, Literal, TypeVar

from msgspec.structs import force_setattr

from meterlaw.facts.base import Entry, Fact
from meterlaw.facts.money import CENT, cents
from meterlaw.facts.outcomes import Kind, Recipient, Verdict

_Objection = TypeVar("_Objection", bound="Objection")


class Conclusion(Fact):
    kind: ClassVar[Kind]
    code: ClassVar[str]
    # Fields that serve other rules and are no part of the outcome.
    internal: ClassVar[tuple[str, ...]] = ()

    text: str

    @property
    def issued(self) -> bool:
        return True


class Charge(Conclusion):
    """`text` gives the arithmetic. The amount is in whole cents, and negative for a credit."""

    kind: ClassVar[Kind] = "charge"

    amount: Decimal

    def __post_init__(self) -> None:
        amount = self.amount
        if type(amount) is not Decimal or not amount.same_quantum(CENT):
            if not isinstance(amount, Decimal | int) or cents(Decimal(amount)) != amount:
                raise ValueError(f"the amount {amount!r} is no Decimal of whole cents: use cents()")
            force_setattr(self, "amount", cents(Decimal(amount)))

    @property
    def issued(self) -> bool:
        return bool(self.amount)


class Notice(Conclusion):
    kind: ClassVar[Kind] = "notice"

    internal: ClassVar[tuple[str, ...]] = ("working",)

    recipients: tuple[Recipient, ...] = ("customer",)
    # The arithmetic of a figure that the notice is the first to give.
    working: str | None = None


class Decision(Conclusion):
    kind: ClassVar[Kind] = "decision"

    result: Verdict
    reason: str | None = None


class Objection(Fact):
    """An exception that holds. The general rule stands `unless` one of its kind."""

    # Where several hold, the first of these reasons is given. One that is not listed comes last.
    precedence: ClassVar[tuple[str, ...]] = ()

    result: Literal["ineligible", "review"] = "ineligible"
    reason: str
    text: str


def weightiest(objections: Iterable[_Objection]) -> _Objection:
    """The one that decides: ineligible comes before review, and then its kind's precedence."""

    def weight(objection: Objection) -> tuple[bool, int, str]:
        order, reason = objection.precedence, objection.reason
        return objection.result == "review", (*order, reason).index(reason), reason

    return min(objections, key=weight)


class Routing(Fact):
    """This event's notices to the customer also go to someone else, or go to them instead."""

    recipient: Recipient
    instead: bool = False


class OpenReview(Entry):
    """A `review` decision that nobody has answered. The engine keeps one for each."""

    outcome: str
    code: str
    reason: str | None
    clause: str
    date: date

    @property
    def key(self) -> str:
        return self.outcome
