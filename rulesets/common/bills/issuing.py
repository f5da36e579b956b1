"""Issuing a bill, and setting its due date."""

from collections.abc import Iterator

from meterlaw.engine.rules import CompanyPolicy, History, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import (
    Billing,
    BillRecord,
)
from meterlaw.facts.billing.lines import (
    HostCharges,
)
from meterlaw.facts.billing.meters import Meter
from meterlaw.facts.billing.statements import BillEntry
from meterlaw.facts.dates import add_days, spoken
from meterlaw.facts.events import BillIssued
from meterlaw.facts.money import dollars
from meterlaw.rulesets.common.metering.periods import meter_of


@rule()
def take_host_bill(
    issued: BillIssued, account: Account, history: History
) -> Iterator[Billing | HostCharges | Keep]:
    """A bill that the company's own system rated closes a period like any other."""
    meter = meter_of(account, None, history)
    yield Billing(
        number=history.count(BillRecord),
        date=issued.date,
        start=min(meter.billed_through, issued.date),
        end=issued.date,
        schedule=account.schedule,
        rated_by_host=True,
    )
    yield HostCharges(
        amount=issued.amount,
        label="Charges for service",
        text=f"Charges for service, as the company rated them: {dollars(issued.amount)}.",
    )
    # The register is forgotten: its next advance would bill these days again.
    yield Keep(
        Meter(billed_through=issued.date, last_actual=issued.date, billed=True, closed=meter.closed)
    )


@rule()
def post_bill(billing: Billing, policy: CompanyPolicy) -> BillEntry:
    """A bill asks for its own lines and all that was waiting for it, by its due date."""
    due_date = add_days(billing.date, policy.due_days)
    working = f"due {policy.due_days} days after its date, on {spoken(due_date)}"
    return BillEntry(billed=billing.date, due_date=due_date, working=working)
