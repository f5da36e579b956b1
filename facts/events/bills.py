"""Charges that were rated elsewhere."""

from typing import Literal

from meterlaw.facts.events.base import AmendsBilling, BillingEvent
from meterlaw.facts.fields import (
    Money,
    Text,
)


class BillIssued(BillingEvent):
    type: Literal["bill_issued"] = "bill_issued"
    amount: Money


class EssChargesReceived(AmendsBilling):
    type: Literal["ess_charges_received"] = "ess_charges_received"
    amount: Money
    details: Text | None = None
