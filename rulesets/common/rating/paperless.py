"""The credit for paperless billing."""

from meterlaw.engine.rules import Prices, rule
from meterlaw.facts.billing.lines import PaperlessCredit
from meterlaw.facts.billing.rating import Service
from meterlaw.facts.money import cents, dollars


@rule(when=[Service.where(paperless=True, metered=True)])
def credit_paperless_billing(service: Service, prices: Prices) -> PaperlessCredit:
    """A paperless account on a metered schedule is credited on each bill, in full."""
    credit = prices.required("paperless_credit", service.billed)
    return PaperlessCredit(
        job=service.job,
        amount=cents(-credit),
        label="Paperless bill credit",
        text=f"Paperless bill credit: {dollars(credit)} off each bill.",
    )
