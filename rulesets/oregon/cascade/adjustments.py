"""Under-billings: this tariff counts its year from the account's last bill."""

from meterlaw.engine.rules import History, Now, Parameters, rule
from meterlaw.facts.billing.corrections import Underbilling, WidenedWindow, Window
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.rulesets.oregon.corrections import window


@rule(
    clause="underbillings",
    unless=[WidenedWindow],
    reading="The last bill is of any kind, a correction too, and never before the last wrong one.",
)
def limit_back_billing(
    error: Underbilling, ledger: Ledger, history: History, law: Parameters, now: Now
) -> Window:
    """Collect in the twelve months ending on the last bill, and nothing older than two years."""
    billed = [ledger.last_correction, *(bill.date for bill in history.newest_first(BillRecord))]
    last = max([error.last_wrong_bill, *(day for day in billed if day and day <= now.date)])
    return window(last, law.correction_months, now.date, law.underbilling_look_back_months)
