"""A credit for a long outage, and the letter that tells of it."""

from decimal import Decimal
from typing import ClassVar

from lakeside.inputs import OutageEnded
from meterlaw.engine.rules import Letter, Letters, Prices, rule
from meterlaw.facts.base import Fact
from meterlaw.facts.billing import Account
from meterlaw.facts.conclusions import Charge, Notice
from meterlaw.facts.conditions import LAW, at_least
from meterlaw.facts.money import dollars

APOLOGY = Letter(__file__, "outage_apology", required=["credit"], optional=["hours"])


class CreditableOutage(Fact):
    """The outage earns a credit."""


class OutageCredit(Charge):
    code: ClassVar[str] = "outage_credit"


class OutageApology(Notice):
    code: ClassVar[str] = "outage_apology"

    hours: Decimal


@rule(clause="3", when=[OutageEnded.where(hours=at_least(LAW.outage_hours))])
def count_long_outage() -> CreditableOutage:
    """An outage counts once it has lasted a set number of hours."""
    return CreditableOutage()


@rule(clause="3", when=[OutageEnded, Account.where(life_support=True)])
def count_any_outage_on_life_support() -> CreditableOutage:
    """Where someone is on life support, every outage counts."""
    return CreditableOutage()


@rule(clause="3", when=[CreditableOutage])
def credit_outage(grounds: list[CreditableOutage], prices: Prices) -> OutageCredit:
    """An outage that counts, on whatever grounds, earns the filed credit once."""
    credit = prices.required("outage_credit")
    return OutageCredit(amount=-credit, text=f"Outage credit of {dollars(credit)}.")


@rule(clause="3")
def apologize(outage: OutageEnded, credit: OutageCredit, write: Letters) -> OutageApology:
    """The customer is told of the credit."""
    text = write(APOLOGY, credit=-credit.amount, hours=outage.hours)
    return OutageApology(hours=outage.hours, text=text)
