"""A bill as the customer reads it."""

from collections.abc import Iterable
from decimal import Decimal
from operator import attrgetter

from meterlaw.engine.rules import Now, Utility
from meterlaw.facts.billing.bills import Bill
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.lines import BillLine, EssCharges
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import ZERO, dollars, figure
from meterlaw.rulesets.common.letter_frame import counted, letter

_MADE_BETWEEN_BILLS = {
    "return_charge": "charged for a returned payment",
    "transfer": "transferred from your earlier account",
}
_LABEL_WIDTH, _AMOUNT_WIDTH = 58, 12
_RULE = "-" * (_LABEL_WIDTH + 1 + _AMOUNT_WIDTH)


def laid_out(
    bill: Bill,
    lines: list[BillLine],
    before: Ledger,
    notes: Iterable[str],
    utility: Utility,
    now: Now,
    *,
    final: bool,
) -> str:
    kind = f"{'estimated ' * bill.estimated}{'final ' * final}bill".capitalize()
    return letter(
        utility, now, kind, _service(bill), _amounts(bill, lines, before, utility), *notes
    )


def _service(bill: Bill) -> str:
    meter = "" if bill.meter is None else f", meter {bill.meter}"
    rows = [
        f"{spoken(bill.period_start)} to {spoken(bill.period_end)} "
        f"({counted(bill.days, 'day')}), schedule {bill.schedule}{meter}"
    ]
    mark = " (ESTIMATED)" if bill.estimated else ""
    if bill.end_reading is not None:
        rows.append(f"Meter readings: {bill.start_reading} to {bill.end_reading}{mark}")
    if bill.usage is not None:
        volume = "" if bill.ccf is None else f", from {figure(bill.ccf)} ccf"
        rows.append(f"Usage: {figure(bill.usage)} {bill.unit}{volume}{mark}")
    return "\n".join(rows)


def _amounts(bill: Bill, lines: list[BillLine], before: Ledger, utility: Utility) -> str:
    issued = sorted([line for line in lines if line.issued], key=attrgetter("place"))
    rows = [_row(line.label, line.amount) for line in issued if type(line) is not EssCharges]
    if bill.regulated_charges is not None:
        rows.append(_row("Regulated charges of the company, in all", bill.regulated_charges))
    rows += [_row(line.label, line.amount) for line in issued if type(line) is EssCharges]
    rows += [_RULE, _row("New charges", bill.new_charges)]
    if earlier := bill.balance - bill.new_charges:
        rows += [_row("Brought forward", earlier), *_since_last_bill(before)]
        rows.append(_row("Account balance", bill.balance))
    elif bill.balance != bill.amount_due:
        rows.append(_row("Account balance", bill.balance))
    if bill.budget_amount is not None:
        rows.append(_row(f"This month's {utility.plan} amount", bill.budget_amount))
    if bill.installment is not None:
        rows.append(_row("This month's time-payment installment", bill.installment))
    rows.append(_row(f"Amount due by {spoken(bill.due_date)}", bill.amount_due))
    if bill.amount_due:
        rows.append("What is unpaid after that date is delinquent.")
    return "\n".join(rows)


def _since_last_bill(before: Ledger) -> list[str]:
    """What is brought forward that no bill has shown, or that seemed to have been paid."""
    amounts: dict[str, Decimal] = {}
    for due in before.dues:
        if due.billed is None and not due.deferred:
            what = _MADE_BETWEEN_BILLS.get(due.kind, "that fell due since your last bill")
        elif due.reopened_by:
            what = "left unpaid by a returned payment"
        else:
            continue
        amounts[what] = amounts.get(what, ZERO) + due.amount
    return [f"  including {dollars(amount)} {what}" for what, amount in amounts.items()]


def _row(label: str, amount: Decimal) -> str:
    return f"{label.ljust(_LABEL_WIDTH)} {dollars(amount).rjust(_AMOUNT_WIDTH)}"
