"""What a correction leaves on record, and the late charges that it reopens."""

from collections.abc import Iterator
from decimal import Decimal

from meterlaw.engine.rules import History, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.corrections import (
    Adjustment,
    BillingError,
    Counted,
    Dismissal,
    Overbilling,
    Repayable,
    UnderbillingCharge,
)
from meterlaw.facts.billing.standing import (
    WRONG_REGISTER_CAUSES,
    BillChange,
    BillRecord,
    BillsPutRight,
    Difference,
)
from meterlaw.facts.billing.wrong_bills import (
    ErrorReport,
    Misbilled,
    Misread,
    Restatement,
    WrongRegister,
)
from meterlaw.facts.conditions import one_of
from meterlaw.facts.events import ReadCorrected
from meterlaw.facts.money import ZERO
from meterlaw.rulesets.common.corrections.billing_errors import turned

_REVERSED = "A late charge on an amount that was never owed is not owed either."


@rule(
    unless=[Dismissal],
    reading="What is known of a bill is kept, even where it is too old to charge.",
)
def accept_right_service(report: ErrorReport, error: BillingError) -> Restatement:
    """A bill that is rated again keeps its corrected usage, demand and schedule."""
    return Restatement(cause=report.cause, cancels_out=not error.amount)


@rule(
    when=[Restatement.where(cause=one_of(WRONG_REGISTER_CAUSES))],
    reading="A register that is known to be wrong trues up nothing.",
)
def distrust_register() -> WrongRegister:
    """After a meter error or unlawful use, the register never resets the corrected bills."""
    return WrongRegister()


@rule()
def restate_bills(
    restatement: Restatement,
    adjustment: Adjustment | None,
    differences: list[Difference],
    wrong: WrongRegister | None,
    charge: UnderbillingCharge | None,
    misread: Misread | None,
    history: History,
) -> Iterator[Keep]:
    """A bill stands at what was really charged or credited for it, and no more."""
    posted = adjustment.bills if adjustment else ()
    moved = {bill.corrected.number for bill in posted if bill.corrected}
    records = {
        each.revised.number: each.corrected
        if restatement.cancels_out or each.revised.number in moved
        else each.revised
        for each in differences
    }
    for bill in turned(posted) if isinstance(adjustment, Repayable) else posted:
        known = [records.get(n) or history.known(BillRecord, n) for n in bill.numbers]
        records.update((each.number, each) for each in _moved_by(bill.amount, known))
    carried = {each.revised.number for each in differences if each.carried}
    for number, record in records.items():
        # The late charges hear of a misread's rises at once, and of others only through this.
        if charge and not misread:
            record = record.noting_rise(
                history.known(BillRecord, number).stands_at, charge.due_date
            )
        yield Keep(record.but(register_wrong=True) if wrong and number not in carried else record)


def _moved_by(amount: Decimal, bills: list[BillRecord]) -> Iterator[BillRecord]:
    """An amount that names no meter falls on a day's bills in turn, none going below zero."""
    for bill in bills:
        share = amount if bill is bills[-1] else max(amount, -max(bill.stands_at, ZERO))
        amount -= share
        yield bill.moved_by(share)


@rule(reading=_REVERSED)
def reopen_late_charges(repayable: Repayable, history: History) -> BillsPutRight:
    """An over-billing credit reopens the late charges that rested on its bills."""
    return _put_right(turned(repayable.bills), history)


@rule(when=[ReadCorrected], unless=[Repayable], reading=_REVERSED)
def reopen_late_charges_after_misread(
    counted: Counted, over: Overbilling | None, history: History
) -> BillsPutRight:
    """So does a corrected read, whatever its sum: one of its bills may have been too high."""
    return _put_right(turned(counted.inside) if over else counted.inside, history)


def _put_right(bills: tuple[Misbilled, ...], history: History) -> BillsPutRight:
    changes = []
    for bill in bills:
        number = bill.corrected.number if bill.corrected else next(iter(bill.numbers), None)
        rises = () if number is None else history.known(BillRecord, number).rises
        changes.append(BillChange(date=bill.date, amount=bill.amount, number=number, rises=rises))
    return BillsPutRight(changes=tuple(changes))
