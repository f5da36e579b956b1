"""The company's choices about late charges."""

from meterlaw.engine.rules import CompanyPolicy, rule
from meterlaw.facts.billing.lateness import Arrears, LateChargeForgone, LatePolicy


@rule(when=[Arrears])
def consult_late_policy(policy: CompanyPolicy) -> LatePolicy:
    """The tariff leaves it to the company whether to levy a late charge."""
    return LatePolicy(levied=policy.late_charges)


@rule(when=[LatePolicy.where(levied=False)])
def forgo_late_charge() -> LateChargeForgone:
    """A company that does not levy late charges makes none."""
    return LateChargeForgone()
