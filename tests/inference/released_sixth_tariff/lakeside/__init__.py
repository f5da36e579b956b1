"""An invented tariff: shared rules for bills and payments, and one rule of its own."""

from decimal import Decimal
from pathlib import Path
from typing import ClassVar

from meterlaw.engine.rules import Parameters, Tariff, Utility, adopt, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.lines import BillLine
from meterlaw.facts.money import cents, dollars
from meterlaw.rulesets.common import accounts, bills, payments


class HardshipCredit(BillLine):
    code: ClassVar[str] = "hardship_credit"


@rule(clause="2", when=[Billing, Account.where(low_income=True)])
def credit_low_income_account(law: Parameters) -> HardshipCredit:
    """A low-income account is credited on each bill."""
    credit = cents(Decimal(law.hardship_credit))
    return HardshipCredit(amount=-credit, label="Hardship credit", text=f"{dollars(credit)} off.")


TARIFF = Tariff(
    id="lakeside",
    title="Lakeside Light (invented)",
    utility=Utility("Lakeside Light", "Lakeside Commission"),
    folders=[Path(__file__).parent],
    rules=[adopt("1", accounts, payments, bills.RULES), credit_low_income_account],
)
