"""Only a plan can leave more overdue than the account owes."""

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.lateness import LateBase, Overdue
from meterlaw.facts.conditions import OWN, above
from meterlaw.facts.money import dollars


@rule(
    when=[Overdue.where(amount=above(OWN.ceiling))],
    reading="A plan may ask for more than was used, and no charge falls on what is not owed.",
)
def hold_base_to_balance(overdue: Overdue) -> LateBase:
    """A late charge is never on more than the balance brought forward."""
    cut = f", but the balance brought forward is only {dollars(overdue.base.ceiling)}"
    return overdue.base.but(amount=overdue.ceiling, working=overdue.base.working + cut)
