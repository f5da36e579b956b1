"""An account's ledger as it stood on a past date."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from itertools import takewhile

from meterlaw.engine.books.items import Item
from meterlaw.engine.books.records import ledger_after
from meterlaw.engine.explain.casefile import Applied, Case
from meterlaw.facts.billing.ledger import Credit, Due, Ledger
from meterlaw.facts.money import ZERO, total


def ledger_on(case: Case, items: Sequence[Item], day: date) -> Ledger:
    """`items` are those up to the day."""
    in_order = list(takewhile(lambda each: each.date <= day, case.events))
    ledger = ledger_after(in_order)
    for place, applied in enumerate(case.events[len(in_order) :], len(in_order)):
        if moved := total(item.amount for item in items if item.applied is applied):
            added = _added_by(case.events[: place + 1], moved) if moved > 0 else []
            ledger = _with_late_arrival(ledger, added, max(-moved, ZERO))
    return ledger


def _added_by(events: Sequence[Applied], amount: Decimal) -> list[Due]:
    """An amount that the last event added, with the due dates that the ledger gave it."""
    before, after = ledger_after(events[:-1]), ledger_after(events)
    added = []
    for due in dict.fromkeys(each.due for each in after.dues if each.due):
        was, now = (total(d.amount for d in each.dues if d.due == due) for each in (before, after))
        if (part := min(now - was, amount)) > 0:
            added.append(Due(number=0, event=events[-1].id, amount=part, due=due))
            amount -= part
    return [*added, Due(number=0, event=events[-1].id, amount=amount)]


def _with_late_arrival(ledger: Ledger, added: list[Due], paid: Decimal) -> Ledger:
    """No stored ledger holds an event without the later ones that reached the store before it."""
    held, dues = ledger.held + paid, []
    for due in sorted([*ledger.dues, *added], key=lambda each: each.due or date.max):
        settled = min(held, due.amount)
        held -= settled
        dues.append(due.but(amount=due.amount - settled))
    return ledger.but(dues=tuple(dues), credits=(Credit(amount=held),))
