"""Part II: billing a customer who buys power from an electricity service supplier (ESS)."""

from collections.abc import Iterator
from decimal import Decimal

from meterlaw.engine.rules import Letter, Letters, Parameters, Prices, rule
from meterlaw.facts.base import Drop, Keep
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import Billing, StatedApart
from meterlaw.facts.billing.corrections import Adjustment, BackBill
from meterlaw.facts.billing.lateness import Spared, Unpaid
from meterlaw.facts.billing.ledger import EssShare
from meterlaw.facts.billing.lines import EssCharges
from meterlaw.facts.billing.payments import RegulatedFirst
from meterlaw.facts.billing.suppliers import (
    EssBillingDecision,
    EssCorrection,
    EssRemittance,
    OutageNumber,
    SubmittedCharges,
    SupplierDetails,
)
from meterlaw.facts.conclusions import Routing
from meterlaw.facts.conditions import other_than
from meterlaw.facts.events import CountsPayment, EssChargesReceived
from meterlaw.facts.money import ZERO, dollars

REMITTANCE = Letter(__file__, "ess_remittance", required=["amount"])
CORRECTION = Letter(__file__, "ess_correction", required=["amount", "first_bill", "last_bill"])
_DIRECT_ACCESS = Account.where(direct_access=True)


@rule(clause="II.A", when=[Account.where(direct_access=True, billing_option="company")])
def hold_supplier_charges(received: EssChargesReceived, earlier: SubmittedCharges | None) -> Keep:
    """Under company billing, which is the default, a supplier's charges await the next bill."""
    held = earlier or SubmittedCharges(amount=ZERO)
    details = (*held.details, received.details) if received.details else held.details
    return Keep(SubmittedCharges(amount=held.amount + received.amount, details=details))


@rule(
    clause="II.A",
    when=[Account.where(direct_access=True, billing_option=other_than("company"))],
)
def leave_charges_to_supplier(received: EssChargesReceived) -> EssBillingDecision:
    """Under the other two options the supplier bills its own charges."""
    return _left_to_supplier(received.amount)


def _left_to_supplier(amount: Decimal) -> EssBillingDecision:
    return EssBillingDecision(
        result="ineligible",
        reason="billed_by_ess",
        text=f"The supplier's {dollars(amount)} is not billed: under this account's "
        "billing option the supplier bills its own charges.",
    )


@rule(clause="II.A", when=[Account.where(direct_access=False)])
def refuse_charges_without_direct_access(received: EssChargesReceived) -> EssBillingDecision:
    """Only a direct access customer is billed a supplier's charges."""
    return EssBillingDecision(
        result="ineligible",
        reason="not_direct_access",
        text=f"The supplier's {dollars(received.amount)} is not billed: the account is not on "
        "direct access.",
    )


@rule(clause="II.B", when=[Billing, _DIRECT_ACCESS])
def state_regulated_charges_apart() -> StatedApart:
    """Every direct access bill shows the company's regulated charges on their own."""
    return StatedApart()


@rule(
    clause="II.C",
    when=[CountsPayment, _DIRECT_ACCESS],
    reading="OAR 860-038-0445 lets a business direct its payment. We take it that none does.",
)
def pay_regulated_charges_first() -> RegulatedFirst:
    """A payment goes to past-due, then current, regulated charges, and then to the supplier's."""
    return RegulatedFirst()


@rule(
    clause="I.D",
    when=[Unpaid.where(kind="ess")],
    reading="The charge is for the company's own service.",
)
def spare_supplier_charges(unpaid: Unpaid) -> Spared:
    """A supplier's charges bear no late charge."""
    return Spared(item=unpaid.item, working=f"{dollars(unpaid.amount)} is owed to the supplier")


@rule(clause="II.D", when=[Account.where(direct_access=True, billing_option="ess")])
def send_notices_through_supplier() -> Routing:
    """Under consolidated ESS billing, bills and notices go to the supplier to deliver."""
    return Routing(recipient="ess", instead=True)


@rule(clause="II.E", when=[Billing, Account.where(billing_option="company")])
def bill_supplier_charges(
    submitted: SubmittedCharges,
) -> Iterator[EssCharges | SupplierDetails | Drop]:
    """The company's bill carries the supplier's charges and details as they were submitted."""
    yield EssCharges(
        amount=submitted.amount,
        label="Charges of your electricity service supplier",
        text=f"The supplier's charges, as it submitted them: {dollars(submitted.amount)}.",
    )
    yield SupplierDetails(supplier_details=submitted.details)
    yield Drop(submitted)


@rule(clause="II.A", when=[Billing, Account.where(billing_option=other_than("company"))])
def hand_back_supplier_charges(submitted: SubmittedCharges) -> Iterator[EssBillingDecision | Drop]:
    """Charges still waiting when the billing option changes are left to the supplier to bill."""
    yield _left_to_supplier(submitted.amount)
    yield Drop(submitted)


@rule(clause="II.E")
def remit_to_supplier(share: EssShare, write: Letters) -> EssRemittance:
    """What is paid toward the supplier's charges is passed to it at once."""
    return EssRemittance(amount=share.amount, text=write(REMITTANCE, amount=share.amount))


@rule(clause="II.F", when=[Billing])
def print_outage_number(prices: Prices, law: Parameters) -> OutageNumber:
    """Every bill gives the company's toll-free number for outages and other matters."""
    return OutageNumber(outage_phone=prices.optional("outage_phone") or law.outage_phone)


@rule(clause="I.F", when=[_DIRECT_ACCESS])
def report_correction_to_supplier(adjustment: Adjustment, write: Letters) -> EssCorrection:
    """The supplier is promptly told of each correction."""
    amount = adjustment.amount if isinstance(adjustment, BackBill) else -adjustment.amount
    first, last = adjustment.bills[0].date, adjustment.bills[-1].date
    text = write(CORRECTION, amount=amount, first_bill=first, last_bill=last)
    return EssCorrection(amount=amount, text=text)
