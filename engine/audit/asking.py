"""Questions put to the rules: an account replayed with an event added or a choice changed."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from functools import cache
from typing import Any

from meterlaw.engine.explain.casefile import Applied, Case
from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.registry import find_tariff
from meterlaw.engine.inference.step import step
from meterlaw.facts.errors import InputError
from meterlaw.facts.prices import Policy
from meterlaw.facts.state import AccountState

# More than any account pays off, and older than any grace.
_LARGE_DEBT = Decimal("100000000.00")
_LONG_AGO = timedelta(days=366)


class Replay:
    """One account from its opening. A refusal raises `InputError`."""

    def __init__(self, case: Case, *, in_debt: bool = False) -> None:
        """With `in_debt`, the account opens owing a large sum that is long past due."""
        self._case = case
        self._state: AccountState | None = None
        self._added = 0
        opening = case.events[0]
        self._prices = opening.prices
        self.apply(opening)
        if in_debt:
            old = opening.date - _LONG_AGO
            self.add("balance_brought_forward", opening.date, amount=_LARGE_DEBT, bill_date=old)

    def apply(self, applied: Applied, prices: PriceBook | None = None) -> Applied:
        self._prices = prices or applied.prices
        done = step(self._state, applied.model, self._prices)
        self._state = done.state
        return Applied.of_step(done, self._prices)

    def add(self, kind: str, day: date, prices: PriceBook | None = None, **fields: Any) -> Applied:
        self._added += 1
        named = {"id": f"audit question {self._added}", "account": self._case.account}
        event = parse_event({"type": kind, "date": day, **named, **fields})
        done = step(self._state, event, prices or self._prices)
        self._state = done.state
        return Applied.of_step(done, self._prices)

    def through(self, events: Sequence[Applied]) -> Iterator[Applied]:
        return (self.apply(each) for each in events if each is not self._case.events[0])


def after(
    case: Case, events: Sequence[Applied], kind: str, day: date, *, in_debt: bool = False
) -> Applied | None:
    """What an added event gives after these. None where the rules refuse the story."""
    try:
        replay = Replay(case, in_debt=in_debt)
        for _ in replay.through(events):
            pass
        return replay.add(kind, day)
    except InputError:
        return None


def if_in_debt(case: Case) -> list[Applied]:
    """The account as far as the rules accept it, had it opened deep in arrears."""
    told: list[Applied] = []
    with suppress(InputError):
        told.extend(Replay(case, in_debt=True).through(case.events))
    return told


def at_shortest_terms(case: Case) -> dict[str, Applied]:
    """Each event by its id, had the company allowed as few days to pay as it may."""
    if all(shortest_terms(each.prices, case.tariff) is each.prices for each in case.events):
        return {each.id: each for each in case.events}
    told: dict[str, Applied] = {}
    with suppress(InputError):
        replay = Replay(case)
        for each in case.events[1:]:
            told[each.id] = replay.apply(each, shortest_terms(each.prices, case.tariff))
    return told


@cache
def shortest_terms(prices: PriceBook, tariff: str) -> PriceBook:
    """A tariff that states no least time is held to the company's own."""
    limits = find_tariff(tariff).additions["policy"].model_json_schema()["properties"]
    least = limits.get("due_days", {}).get("minimum")
    if least is None or all(
        each.policy["due_days"].value == least for each in prices.sheets(tariff)
    ):
        return prices
    return prices.with_policy(Policy(due_days=least))
