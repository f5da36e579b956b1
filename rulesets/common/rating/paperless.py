"""The credit for paperless billing."""

from meterlaw.engine.rules import Prices, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.lines import PaperlessCredit
from meterlaw.facts.money import cents, dollars


@rule(when=[Account.where(paperless=True), Billing.where(metered=True, rated_by_host=False)])
def credit_paperless_billing(prices: Prices) -> PaperlessCredit:
    """A paperless account on a metered schedule is credited on each bill, in full."""
    credit = prices.required("paperless_credit")
    return PaperlessCredit(
        amount=cents(-credit),
        label="Paperless bill credit",
        text=f"Paperless bill credit: {dollars(credit)} off each bill.",
    )
