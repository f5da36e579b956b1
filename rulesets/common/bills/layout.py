"""A bill's rows, from the previous balance to the amount due. The template gives them words."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from operator import attrgetter

from meterlaw.facts.billing.bills import BillPosted, BillRow, RowRole
from meterlaw.facts.billing.lines import BillLine, EssCharges
from meterlaw.facts.billing.riders import IncludedTax
from meterlaw.facts.money import ZERO, dollars

# What it is, its own label, its day, and its amount.
Row = tuple[str, str | None, date | None, Decimal]

_ROLES: dict[str, RowRole] = {
    "charge": "charge",
    "new_charges": "new_charges",
    **dict.fromkeys(("brought_forward", "balance"), "subtotal"),
    **dict.fromkeys(("amount_due", "total_due"), "total"),
    **dict.fromkeys(("regulated_charges", "included_tax"), "memo"),
    **dict.fromkeys(("past_due", "due_earlier", "budget_amount", "installment"), "part"),
    **dict.fromkeys(("current", "paid_ahead"), "part"),
}


def rows_of(
    posted: BillPosted,
    lines: list[BillLine],
    included: list[IncludedTax],
    regulated: Decimal | None,
) -> list[Row]:
    first = "previous_balance" if posted.previous_was_billed else "earlier_balance"
    rows: list[Row] = [(first, None, None, posted.previous)]
    if posted.movements:
        rows += [
            (m.code, m.label and _one_line(m.label), m.date, m.amount) for m in posted.movements
        ]
        rows.append(("brought_forward", None, None, posted.balance - posted.new_charges))
    issued = sorted([line for line in lines if line.issued], key=attrgetter("place"))
    rows += [("charge", x.label, None, x.amount) for x in issued if type(x) is not EssCharges]
    if regulated is not None:
        rows.append(("regulated_charges", None, None, regulated))
    rows += [("charge", x.label, None, x.amount) for x in issued if type(x) is EssCharges]
    rows.append(("new_charges", None, None, posted.new_charges))
    rows += [("included_tax", tax.label, None, tax.amount) for tax in included]
    if withheld := [(what, None, None, amount) for what, amount in posted.not_asked]:
        rows += [("balance", None, None, posted.balance), *withheld]
    rows += _amount_due(posted)
    return rows


def _amount_due(posted: BillPosted) -> Iterator[Row]:
    """The total, and its parts by the day on which each is due."""
    due_date, earlier = posted.due_date, posted.due_earlier
    if posted.past_due or earlier:
        yield "total_due", None, None, posted.amount_due
    else:
        yield "amount_due", None, due_date, posted.amount_due
    yield "past_due", None, None, posted.past_due
    rest = posted.amount_due - posted.past_due
    for what, day, amount in (
        *(("due_earlier", day, amount) for day, amount in earlier),
        ("budget_amount", due_date, posted.budget_amount),
        ("installment", due_date, posted.installment),
    ):
        if amount is not None:
            rest -= amount
            yield what, None, day, amount
    if rest:
        yield ("current", None, due_date, rest) if rest > ZERO else ("paid_ahead", None, None, rest)


def _one_line(label: str) -> str:
    return " ".join(label.split())


def as_printed(rows: Sequence[Row], text: str) -> tuple[BillRow, ...]:
    """The rows under the labels that the bill's text gives them, however it has been reworded."""
    printed, at, text = [], 0, f"{text}\n"
    for what, label, _, amount in rows:
        end = text.find(f" {dollars(amount)}\n", at)
        if end >= 0:
            label, at = text[text.rfind("\n", 0, end) + 1 : end].strip(), end + 1
        printed.append(BillRow(label=label or what, amount=amount, role=_ROLES.get(what, "line")))
    return tuple(printed)
