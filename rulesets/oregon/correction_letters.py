"""OAR 860-021-0135: what the notice of an under-billing must say."""

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.corrections import BackBill, Disclosure, NoArrangement
from meterlaw.facts.billing.ledger import Ledger

_CLAUSE = "oar:860-021-0135"


@rule(clause=_CLAUSE, when=[BackBill])
def state_corrected_amount() -> Disclosure:
    """The notice of an under-billing gives the corrected amount beside the adjustment."""
    return Disclosure(topic="corrected_amount")


@rule(clause=_CLAUSE, when=[BackBill])
def explain_complaint_process() -> Disclosure:
    """The notice of an under-billing explains how to take a complaint to the Commission."""
    return Disclosure(topic="complaint_process")


@rule(clause=_CLAUSE, when=[BackBill, Ledger.where(under_agreement=True)], unless=[NoArrangement])
def offer_renegotiation() -> Disclosure:
    """A customer who already has an agreement is offered a new one that takes in the amount."""
    return Disclosure(topic="renegotiation_offer")
