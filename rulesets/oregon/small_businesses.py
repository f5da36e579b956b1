"""Small businesses on budget plans."""

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.plans import TakenAsHousehold
from meterlaw.facts.conditions import at_most
from meterlaw.facts.events import BudgetPlanRequested


@rule(
    when=[
        BudgetPlanRequested,
        Account.where(small_commercial=True),
        Ledger.where(balance=at_most(0)),
    ]
)
def open_plan_to_small_business() -> TakenAsHousehold:
    """A small business that owes nothing may join the plan as a household may."""
    return TakenAsHousehold(working="this is a small commercial account, and it owes nothing")
