"""5: when late charges began, and what a state agency pays."""

from collections.abc import Iterator
from decimal import Decimal

from meterlaw.engine.rules import Now, Parameters, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.lateness import (
    Arrears,
    Excepted,
    LateBase,
    LateExemption,
    StatutoryRate,
    Unpaid,
)
from meterlaw.facts.billing.lines import LatePaymentCharge
from meterlaw.facts.conditions import LAW, TODAY, before, days_before, on_or_after
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import PERCENT
from meterlaw.rulesets.common.late_charges.levying import late_charge

_STATUTE = "ors:293.462"
_UNSEEN = "We do not hold the statute's own text."


@rule(clause="5", when=[Arrears, Billing.where(date=before(LAW.late_charges_begin))])
def exempt_bills_before_rule(law: Parameters) -> LateExemption:
    """A bill issued before the clause took effect bears no late charge."""
    return LateExemption(
        reason="no_rule_in_force", text=f"Late charges began on {spoken(law.late_charges_begin)}."
    )


@rule(
    clause=_STATUTE,
    when=[Arrears, Account.where(customer_class="government", state_agency_claim=True)],
    reading=_UNSEEN,
)
def apply_state_agency_terms(law: Parameters) -> StatutoryRate:
    """An agency that has claimed the statute in writing pays its rate."""
    over, under = law.agency_late_percent["numerator"], law.agency_late_percent["denominator"]
    return StatutoryRate(
        numerator=Decimal(over), denominator=under * PERCENT, working=f"{over}/{under} of 1%"
    )


@rule(
    clause=_STATUTE,
    when=[
        StatutoryRate,
        Unpaid.where(billed=on_or_after(days_before(TODAY, LAW.agency_grace_days))),
    ],
    reading=_UNSEEN,
)
def spare_recent_agency_bills(unpaid: Unpaid, law: Parameters) -> Excepted:
    """A state agency pays on its older bills alone."""
    text = f"A state agency pays only on bills over {law.agency_grace_days} days old."
    return Excepted(item=unpaid.item, reason="state_agency", text=text)


@rule(clause=_STATUTE, when=[StatutoryRate, Unpaid.where(kind="late_charge")], reading=_UNSEEN)
def spare_agency_late_charges(unpaid: Unpaid) -> Excepted:
    """A state agency pays nothing on earlier late charges."""
    text = "A state agency pays none on earlier late charges."
    return Excepted(item=unpaid.item, reason="state_agency", text=text)


@rule(clause=_STATUTE, unless=[LateExemption], reading=_UNSEEN)
def charge_state_agency(
    base: LateBase, rate: StatutoryRate, now: Now
) -> Iterator[LatePaymentCharge | Keep]:
    """A state agency's late charge is at the statute's rate."""
    return late_charge(base, rate.numerator, rate.denominator, rate.working, now)
