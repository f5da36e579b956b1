"""I.E: returned checks, and the day to make good a payment that fails after a five-day notice."""

from collections.abc import Iterator

from meterlaw.engine.rules import Letter, Letters, Now, Parameters, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.cures import (
    Cure,
    CureDay,
    CureDue,
    CureOpened,
    PaymentFailed,
    Shortfall,
    StillToCure,
)
from meterlaw.facts.billing.disconnect_notices import NoticeReopened
from meterlaw.facts.billing.ledger import Ledger, Posted
from meterlaw.facts.billing.payments import ReturnChargeWaived, Returned, ReturnedPaymentCharge
from meterlaw.facts.conditions import TODAY, above, on_or_after, other_than
from meterlaw.facts.dates import business_days_after, spoken
from meterlaw.facts.events.disconnection import FIVE_DAY
from meterlaw.facts.money import ZERO, dollars, total

FAILED = Letter(
    __file__,
    "payment_failed",
    required=["amount", "to_pay", "cure_by", "deadline"],
    optional=["paid", "fee", "notice_due", "made_good"],
)


@rule(when=[Returned.where(method=other_than("check"))])
def charge_for_checks_only(returned: Returned) -> ReturnChargeWaived:
    """The returned payment charge is for checks alone."""
    return ReturnChargeWaived(text=f"The payment was by {returned.method}, not by check.")


@rule(
    when=[Returned, NoticeReopened.where(days=FIVE_DAY)],
    reading="Weekends and Oregon's observed holidays are not business days.",
)
def give_day_to_pay_again(notices: list[NoticeReopened], law: Parameters, now: Now) -> CureDay:
    """A customer whose payment fails after a five-day notice has one business day to pay again."""
    latest = max((each.issued, each.notice.due) for each in notices if each.days == FIVE_DAY)
    cure_by = business_days_after(now.date, law.business_days_to_cure, "OR")
    working = f"skipping weekends and Oregon holidays, that is {spoken(cure_by)}"
    return CureDay(cure_by=cure_by, notice_due=latest[1], working=working)


@rule(when=[CureDay, Cure.where(deadline=on_or_after(TODAY))])
def add_earlier_failure(earlier: Cure) -> StillToCure:
    """An earlier payment that failed, and whose time has not run out, must be made good too."""
    return StillToCure(cure=earlier, working=f"{dollars(earlier.owed)} of it is still to be paid")


@rule(reading="Money that the account holds from other payments counts as paid again.")
def measure_shortfall(
    day: CureDay, returned: Returned, earlier: StillToCure | None, ledger: Ledger, posted: Posted
) -> Shortfall:
    """The whole of the failed payment must be paid again, or else all that is past due."""
    payment = returned.payment
    held = total([c.amount for c in ledger.credits if c.payment not in (None, payment.event)])
    short = payment.amount - held + (earlier.cure.owed if earlier else ZERO)
    failed = (*(earlier.cure.payments if earlier else ()), payment.event)
    cure = Cure(owed=short, cure_by=day.cure_by, notice_due=day.notice_due, payments=failed)
    owed = max(min(short, cure.at_stake(posted.ledger)), ZERO)
    working = f"{dollars(owed)} is to be paid again"
    return Shortfall(cure=cure.but(owed=owed), made_good=short <= 0, working=working)


@rule()
def tell_of_failed_payment(
    shortfall: Shortfall,
    returned: Returned,
    fee: ReturnedPaymentCharge | None,
    write: Letters,
) -> PaymentFailed:
    """The customer is told of the failure, of any charge for it, and what to pay by when."""
    payment, cure = returned.payment, shortfall.cure
    text = write(
        FAILED,
        amount=payment.amount,
        paid=payment.paid,
        fee=fee.amount if fee else None,
        to_pay=cure.owed,
        made_good=shortfall.made_good,
        cure_by=cure.cure_by,
        deadline=cure.deadline,
        notice_due=cure.notice_due,
    )
    return PaymentFailed(amount=payment.amount, cure_by=cure.cure_by, text=text)


@rule(when=[Shortfall.where(owed=above(0))])
def await_repayment(shortfall: Shortfall) -> Iterator[CureOpened | Keep]:
    """Service is at risk only where other payments have not made the failed one good."""
    yield CureOpened()
    yield Keep(shortfall.cure)


@rule(
    when=[Billing, Cure.where(deadline=on_or_after(TODAY))],
    reading="Once the one business day is over, the bill gives the notice's due date.",
)
def put_cure_date_on_bill(cure: Cure, ledger: Ledger, now: Now) -> Iterator[CureDue]:
    """A bill that is issued in the meantime shows what must be paid again, and by when."""
    if amount := min(cure.owed, cure.at_stake(ledger)):
        yield CureDue(amount=amount, by=cure.cure_by if cure.cure_by >= now.date else cure.deadline)
