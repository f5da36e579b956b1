"""Force majeure."""

from meterlaw.rulesets.common.relief import credits, curtailment, force_majeure

RULES = (force_majeure, credits)
CURTAILMENT = (curtailment,)
