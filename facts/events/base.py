"""What every event has, and the kinds that decide when one may be applied."""

from typing import ClassVar

from meterlaw.facts.fields import (
    Date,
    Identifier,
    Input,
)
from meterlaw.facts.patterns import Pattern, pattern

# The rank of an event about a bill of its own day, which it has to follow.
AFTER_BILLS = 3


class Event(Input):
    type: str
    date: Date
    id: Identifier | None = None
    account: Identifier | None = None

    # Within one day of one input, events apply in this order, and then as given.
    rank_in_day: ClassVar[int] = 1
    # True where a tariff with no rule for the event may pass it over. Otherwise it is refused.
    only_informs: ClassVar[bool] = False
    # True where an event that gives no outcome can only have met a gap in its tariff.
    needs_outcome: ClassVar[bool] = False

    @property
    def rank(self) -> int:
        return self.rank_in_day

    @classmethod
    def where(cls, **tests: object) -> Pattern:
        return pattern(cls, tests)


class AmendsBilling(Event):
    """An event that would have changed any bill issued after its date."""


class NeedsService(AmendsBilling):
    """An event that has no meaning once service has ended."""


class TakesOver(Event):
    """An event that brings an account's past from another system, before its first own bill."""


class BillingEvent(AmendsBilling):
    """An event that closes a billing period."""

    rank_in_day: ClassVar[int] = 2


def at_most_one(model: Input, *names: str) -> None:
    given = [name for name in names if getattr(model, name) is not None]
    if len(given) > 1:
        raise ValueError(f"{' and '.join(given)} cannot both be given: keep one of them")


def in_order(model: Input, earlier: str, later: str) -> None:
    first, second = getattr(model, earlier), getattr(model, later)
    if first is not None and second is not None and first > second:
        raise ValueError(f"{earlier} {first} is after {later} {second}: correct one of them")
