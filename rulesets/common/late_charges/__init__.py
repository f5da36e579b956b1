"""Late charges, and their reversal."""

from meterlaw.rulesets.common.late_charges import ceiling, levying, policy, reversals

MONTHLY = (levying, ceiling, reversals)
# For a tariff that has no budget plan.
WITHOUT_PLANS = (levying, reversals)
# Where the tariff says that the company may levy them.
POLICY = (policy,)
