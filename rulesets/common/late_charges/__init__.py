"""Late charges, and their reversal."""

from meterlaw.rulesets.common.late_charges import levying, policy, reversals

MONTHLY = (levying, reversals)
# Where the tariff says that the company may levy them.
POLICY = (policy,)
