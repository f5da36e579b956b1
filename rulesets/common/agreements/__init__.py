"""Time-payment agreements."""

from meterlaw.rulesets.common.agreements import installments

RULES = (installments,)
