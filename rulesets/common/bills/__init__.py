"""Making and sending a bill."""

from meterlaw.rulesets.common.bills.issuing import RULES

__all__ = ["RULES"]
