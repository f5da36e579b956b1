"""A credit on each bill of a low-income account."""

from decimal import Decimal
from typing import ClassVar

from meterlaw.engine.rules import Parameters, rule
from meterlaw.facts.billing import Account, Billing, BillLine
from meterlaw.facts.money import cents, dollars


class HardshipCredit(BillLine):
    code: ClassVar[str] = "hardship_credit"


@rule(clause="2", when=[Billing, Account.where(low_income=True)])
def credit_low_income_account(law: Parameters) -> HardshipCredit:
    """A low-income account is credited on each bill."""
    credit = cents(Decimal(law.hardship_credit))
    return HardshipCredit(amount=-credit, label="Hardship credit", text=f"{dollars(credit)} off.")
