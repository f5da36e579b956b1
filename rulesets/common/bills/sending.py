"""The bill that the customer is sent."""

from decimal import Decimal
from typing import Any

from msgspec.structs import asdict

from meterlaw.engine.rules import Letter, Letters, Prices, Utility, rule
from meterlaw.facts.billing.bills import (
    Bill,
    Billing,
    BillNote,
    BillPosted,
    SmallPrint,
    StatedApart,
)
from meterlaw.facts.billing.cures import CureDue
from meterlaw.facts.billing.lines import BillLine
from meterlaw.facts.billing.rating import TODAYS_BILL, Therms
from meterlaw.facts.billing.riders import IncludedTax
from meterlaw.facts.billing.standing import Rated
from meterlaw.facts.money import total
from meterlaw.rulesets.common.bills.layout import as_printed, rows_of

_USAGE_NOTES = (
    "register_working",
    "true_up_usage",
    "true_up_start",
    "ratchet_working",
    "bank_working",
)
BILL = Letter(
    __file__,
    "bill",
    required=[
        *("period_start", "period_end", "schedule", "start_reading", "end_reading", "usage"),
        *("estimated", "rows", "due_date", "cure_by", "cure_amount", "late_percent", "notes"),
        *("outage_phone", "supplier_details", "illustrative"),
    ],
    optional=[
        *("days", "meter", "final", "unit", "ccf", "conversion", "amount_due", "past_due"),
        *("exported", "billed_usage", "bank", "billing_demand"),
        *("late_threshold", "late_after_two_months"),
        *_USAGE_NOTES,
    ],
)
_NO_SMALL_PRINT = {
    **dict.fromkeys(("late_percent", "late_threshold", "late_after_two_months", "outage_phone")),
    **dict.fromkeys(_USAGE_NOTES),
    "supplier_details": (),
}


@rule()
def send_bill(
    billing: Billing,
    posted: BillPosted,
    ratings: list[Rated],
    therms: list[Therms],
    lines: list[BillLine],
    taxes: list[IncludedTax],
    notes: list[BillNote],
    cure: CureDue | None,
    apart: StatedApart | None,
    utility: Utility,
    prices: Prices,
    write: Letters,
) -> Bill:
    """The bill shows the service, and each amount from the previous balance to what is due."""
    shown = {**_service(billing, ratings, utility), **_payable(posted, cure)}
    taxes = [tax for tax in taxes if tax.job == TODAYS_BILL]
    regulated = posted.new_charges - posted.ess_charges if apart else None
    rows = rows_of(posted, lines, taxes, regulated)
    wording = _small_print(therms if shown["ccf"] else [], notes, prices)
    text = write(BILL, **shown, **wording, rows=rows, final=billing.final)
    return Bill(**shown, **_sums(posted, taxes, regulated), rows=as_printed(rows, text), text=text)


def _service(billing: Billing, ratings: list[Rated], utility: Utility) -> dict[str, Any]:
    rated = next((each for each in ratings if each.job == TODAYS_BILL), None)
    usage = rated and rated.usage
    return {
        "period_start": billing.start,
        "period_end": billing.end,
        "days": (billing.end - billing.start).days,
        "schedule": billing.schedule,
        "meter": billing.meter,
        "start_reading": billing.start_reading,
        "end_reading": billing.end_reading,
        "usage": usage,
        "unit": None if usage is None else utility.billed_unit,
        "ccf": rated.service.usage if rated and utility.unit == "ccf" else None,
        "exported": rated and rated.exported,
        "billed_usage": rated and rated.billed_usage,
        "bank": rated and rated.bank,
        "billing_demand": rated and rated.billing_demand,
        "estimated": billing.estimated,
    }


def _payable(posted: BillPosted, cure: CureDue | None) -> dict[str, Any]:
    return {
        "amount_due": posted.amount_due,
        "past_due": posted.past_due,
        "due_date": posted.due_date,
        "cure_by": cure and cure.by,
        "cure_amount": cure and cure.amount,
    }


def _sums(
    posted: BillPosted, taxes: list[IncludedTax], regulated: Decimal | None
) -> dict[str, Any]:
    return {
        "new_charges": posted.new_charges,
        "regulated_charges": regulated,
        "ess_charges": None if regulated is None else posted.ess_charges,
        "included_tax": total([tax.amount for tax in taxes]) if taxes else None,
        "balance": posted.balance,
        "budget_amount": posted.budget_amount,
        "installment": posted.installment,
    }


def _small_print(therms: list[Therms], notes: list[BillNote], prices: Prices) -> dict[str, Any]:
    values: dict[str, Any] = dict(_NO_SMALL_PRINT)
    for note in notes:
        if isinstance(note, SmallPrint):
            values |= asdict(note)
    values.pop("text", None)
    values["conversion"] = next((each.working for each in therms if each.job == TODAYS_BILL), None)
    values["notes"] = [note.text for note in notes if note.text]
    values["illustrative"] = prices.optional("illustrative")
    return values
