"""Opening and changing an account, the order of its events, and reviews."""

from meterlaw.rulesets.common.accounts import event_order, opening, requests, reviews

RULES = (opening, event_order, reviews, requests)
