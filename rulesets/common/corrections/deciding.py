"""Billing errors: the decision, and the charge or credit that follows it."""

from collections.abc import Iterator
from typing import Any

from meterlaw.engine.rules import CompanyPolicy, Now, rule
from meterlaw.facts.base import Citing
from meterlaw.facts.billing.bills import RefundDue
from meterlaw.facts.billing.corrections import (
    BackBill,
    BillingError,
    CorrectionObjection,
    Counted,
    Overbilling,
    OverbillingCredit,
    OverbillingDecision,
    Referral,
    Repayable,
    Underbilling,
    UnderbillingCharge,
    UnderbillingDecision,
)
from meterlaw.facts.billing.wrong_bills import ErrorReport
from meterlaw.facts.conditions import above, at_most
from meterlaw.facts.dates import add_days, spoken
from meterlaw.facts.money import ZERO, dollars
from meterlaw.rulesets.common.corrections.billing_errors import described


def _figures(counted: Counted) -> dict[str, Any]:
    bills = counted.inside if counted.amount > 0 else ()
    return {
        "amount": max(counted.amount, ZERO),
        "excluded": counted.excluded + min(counted.amount, ZERO),
        "first_bill": bills[0].date if bills else None,
        "last_bill": bills[-1].date if bills else None,
        "bill_count": len({(bill.date, bill.meter) for bill in bills}),
    }


@rule(when=[BillingError.where(amount=0)])
def find_no_difference() -> CorrectionObjection:
    """Bills that come to the same when rated again need no adjustment."""
    return CorrectionObjection(
        reason="no_difference", text="Rated again, the bills come to what was charged."
    )


@rule(when=[Counted.where(amount=at_most(0))], unless=[Referral])
def bar_old_error(counted: Counted) -> Iterator[CorrectionObjection | Citing]:
    """An error that lies wholly outside its window is not corrected."""
    yield Citing(counted)
    yield CorrectionObjection(
        reason="time_barred", text="The wrong bills are older than the tariff lets it reach."
    )


@rule(when=[CorrectionObjection])
def decline_underbilling(
    error: Underbilling, objections: list[CorrectionObjection]
) -> Iterator[UnderbillingDecision | Citing]:
    """Where an exception holds, nothing is charged."""
    yield Citing(objection := _deciding(objections))
    yield UnderbillingDecision(**_declined(error, objection))


@rule(when=[CorrectionObjection])
def decline_overbilling(
    error: Overbilling, objections: list[CorrectionObjection]
) -> Iterator[OverbillingDecision | Citing]:
    """Where an exception holds, nothing is credited."""
    yield Citing(objection := _deciding(objections))
    yield OverbillingDecision(**_declined(error, objection))


def _deciding(objections: list[CorrectionObjection]) -> CorrectionObjection:
    # With no rule in force nothing else can be judged, so here a review may come first.
    return min(objections, key=lambda each: each.precedence.index(each.reason))


def _declined(error: BillingError, objection: CorrectionObjection) -> dict[str, Any]:
    return {
        "result": objection.result,
        "reason": objection.reason,
        "amount": ZERO,
        "excluded": error.amount,
        "bill_count": 0,
        "text": f"No adjustment is made for the error of {dollars(error.amount)}. {objection.text}",
    }


@rule(when=[Underbilling], unless=[CorrectionObjection])
def decide_underbilling(
    counted: Counted, referral: Referral | None
) -> Iterator[UnderbillingDecision | Citing]:
    """What lies inside the window is collected."""
    outline = f"Of the under-billing, {counted.working}."
    yield Citing(referral or counted)
    yield UnderbillingDecision(
        result="review" if referral else "eligible",
        reason=referral.reason if referral else None,
        text=f"{outline} {referral.text}" if referral else outline,
        **_figures(counted),
    )


@rule(when=[Underbilling, Counted.where(amount=above(0))], unless=[CorrectionObjection])
def bill_back(report: ErrorReport, counted: Counted) -> Iterator[BackBill | Citing]:
    """The under-billing that counts is billed."""
    yield Citing(counted)
    yield BackBill(amount=counted.amount, cause=report.cause, bills=counted.inside)


@rule(when=[Overbilling], unless=[CorrectionObjection])
def decide_overbilling(
    report: ErrorReport, counted: Counted
) -> Iterator[OverbillingDecision | Repayable | Citing]:
    """What lies inside the window is given back."""
    yield Citing(counted)
    yield OverbillingDecision(
        result="eligible", text=f"Of the over-billing, {counted.working}.", **_figures(counted)
    )
    yield Repayable(
        refund=report.refund, amount=counted.amount, cause=report.cause, bills=counted.inside
    )


@rule(reading="The customer has as long to pay a correction as any other bill.")
def charge_underbilling(
    back_bill: BackBill, policy: CompanyPolicy, now: Now
) -> Iterator[UnderbillingCharge | Citing]:
    """The correction is charged now, with its own due date."""
    due = add_days(now.date, policy.due_days)
    yield Citing(back_bill)
    yield UnderbillingCharge(
        amount=back_bill.amount,
        due_date=due,
        text=f"Under-billed on {described(back_bill.bills)}: {dollars(back_bill.amount)}, "
        f"due by {spoken(due)}.",
    )


@rule()
def credit_overbilling(repayable: Repayable) -> Iterator[OverbillingCredit | Citing]:
    """The credit is made at once, and settles the oldest charges first."""
    yield Citing(repayable)
    yield OverbillingCredit(
        amount=-repayable.amount,
        text=f"Over-billed on {described(repayable.bills)}: {dollars(repayable.amount)} off.",
    )


@rule(when=[Repayable.where(refund=True)])
def refund_overbilling(repayable: Repayable) -> Iterator[RefundDue | Citing]:
    """A customer who chooses a refund is paid the credit."""
    yield Citing(repayable)
    yield RefundDue(most=repayable.amount, text="The over-billing is paid back.")
