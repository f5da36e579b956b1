"""Undoing a payment, and undoing that."""

from collections.abc import Iterator
from typing import NoReturn

from meterlaw.engine.rules import History, Letter, Letters, Now, rule
from meterlaw.facts.base import Citing, Drop, Keep
from meterlaw.facts.billing.entries import WaiverSought
from meterlaw.facts.billing.hindsight import Hindsight, LateChargeRecord
from meterlaw.facts.billing.ledger import CreditSpent, Posted
from meterlaw.facts.billing.payments import (
    NamedPayment,
    PaymentEntry,
    PaymentRecord,
    PaymentWithdrawn,
    RegulatedFirst,
    Reinstated,
    Reopening,
    ReturnedPaymentCharge,
    Reversed,
    Withdrawal,
)
from meterlaw.facts.conditions import GIVEN, TODAY, after
from meterlaw.facts.dates import spoken
from meterlaw.facts.errors import did_you_mean, refusal
from meterlaw.facts.events import NamesPayment, PaymentReinstated, PaymentReversed, UndoesPayment
from meterlaw.facts.money import ZERO, dollars
from meterlaw.rulesets.common.bills.entries import OURS, less_waivers, waivable_charges

WITHDRAWAL = Letter(
    __file__,
    "payment_withdrawn",
    required=["amount", "paid", "fee", "balance"],
    optional=["reason"],
)
_PAYMENTS_SUGGESTED = 10


@rule()
def find_named_payment(event: NamesPayment, history: History) -> NamedPayment:
    """A return, a reversal or a reinstatement names a payment that was made."""
    if payment := history.get(PaymentRecord, event.payment):
        return NamedPayment(payment=payment)
    made = [each.event for each in history.newest_first(PaymentRecord)][:_PAYMENTS_SUGGESTED]
    raise refusal(
        "payment",
        f"the account has no payment with the id '{event.payment}' by {event.date}",
        did_you_mean(event.payment, made) if made else "Give that payment first, with its id.",
    )


@rule(when=[UndoesPayment, NamedPayment.where(withdrawn=GIVEN)])
def refuse_second_withdrawal(named: NamedPayment) -> NoReturn:
    """A payment is undone once."""
    payment = named.payment
    raise refusal(
        "payment",
        f"the payment '{payment.event}' was already {payment.undone_as} on {payment.returned}",
        "Remove this event, or name another payment.",
    )


@rule(when=[UndoesPayment, NamedPayment.where(paid=after(TODAY))])
def refuse_withdrawal_before_payment(named: NamedPayment) -> NoReturn:
    """A payment is not undone before it was made."""
    message = f"the payment '{named.payment.event}' was not made until {named.paid}"
    raise refusal("date", message, "Correct one of the two dates.")


@rule(when=[PaymentReversed], reading=OURS)
def reverse_payment(named: NamedPayment) -> Reversed:
    """A payment posted by mistake is undone, with no fee and no late charge for the past."""
    return Reversed(payment=named.payment, working=f"{named.payment.spoken} was posted by mistake")


@rule()
def reopen_settled_charges(
    withdrawal: Withdrawal, history: History, now: Now
) -> Iterator[Reopening | Citing | Keep]:
    """What a returned or reversed payment had settled is unpaid again, from its first due date."""
    payment = withdrawal.payment
    later = (due for each in _spent(payment, history) for due in each.settled)
    yield Citing(withdrawal)
    yield Reopening(payment=payment, settled=(*payment.settled, *later), reason=withdrawal.reason)
    yield Keep(
        payment.but(
            returned=now.date,
            undone_as=withdrawal.reason,
            undone_by=now.event,
            late_charges_before=history.count(LateChargeRecord),
        )
    )


def _spent(payment: PaymentRecord, history: History) -> list[CreditSpent]:
    return [each for each in history.newest_first(CreditSpent) if each.payment == payment.event]


@rule(reading="The customer is told of every payment that no longer counts.")
def announce_withdrawal(
    withdrawal: Withdrawal, posted: Posted, charge: ReturnedPaymentCharge | None, write: Letters
) -> Iterator[PaymentWithdrawn | Citing]:
    """The notice gives the payment, the balance without it, and any fee."""
    payment, reason = withdrawal.payment, withdrawal.reason
    fee, balance = charge.amount if charge else ZERO, posted.ledger.balance
    text = write(
        WITHDRAWAL,
        amount=payment.amount,
        paid=payment.paid,
        reason=reason,
        fee=fee,
        balance=balance,
    )
    yield Citing(withdrawal)
    yield PaymentWithdrawn(amount=payment.amount, reason=reason, balance=balance - fee, text=text)


@rule(when=[PaymentReinstated, NamedPayment.where(withdrawn=None)])
def refuse_to_reinstate_standing_payment(named: NamedPayment) -> NoReturn:
    """Only a payment that was undone can be reinstated."""
    message = f"the payment '{named.payment.event}' stands: it is neither returned nor reversed"
    raise refusal("payment", message, "Remove this event, or name another payment.")


@rule(when=[PaymentReinstated, NamedPayment.where(withdrawn=after(TODAY))])
def refuse_reinstatement_before_withdrawal(named: NamedPayment) -> NoReturn:
    """A payment is not reinstated before it was undone."""
    payment = named.payment
    message = f"the payment '{payment.event}' was not {payment.undone_as} until {payment.returned}"
    raise refusal("date", message, "Correct one of the two dates.")


@rule(when=[PaymentReinstated], reading=OURS)
def reinstate_payment(
    named: NamedPayment, regulated_first: RegulatedFirst | None, history: History
) -> Iterator[Reinstated | PaymentEntry | Drop]:
    """A reinstated payment counts from its own date again."""
    payment = named.payment
    yield Reinstated(payment=payment)
    yield PaymentEntry(
        payment=payment.event,
        paid=payment.paid,
        amount=payment.amount,
        method=payment.method,
        regulated_first=regulated_first is not None,
        again=True,
    )
    yield from map(Drop, _spent(payment, history))


@rule(reading=OURS)
def undo_effects_of_withdrawal(
    reinstated: Reinstated, history: History, now: Now
) -> Iterator[WaiverSought | Hindsight]:
    """The charge for its return is waived, and the late charges since then are worked out again."""
    payment = reinstated.payment
    of_that_day = (
        less_waivers(each, history)
        for each in waivable_charges(history, now.account)
        if (each.code, each.date) == (ReturnedPaymentCharge.code, payment.returned)
        and payment.undone_by in (None, each.event)
    )
    fee = next((each for each in of_that_day if each.left), None)
    if fee:
        yield WaiverSought(charges=(fee,), amount=fee.left, why="the payment is reinstated")
    yield Hindsight(
        since=payment.returned or payment.paid,
        sound=payment.late_charges_before,
        paid=payment.amount,
        taken_back=((fee.event, fee.left),) if fee and not fee.in_plan else (),
        off_plan_balance=fee.left if fee and fee.in_plan else ZERO,
        working=f"The payment of {dollars(payment.amount)} on {spoken(payment.paid)} counts again",
    )
