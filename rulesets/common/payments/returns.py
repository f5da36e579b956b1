"""A payment that the bank does not honor."""

from meterlaw.engine.rules import CompanyPolicy, Prices, rule
from meterlaw.facts.billing.payments import (
    NamedPayment,
    ReturnChargeWaived,
    Returned,
    ReturnedPaymentCharge,
    ReturnPolicy,
)
from meterlaw.facts.events import PaymentReturned
from meterlaw.facts.money import dollars


@rule(when=[PaymentReturned])
def find_returned_payment(named: NamedPayment) -> Returned:
    """A payment that the bank returns is undone."""
    return Returned(payment=named.payment, working=f"{named.payment.spoken} was not honored")


@rule(unless=[ReturnChargeWaived])
def charge_for_return(returned: Returned, prices: Prices) -> ReturnedPaymentCharge:
    """A returned payment bears the filed charge, which falls due with the next bill."""
    amount = prices.required("returned_payment_charge")
    return ReturnedPaymentCharge(
        amount=amount, text=f"Returned payment charge of {dollars(amount)}: {returned.working}."
    )


@rule(when=[Returned])
def consult_return_policy(policy: CompanyPolicy) -> ReturnPolicy:
    """The tariff leaves it to the company whether to charge for a returned payment."""
    return ReturnPolicy(levied=policy.returned_payment_charges)


@rule(when=[ReturnPolicy.where(levied=False)])
def waive_return_charge() -> ReturnChargeWaived:
    """A company that does not levy the charge makes none."""
    return ReturnChargeWaived(text="The company does not charge for returned payments.")


RULES = (find_returned_payment, charge_for_return)
# For a tariff that says "may".
DISCRETION = (consult_return_policy, waive_return_charge)
