"""Making and sending a bill."""

from meterlaw.rulesets.common.bills import issuing, posting

RULES = (issuing, posting)
