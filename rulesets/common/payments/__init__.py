"""Payments, and their return."""

from meterlaw.rulesets.common.payments import applying, returns, withdrawals

RULES = (applying, withdrawals)
RETURNS = returns.RULES
# Where the tariff says that the company may charge for a return.
RETURN_POLICY = returns.DISCRETION
