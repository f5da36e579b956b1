"""A case applied again: as it was, for its working memory, or with something changed."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from meterlaw.engine.explain.casefile import Applied, Case, Fields
from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.step import Step, step
from meterlaw.facts.errors import InputError
from meterlaw.facts.events import Event
from meterlaw.facts.state import AccountState


def as_recorded(case: Case) -> Iterator[tuple[Applied, Step]]:
    """Each event at the prices that it had, under the installed rules.

    An event that earlier rules took and these refuse is passed over: `verify` lists it.
    """
    state = None
    for applied in case.events:
        try:
            done = step(state, applied.model, applied.prices)
        except InputError as error:
            if state is not None:
                continue
            raise error.at(f"under the installed rules, stored event {applied.id}") from None
        state = done.state
        yield applied, done


def supposing(case: Case, event_type: str, day: str) -> tuple[Applied, Step]:
    """What an event with no particulars would have given, after all those up to its day."""
    known = [each for each in case.events if each.event["date"] <= day]
    *_, (last, before) = as_recorded(replace(case, events=known))
    named = {"id": f"supposed on {day}", "account": case.account}
    done = step(before.state, parse_event({"type": event_type, "date": day, **named}), last.prices)
    return Applied.of_step(done, last.prices), done


def _asked(outcome: Fields) -> Decimal | None:
    """What a bill or a corrected bill asks the customer to pay."""
    field = {"bill": "amount_due", "underbilling_charge": "amount"}.get(outcome["code"])
    return Decimal(outcome[field]) if field else None


def full_payments(case: Case) -> dict[str, str]:
    """Each payment that was just what an unpaid bill before it asked, with that bill's event."""
    found: dict[str, str] = {}
    unpaid: dict[Decimal, str] = {}
    for applied in case.events:
        if applied.event["type"] == "payment":
            if bill := unpaid.pop(Decimal(applied.event["amount"]), None):
                found[applied.id] = bill
        elif undone := found.get(applied.event.get("payment", "")):
            paid = next(each for each in case.events if each.id == applied.event["payment"])
            unpaid[Decimal(paid.event["amount"])] = undone
        for outcome in applied.outcomes:
            if asked := _asked(outcome):
                unpaid[asked] = applied.id
    return found


def made_up(payments: dict[str, str]) -> dict[str, str]:
    """Those that the replay of a usage download added."""
    return {paid: bill for paid, bill in payments.items() if paid == f"paid-{bill}"[:200]}


class Retelling:
    """A case's events under other prices or rules. A refused event changes nothing."""

    def __init__(self, refit: dict[str, str]) -> None:
        """The payments in `refit` pay whatever their bills now ask."""
        self._refit = refit
        self._asked: dict[str, Decimal] = {}
        self._state: AccountState | None = None
        self.refitted = 0

    def apply(self, event: Event, prices: PriceBook) -> Step:
        asked = self._asked.get(self._refit.get(str(event.id), ""))
        if asked and asked != getattr(event, "amount", None):
            event = event.model_copy(update={"amount": asked})
            self.refitted += 1
        done = step(self._state, event, prices)
        self._state = done.state
        for row in done.rows:
            if (asked := _asked(row)) is not None:
                self._asked[row["event"]] = asked
        return done
