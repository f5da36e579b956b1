"""I.E: returned checks, and a payment that fails after a five-day notice."""

from collections.abc import Iterator

from meterlaw.engine.rules import Now, Parameters, Utility, rule
from meterlaw.facts.base import Drop, Keep
from meterlaw.facts.billing.ledger import FiveDayNotice, Ledger
from meterlaw.facts.billing.payments import (
    Cure,
    DisconnectionDecision,
    PaymentFailed,
    Repayment,
    ReturnChargeWaived,
    Returned,
    Shortfall,
)
from meterlaw.facts.conditions import TODAY, above, at_most, before, on_or_after, other_than
from meterlaw.facts.dates import business_days_after, spoken
from meterlaw.facts.events import DisconnectNoticeIssued, Payment
from meterlaw.facts.money import ZERO, dollars, total
from meterlaw.rulesets.common.letter_frame import letter


@rule(clause="I.E", when=[Cure.where(lapsed=False, deadline=before(TODAY))])
def allow_disconnection(cure: Cure) -> Iterator[DisconnectionDecision | Keep]:
    """Service may be cut once the day to pay again and the notice's due date have both passed."""
    yield DisconnectionDecision(
        result="eligible",
        text=f"Service may be disconnected without further written notice: {dollars(cure.owed)} "
        f"of a failed payment was not paid again by {spoken(cure.cure_by)}, and the five-day "
        f"notice fell due on {spoken(cure.notice_due)}.",
    )
    yield Keep(cure.but(lapsed=True))


@rule(clause="I.E", when=[Returned.where(method=other_than("check"))])
def charge_for_checks_only(returned: Returned) -> ReturnChargeWaived:
    """The returned payment charge is for checks alone."""
    return ReturnChargeWaived(text=f"The payment was by {returned.method}, not by check.")


@rule(clause="I.E", reading="A notice counts until the next time that nothing is owed.")
def note_five_day_notice(issued: DisconnectNoticeIssued, ledger: Ledger) -> Keep:
    """A five-day notice is remembered, in case a payment that follows it fails."""
    notice = FiveDayNotice(issued=issued.date, due=issued.due_date)
    latest = max(notice, ledger.notice or notice, key=lambda each: each.issued)
    return Keep(ledger.but(notice=latest))


@rule(
    clause="I.E",
    when=[Returned.where(followed_five_day_notice=True)],
    reading="Weekends and Oregon's observed holidays are not business days.",
)
def give_day_to_pay_again(
    returned: Returned,
    ledger: Ledger,
    earlier: Cure | None,
    law: Parameters,
    utility: Utility,
    now: Now,
) -> Iterator[PaymentFailed | Shortfall]:
    """A customer whose payment fails after a five-day notice has one business day to pay again."""
    payment, cure_by = (
        returned.payment,
        business_days_after(now.date, law.business_days_to_cure, "OR"),
    )
    notice_due = payment.notice.due if payment.notice else cure_by
    paid_again = total(
        [each.amount for each in ledger.credits if each.payment not in (None, payment.event)]
    )
    still_open = (
        earlier.owed if earlier and earlier.deadline >= now.date and not earlier.lapsed else ZERO
    )
    cure = Cure(
        owed=payment.amount - paid_again + still_open, cure_by=cure_by, notice_due=notice_due
    )
    yield PaymentFailed(
        amount=payment.amount,
        cure_by=cure_by,
        working=f"skipping weekends and Oregon holidays, that is {spoken(cure_by)}",
        text=letter(
            utility,
            now,
            "Your payment was not honored",
            f"Your bank did not honor your payment of {dollars(payment.amount)} made on "
            f"{spoken(payment.paid)}, so it does not count toward your account.",
            f"You have until {spoken(cure_by)} to pay {dollars(cure.owed)} again. If we do not "
            "receive a valid payment, your service may be disconnected without further written "
            f"notice after {spoken(cure.deadline)}. Our five-day notice gave a due date of "
            f"{spoken(notice_due)}."
            if cure.owed > 0
            else "Your other payments already make it good, so it puts your service at no risk.",
        ),
    )
    yield Shortfall(cure=cure)


@rule(clause="I.E", when=[Shortfall.where(owed=above(0))])
def await_repayment(shortfall: Shortfall) -> Keep:
    """Service is at risk only where other payments have not made the failed one good."""
    return Keep(shortfall.cure)


@rule(clause="I.E", when=[Cure.where(deadline=on_or_after(TODAY))])
def count_repayment(payment: Payment, cure: Cure) -> Repayment:
    """A payment made in time goes toward the one that failed."""
    return Repayment(left=cure.owed - payment.amount, after_disconnection_was_allowed=cure.lapsed)


@rule(
    clause="I.E",
    when=[Repayment.where(left=above(0))],
    reading="The whole amount must be paid again.",
)
def await_rest_of_repayment(repayment: Repayment, cure: Cure) -> Keep:
    """Part of the failed payment does not correct the failure."""
    return Keep(cure.but(owed=repayment.left))


@rule(clause="I.E", when=[Repayment.where(left=at_most(0))])
def accept_repayment(cure: Cure) -> Drop:
    """Paying the whole amount again corrects the failure."""
    return Drop(cure)


@rule(
    clause="I.E",
    when=[Repayment.where(left=at_most(0), after_disconnection_was_allowed=True)],
    reading="A payment that was made in time counts, however late it is recorded.",
)
def withdraw_disconnection(payment: Payment, cure: Cure) -> DisconnectionDecision:
    """Disconnection is withdrawn when a payment made in time turns up."""
    return DisconnectionDecision(
        result="ineligible",
        reason="paid_in_time",
        text=f"Service may not be disconnected after all: the failed payment was made good on "
        f"{spoken(payment.date)}, and the deadline was {spoken(cure.deadline)}.",
    )
