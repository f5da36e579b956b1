"""A correction that waits for a person: a credit of more than its bill, and the answer."""

from collections.abc import Iterator
from datetime import date

from meterlaw.engine.rules import History, Now, rule
from meterlaw.facts.base import Citing, Keep
from meterlaw.facts.billing.corrections import (
    Counted,
    ExceedsBill,
    HeldOverbilling,
    Overbilling,
    OverbillingDecision,
    Repayable,
    Window,
)
from meterlaw.facts.billing.reviews import Answered
from meterlaw.facts.billing.standing import BillRecord, Difference, Revision
from meterlaw.facts.billing.wrong_bills import (
    Approval,
    CreditOnBill,
    ErrorReport,
    Misbilled,
    NetError,
    Restatement,
    size_of,
)
from meterlaw.facts.conditions import OWN, above, below
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import ZERO, dollars
from meterlaw.rulesets.common.corrections.billing_errors import turned, wrong_bills

RELEASED = "A person's approval releases what was held."
_TOO_MUCH = "A credit of more than was ever charged is likelier a slip than an over-billing."


@rule(when=[Overbilling], reading=_TOO_MUCH)
def set_credits_against_bills(counted: Counted) -> Iterator[CreditOnBill]:
    """Each credit that is given by amount is set against what its bill stands at."""
    on_record: dict[tuple[int, ...], list[Misbilled]] = {}
    for bill in counted.inside:
        if bill.numbers:
            on_record.setdefault(bill.numbers, []).append(bill)
    for first, *more in on_record.values():
        credit = size_of((first, *more))
        yield CreditOnBill(date=first.date, credit=credit, stands_at=first.billed or ZERO)


@rule(when=[CreditOnBill.where(credit=above(OWN.stands_at))], reading=_TOO_MUCH)
def question_credit_beyond_bill(bill: CreditOnBill) -> ExceedsBill:
    """A credit of more than its bill stands at holds up the whole discovery."""
    return ExceedsBill(
        result="review",
        reason="exceeds_bill",
        text=f"It would credit {dollars(bill.credit)} on the bill of {spoken(bill.date)}, which "
        f"stands at {dollars(bill.stands_at)}, so a person must approve it.",
    )


@rule(when=[ExceedsBill], reading=_TOO_MUCH)
def hold_overbilling(
    excesses: list[ExceedsBill], report: ErrorReport, error: Overbilling, window: Window, now: Now
) -> Iterator[Keep | Citing]:
    """The discovery waits for the answer."""
    yield Citing(excesses[0])
    yield Keep(
        HeldOverbilling(
            review=now.outcome_id(OverbillingDecision.code),
            cause=report.cause,
            refund=report.refund,
            bills=error.bills,
            first=window.first,
        )
    )


@rule(when=[Answered.where(reason="exceeds_bill", approved=True)], reading=RELEASED)
def release_overbilling(answered: Answered, history: History) -> Iterator[Approval | Revision]:
    """A discovery that a person approves is taken up again, on the bills as they now stand."""
    held = history.known(HeldOverbilling, answered.review)
    stated = turned(bill for bill in held.bills if not bill.corrected)
    yield Approval(cause=held.cause, stated=stated, first=held.first, refund=held.refund)
    yield from revisions_of(held.bills, history)


def revisions_of(held: tuple[Misbilled, ...], history: History) -> Iterator[Revision]:
    """Each bill that was to be rated again, with the usage and schedule that were reported."""
    for bill in held:
        if (right := bill.corrected) and (service := right.service):
            now = history.known(BillRecord, right.number)
            if not (bill.carried or now.register_wrong):
                now = now.serving(
                    usage=service.usage,
                    therms=service.therms,
                    schedule=service.schedule,
                    schedule_changes=service.schedule_changes,
                ).but(usage_stated=right.usage_stated)
            yield Revision(bill=now)


@rule(reading=RELEASED)
def add_up_approved_errors(
    approval: Approval, differences: list[Difference]
) -> Iterator[NetError | Restatement]:
    """What was approved is worked out afresh, so that nothing is charged or credited twice."""
    bills = wrong_bills(approval.stated, differences)
    bills = tuple(bill for bill in bills if bill.date >= (approval.first or date.min))
    yield NetError(amount=size_of(bills), bills=bills)
    yield Restatement(cause=approval.cause)


@rule(when=[NetError.where(amount=below(0))], reading=RELEASED)
def credit_approved_overbilling(approval: Approval, error: NetError) -> Repayable:
    """What a person approves is credited."""
    return Repayable(
        amount=-error.amount,
        cause=approval.cause,
        bills=turned(error.bills),
        refund=approval.refund,
    )
