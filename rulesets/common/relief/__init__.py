"""Force majeure."""

from meterlaw.rulesets.common.relief import curtailment, force_majeure

RULES = (force_majeure,)
CURTAILMENT = (curtailment,)
