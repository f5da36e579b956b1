"""5: public bodies have longer to pay."""

from meterlaw.engine.rules import Parameters, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.lateness import Excepted, Unpaid
from meterlaw.facts.conditions import LAW, TODAY, days_before, on_or_after


@rule(
    clause="5",
    when=[
        Account.where(customer_class="government"),
        Unpaid.where(billed=on_or_after(days_before(TODAY, LAW.agency_grace_days))),
    ],
    reading="The days run from the bill's date, as its receipt is not known.",
)
def spare_recent_government_bills(unpaid: Unpaid, law: Parameters) -> Excepted:
    """A state agency or taxing district pays no late charge on its recent bills."""
    return Excepted(
        item=unpaid.item,
        reason="government_account",
        text=f"A public body pays none on bills up to {law.agency_grace_days} days old.",
    )
