"""Payments, and their return."""

from meterlaw.rulesets.common.payments import applying

RULES = (applying,)
