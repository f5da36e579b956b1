"""The items that move an account's balance: charges, payments, and payments taken back."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from meterlaw.engine.explain.casefile import Applied, Case, Fields
from meterlaw.engine.explain.wording import words

PAYMENT, WITHDRAWAL = "payment", "payment_withdrawn"
_METHODS = {"ach": "ACH"}


@dataclass(frozen=True, slots=True)
class Item:
    date: date
    # A charge's code, `PAYMENT` or `WITHDRAWAL`.
    code: str
    description: str
    # What it adds to the balance.
    amount: Decimal
    outcome: Fields
    applied: Applied

    @property
    def id(self) -> str:
        return str(self.outcome["id"])

    @property
    def payment(self) -> str:
        """The id of the payment that the event made, took back or reinstated."""
        return str(self.applied.event.get("payment", self.applied.id))


def name_of(case: Case) -> str:
    """Scenarios often share their accounts' names."""
    return case.account if case.scenario is None else f"{case.account} (scenario {case.scenario})"


def items_of(case: Case, as_of: date = date.max) -> list[Item]:
    """By date, and within a day as they were made."""
    made: dict[str, Item] = {}
    payments: dict[str, Item] = {}
    for applied in case.events:
        for item in _items(applied, made, payments):
            made[item.id] = item
            if item.code == PAYMENT:
                payments.setdefault(item.payment, item)
    return sorted((each for each in made.values() if each.date <= as_of), key=lambda i: i.date)


def _items(applied: Applied, earlier: dict[str, Item], payments: dict[str, Item]) -> Iterator[Item]:
    event = applied.event
    paid = payments.get(event.get("payment", ""))
    withdrawn = [each for each in applied.outcomes if each["code"] == WITHDRAWAL]
    if paid and event["type"] == "payment_returned" and not withdrawn:
        # The first release stored no outcome for a return.
        withdrawn = [{"id": f"{paid.id}:returned", "amount": -paid.amount, "reason": "returned"}]
    for outcome in withdrawn:  # before the fee, as its own `balance` is
        what = f"Payment{f' of {paid.date}' if paid else ''} {outcome['reason']}"
        yield Item(applied.date, WITHDRAWAL, what, Decimal(outcome["amount"]), outcome, applied)
    for outcome in applied.outcomes:
        if outcome["kind"] == "charge":
            undone = earlier.get(outcome.get("reverses", ""))
            # A payment that came late can undo a charge that is dated after it.
            day = max(applied.date, undone.date) if undone else applied.date
            what = _described(outcome, event, undone)
            yield Item(day, outcome["code"], what, Decimal(outcome["amount"]), outcome, applied)
        elif outcome["code"] == "payment_applied":
            method = event.get("method", "check")
            what = f"Payment, {_METHODS.get(method, method)}"
            what = f"Payment of {paid.date} reinstated" if paid else what
            yield Item(applied.date, PAYMENT, what, -Decimal(outcome["amount"]), outcome, applied)


def _described(charge: Fields, event: Fields, undone: Item | None) -> str:
    details = [str(charge[field]) for field in ("name", "period") if field in charge]
    if charge["code"] == "other_charge" and "description" in event:
        details.append(event["description"])
    if charge.get("block", 1) > 1:
        details.append(f"block {charge['block']}")
    if "bill_date" in charge:
        details.append(f"bill of {charge['bill_date']}")
    if undone:
        details.append(f"{words(undone.code)} of {undone.date}")
    return ", ".join([titled(charge["code"]), *details])


def titled(code: str) -> str:
    spelled = words(code)
    return spelled[:1].upper() + spelled[1:]
