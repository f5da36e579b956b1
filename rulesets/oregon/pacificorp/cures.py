"""I.E: a failed payment that is made good in time, and one that is not."""

from decimal import Decimal

from meterlaw.engine.rules import rule
from meterlaw.facts.base import Drop, Keep
from meterlaw.facts.billing.cures import Cure, CureEnded, CureLapse, CureOpened, Repayment
from meterlaw.facts.billing.disconnect_notices import NoticesWaived
from meterlaw.facts.billing.disconnection import (
    AfterFailedPayment,
    Asked,
    CertificateFiled,
    ClearDay,
    ConditionResult,
    DisconnectionDecision,
    Doubt,
    Duties,
    Prohibition,
    Question,
    RuleNotHeld,
)
from meterlaw.facts.billing.ledger import Ledger, Posted
from meterlaw.facts.billing.payments import PaymentEntry
from meterlaw.facts.billing.reviews import Answered
from meterlaw.facts.conditions import TODAY, above, before, on_or_after
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import AccountChanged, Payment
from meterlaw.facts.money import ZERO, dollars

_OVER = Cure.where(deadline=before(TODAY))
_PAST_DUE = Ledger.where(due_since=before(TODAY))


def _repayment(cure: Cure, paid: Decimal, posted: Posted) -> Repayment:
    left = max(min(cure.owed - paid, cure.at_stake(posted.ledger)), ZERO)
    return Repayment(left=left, working=f"{dollars(left)} is still to be paid again")


@rule(when=[Cure.where(deadline=on_or_after(TODAY))])
def count_repayment(payment: Payment, cure: Cure, posted: Posted) -> Repayment:
    """A payment made in time goes toward the one that failed."""
    return _repayment(cure, payment.amount, posted)


@rule(unless=[Payment], reading="A payment that is reinstated never failed.")
def count_reinstated_payment(entry: PaymentEntry, cure: Cure, posted: Posted) -> Repayment:
    """A failed payment that turns out to be good need not be paid again."""
    return _repayment(cure, entry.amount if cure.concerns(entry.payment) else ZERO, posted)


@rule(when=[Repayment.where(left=above(0))], reading="The whole amount must be paid again.")
def await_rest_of_repayment(repayment: Repayment, cure: Cure) -> Keep:
    """Part of the failed payment does not correct the failure."""
    return Keep(cure.but(owed=repayment.left))


@rule(when=[Repayment.where(left=0)])
def accept_repayment() -> CureEnded:
    """Paying the whole amount again, or all that is past due, corrects the failure."""
    return CureEnded(working="the failed payment is made good")


@rule(
    when=[Repayment.where(left=0), Cure.where(lapsed=True)],
    reading="A payment that was made in time counts, however late it is recorded.",
)
def withdraw_disconnection(entry: PaymentEntry, cure: Cure) -> DisconnectionDecision:
    """Disconnection is withdrawn when a payment made in time turns up."""
    return DisconnectionDecision(
        result="ineligible",
        reason="paid_in_time",
        text="Service may not be disconnected after all: the failed payment is made good by that "
        f"of {spoken(entry.paid)}, and the deadline was {spoken(cure.deadline)}.",
    )


@rule(when=[_OVER], unless=[_PAST_DUE], reading="Service is not cut with nothing past due.")
def end_cure_without_arrears() -> CureEnded:
    """A failed payment has no further effect if nothing is past due when its time is up."""
    return CureEnded(working="nothing is past due")


@rule(when=[_OVER, Posted], unless=[Posted.where(due_since=before(TODAY))])
def end_cure_when_paid_up() -> CureEnded:
    """Once nothing is past due, a later disconnection needs its own notices."""
    return CureEnded(working="nothing is past due any longer")


@rule(when=[CureEnded], unless=[CureOpened])
def forget_failed_payment(ends: list[CureEnded], cure: Cure) -> Drop:
    """The failed payment no longer puts service at risk."""
    return Drop(cure)


@rule(when=[Cure.where(lapsed=False, deadline=before(TODAY)), _PAST_DUE], unless=[Repayment])
def pass_cure_deadline(cure: Cure) -> CureLapse:
    """The time is up once the day to pay again and the notice's due date have both passed."""
    return CureLapse(
        working=f"{dollars(cure.owed)} of a failed payment was not paid again by "
        f"{spoken(cure.cure_by)}, and the five-day notice fell due on {spoken(cure.notice_due)}"
    )


@rule(when=[CureLapse], unless=[CureEnded, CureOpened])
def note_cure_lapsed(cure: Cure) -> Keep:
    """The decision that follows a failed payment is given once."""
    return Keep(cure.but(lapsed=True))


@rule(unless=[Asked, RuleNotHeld, Answered.where(code="disconnection")])
def ask_after_failed_payment(lapse: CureLapse) -> AfterFailedPayment:
    """The state's other conditions still hold. An event that asks for itself gets one answer."""
    return AfterFailedPayment(working=lapse.working)


@rule(when=[AfterFailedPayment, AccountChanged.where(medical_certificate=True)])
def note_new_certificate() -> CertificateFiled:
    """A medical certificate counts even where the event that brings it is the one that decides."""
    return CertificateFiled()


@rule(when=[Question, _OVER])
def waive_further_notice(cure: Cure) -> NoticesWaived:
    """After a failed payment that is not made good, no further written notice is needed."""
    return NoticesWaived(
        working="A payment that followed a five-day notice failed, and was not made good by "
        f"{spoken(cure.deadline)} (Rule 10, I.E)."
    )


@rule(unless=[Prohibition, Doubt])
def allow_disconnection(
    question: AfterFailedPayment,
    clear: ClearDay,
    duties: Duties,
    conditions: list[ConditionResult],
    ends: list[CureEnded],
) -> DisconnectionDecision:
    """Service may be cut without further notice, on the first day that the state allows."""
    caution = "That was so before this event, which leaves nothing past due: do not disconnect."
    return DisconnectionDecision(
        result="eligible",
        earliest=clear.day,
        text=f"Service may be disconnected without further written notice, on {spoken(clear.day)} "
        f"at the earliest: {question.working}. {caution if ends else duties.listed}",
    )
