"""Bills, refunds and a clerk's entries, and the ledger that they are all entered in."""

from meterlaw.rulesets.common.bills import entries, issuing, posting, recording, refunds, sending

RULES = (issuing, posting, sending, recording, refunds, entries)
