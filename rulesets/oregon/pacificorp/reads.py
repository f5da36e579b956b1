"""Part I: how long a period may be, special reads, and third parties."""

from collections.abc import Iterator

from meterlaw.engine.rules import Parameters, Prices, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.lines import SpecialReadCharge
from meterlaw.facts.billing.meters import BillingPeriodDecision, Period, SpecialReadDecision
from meterlaw.facts.conclusions import Routing
from meterlaw.facts.conditions import GIVEN, LAW, OWN, after, months_after
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import ActualRead
from meterlaw.facts.money import dollars


@rule(
    clause="I",
    when=[
        Period.where(estimated=False, end=after(months_after(OWN.start, LAW.months_between_reads)))
    ],
)
def forbid_long_period(period: Period, law: Parameters) -> BillingPeriodDecision:
    """No one bill may cover more than six months."""
    return BillingPeriodDecision(
        result="ineligible",
        reason="period_too_long",
        text=f"No bill is issued: {spoken(period.start)} to {spoken(period.end)} is more than "
        f"{law.months_between_reads} months. Send the usage in shorter periods.",
    )


@rule(clause="I", when=[ActualRead.where(special=True, charge_agreed=True), Billing])
def charge_special_read(prices: Prices) -> Iterator[SpecialReadDecision | SpecialReadCharge]:
    """A special read bears the charge to which the customer agreed beforehand."""
    amount = prices.required("special_read_charge")
    yield SpecialReadDecision(
        result="eligible", text="The customer agreed to the special read's charge beforehand."
    )
    yield SpecialReadCharge(
        amount=amount,
        label="Special meter reading",
        text=f"Special meter reading: {dollars(amount)}.",
    )


@rule(clause="I", when=[ActualRead.where(special=True, charge_agreed=False)])
def waive_unagreed_special_read() -> SpecialReadDecision:
    """A special read is free unless the customer agreed to its charge beforehand."""
    return SpecialReadDecision(
        result="ineligible",
        reason="not_agreed",
        text="The special read is free: the customer did not agree to a charge beforehand.",
    )


@rule(clause="I.G", when=[Account.where(third_party=GIVEN)])
def copy_third_party() -> Routing:
    """A third party whom the customer names receives the bills and notices too."""
    return Routing(recipient="third_party")
