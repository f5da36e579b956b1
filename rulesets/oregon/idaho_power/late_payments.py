"""5: when late charges began, and what a state agency pays."""

from collections.abc import Iterator
from decimal import Decimal

from meterlaw.engine.rules import Now, Parameters, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.lateness import (
    Arrears,
    LateBase,
    LateExemption,
    Narrowing,
    StatutoryRate,
)
from meterlaw.facts.billing.lines import LatePaymentCharge
from meterlaw.facts.conditions import LAW, above, before
from meterlaw.facts.dates import add_days, spoken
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
def apply_state_agency_terms(law: Parameters, now: Now) -> Iterator[Narrowing | StatutoryRate]:
    """An agency that has claimed the statute in writing pays its rate, on older bills alone."""
    over, under = law.agency_late_percent["numerator"], law.agency_late_percent["denominator"]
    yield Narrowing(
        billed_before=add_days(now.date, -law.agency_grace_days),
        without_late_charges=True,
        reason="state_agency",
        text=f"A state agency pays only on bills over {law.agency_grace_days} days old, "
        "and not on earlier late charges.",
    )
    yield StatutoryRate(
        numerator=Decimal(over), denominator=under * PERCENT, working=f"{over}/{under} of 1%"
    )


@rule(
    clause=_STATUTE, when=[LateBase.where(amount=above(0))], unless=[LateExemption], reading=_UNSEEN
)
def charge_state_agency(
    base: LateBase, rate: StatutoryRate, now: Now
) -> Iterator[LatePaymentCharge | Keep]:
    """A state agency's late charge is at the statute's rate."""
    return late_charge(base, rate.numerator, rate.denominator, rate.working, now)
