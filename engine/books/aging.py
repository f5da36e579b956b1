"""What an account owes on a date, by how long it has been past due."""

from bisect import bisect_left
from datetime import date
from decimal import Decimal, localcontext
from typing import NamedTuple, cast

from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.money import ARITHMETIC, ZERO
from meterlaw.facts.state import AccountState

# The most days past the due date in each column, from `not_due` to `days_61_90`.
_LAST_DAYS = (0, 30, 60, 90)


class Aging(NamedTuple):
    """The first six add up to `balance`."""

    not_due: Decimal = ZERO
    days_1_30: Decimal = ZERO
    days_31_60: Decimal = ZERO
    days_61_90: Decimal = ZERO
    days_over_90: Decimal = ZERO
    credit: Decimal = ZERO
    balance: Decimal = ZERO

    def plus(self, other: "Aging") -> "Aging":
        return Aging(*map(ARITHMETIC.add, self, other))


def age(state: AccountState, day: date) -> Aging:
    """The state must be that of the day: later events are not taken back."""
    return age_ledger(cast("Ledger", state.records.get(Ledger, Ledger())), day)


def age_ledger(ledger: Ledger, day: date) -> Aging:
    with localcontext(ARITHMETIC):
        owed = [ZERO] * (len(_LAST_DAYS) + 1)
        for item in ledger.dues:
            days_past = 0 if item.due is None else (day - item.due).days
            owed[bisect_left(_LAST_DAYS, days_past)] += item.amount
        # A budget plan's balance is not yet asked for, or else it is in the customer's favour.
        under_plan = ledger.plan_balance or ZERO
        owed[0] += max(under_plan, ZERO)
        credit = min(ZERO, under_plan) - ledger.held
        return Aging._make([*owed, credit, ledger.balance])
