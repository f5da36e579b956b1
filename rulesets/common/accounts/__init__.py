"""Opening and changing an account, the order of its events, and reviews."""

from meterlaw.rulesets.common.accounts import event_order, opening, requests, reviews

RULES = (opening, event_order, reviews, requests.RULES)
# For a tariff under which a request can be left to a person.
REVIEWED_REQUESTS = (requests.answer_reviewed_request,)
