"""Disputes, and a request to disconnect where we do not hold the rule that answers it."""

from meterlaw.rulesets.common.disconnection import disputes, referrals

RULES = (disputes, referrals.RULES)
# For a tariff whose state's rules on disconnection we do not hold.
NOT_HELD = (RULES, referrals.hold_no_disconnection_rule)
