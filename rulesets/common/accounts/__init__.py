"""Opening and changing an account, the order of its events, and reviews."""

from meterlaw.rulesets.common.accounts import opening

RULES = (opening,)
