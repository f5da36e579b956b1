"""A payment that the bank does not honor."""

from collections.abc import Iterator

from meterlaw.engine.rules import CompanyPolicy, History, Now, Prices, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.ledger import CreditSpent
from meterlaw.facts.billing.payments import (
    PaymentRecord,
    Reopening,
    ReturnChargeWaived,
    Returned,
    ReturnedPaymentCharge,
    ReturnPolicy,
)
from meterlaw.facts.dates import spoken
from meterlaw.facts.errors import did_you_mean, refusal
from meterlaw.facts.events import PaymentReturned
from meterlaw.facts.money import dollars

_PAYMENTS_SUGGESTED = 10


@rule()
def find_returned_payment(event: PaymentReturned, history: History) -> Returned:
    """A return undoes one payment that was made, once."""
    payment = history.get(PaymentRecord, event.payment)
    if payment is None:
        made = [each.event for each in history.newest_first(PaymentRecord)][:_PAYMENTS_SUGGESTED]
        raise refusal(
            "payment",
            f"the account has no payment with the id '{event.payment}' by {event.date}",
            did_you_mean(event.payment, made) if made else "Give that payment first, with its id.",
        )
    if payment.returned:
        message = f"the payment '{event.payment}' was already returned on {payment.returned}"
        raise refusal("payment", message, "Remove this event, or name another payment.")
    if payment.paid > event.date:
        message = f"the payment '{event.payment}' was not made until {payment.paid}"
        raise refusal("date", message, "Correct one of the two dates.")
    working = f"the {payment.method} payment of {dollars(payment.amount)} on {spoken(payment.paid)}"
    return Returned(payment=payment, working=f"{working} was not honored")


@rule(unless=[ReturnChargeWaived])
def charge_for_return(returned: Returned, prices: Prices) -> ReturnedPaymentCharge:
    """A returned payment bears the filed charge, which falls due with the next bill."""
    amount = prices.required("returned_payment_charge")
    return ReturnedPaymentCharge(
        amount=amount, text=f"Returned payment charge of {dollars(amount)}: {returned.working}."
    )


@rule()
def reopen_settled_charges(
    returned: Returned, history: History, now: Now
) -> Iterator[Reopening | Keep]:
    """What a returned payment had settled is unpaid again, from its first due date."""
    payment = returned.payment
    spent = [each for each in history.newest_first(CreditSpent) if each.payment == payment.event]
    later = (due for each in spent for due in each.settled)
    yield Reopening(payment=payment, settled=(*payment.settled, *later))
    yield Keep(payment.but(returned=now.date))


@rule(when=[Returned])
def consult_return_policy(policy: CompanyPolicy) -> ReturnPolicy:
    """The tariff leaves it to the company whether to charge for a returned payment."""
    return ReturnPolicy(levied=policy.returned_payment_charges)


@rule(when=[ReturnPolicy.where(levied=False)])
def waive_return_charge() -> ReturnChargeWaived:
    """A company that does not levy the charge makes none."""
    return ReturnChargeWaived(text="The company does not charge for returned payments.")


RULES = (find_returned_payment, charge_for_return, reopen_settled_charges)
# For a tariff that says "may".
DISCRETION = (consult_return_policy, waive_return_charge)
