"""2: what this tariff adds to a correction."""

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.corrections import Disclosure, Repayable


@rule(clause="2", when=[Repayable])
def offer_refund_or_credit() -> Disclosure:
    """An over-billed customer chooses between a refund and a credit."""
    return Disclosure(topic="refund_or_credit")
