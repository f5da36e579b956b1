"""What the first release's ledger did not keep: each charge, and when items were deferred."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, cast

from msgspec.structs import replace

from meterlaw.facts.billing.entries import ChargeRecord
from meterlaw.facts.billing.ledger import CreditSpent, Due, Ledger
from meterlaw.facts.billing.payments import PaymentRecord, ReturnedPaymentCharge
from meterlaw.facts.money import ZERO
from meterlaw.facts.state import AccountState

Fields = Mapping[str, Any]
Past = Sequence[tuple[Fields, Sequence[Fields]]]


def with_full_ledger(state: AccountState, past: Past) -> AccountState:
    """A store has every charge. An exported state shows only those for returned payments."""
    charges = {
        each.key: each for each in (_from_outcomes(past) if past else _return_charges(state))
    }
    if charges:
        state = replace(state, history={**state.history, ChargeRecord: charges})
    agreed = [date.fromisoformat(e["date"]) for e, _ in past if e["type"] == "time_payment_agreed"]
    if not agreed:
        return state
    ledger = cast("Ledger", state.records[Ledger])
    dues = tuple(_as_deferred(due, agreed) for due in ledger.dues)
    return replace(state, records={**state.records, Ledger: ledger.but(dues=dues)})


def _as_deferred(due: Due, agreed: list[date]) -> Due:
    """An item kept its first due date even where it was deferred before that day had passed."""
    first, billed = due.first_due, due.billed
    in_time = first and billed and any(billed <= day <= first for day in agreed)
    return due.but(first_due=None) if in_time else due


def _from_outcomes(past: Past) -> Iterator[ChargeRecord]:
    on_plan = False
    for _, outcomes in past:
        codes = {each["code"] for each in outcomes}
        on_plan = (on_plan or "budget_amount" in codes) and "budget_plan_ended" not in codes
        amounts = [
            (each["code"], Decimal(each["amount"]) if each["kind"] == "charge" else ZERO)
            for each in outcomes
        ]
        if any(amount for _, amount in amounts):
            event, day = outcomes[0]["event"], date.fromisoformat(outcomes[0]["date"])
            yield ChargeRecord.of(event, day, amounts, on_plan=on_plan)


def _return_charges(state: AccountState) -> Iterator[ChargeRecord]:
    """The fees are dated by the returns, where there is one of each."""
    payments = cast("list[PaymentRecord]", [*state.history.get(PaymentRecord, {}).values()])
    returned = [each for each in payments if each.returned]
    fees: dict[str, Decimal] = {}
    for due in sorted(_pieces(state, payments), key=lambda due: due.number):
        if due.kind == "return_charge":
            fees[due.event] = fees.get(due.event, ZERO) + due.amount
    for returns in (returned, [each for each in returned if each.method == "check"]):
        if len(returns) == len(fees):
            days = sorted(each.returned for each in returns if each.returned)
            for day, (event, amount) in zip(days, fees.items(), strict=True):
                charges = ((ReturnedPaymentCharge.code, amount),)
                yield ChargeRecord(event=event, date=day, charges=charges)
            return


def _pieces(state: AccountState, payments: list[PaymentRecord]) -> Iterator[Due]:
    """All that is unpaid, or was settled by a payment that stands."""
    standing = {each.event: each for each in payments if not each.returned}
    yield from cast("Ledger", state.records.get(Ledger, Ledger())).dues
    for payment in standing.values():
        yield from payment.settled
    for spent in cast("list[CreditSpent]", state.history.get(CreditSpent, {}).values()):
        if spent.payment in standing:
            yield from spent.settled
