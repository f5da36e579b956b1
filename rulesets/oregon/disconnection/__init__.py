"""Whether an Oregon household may be cut off for non-payment."""

from meterlaw.engine.rules import adopt
from meterlaw.rulesets.common import disconnection as everywhere
from meterlaw.rulesets.oregon.disconnection import (
    deciding,
    forbidden_days,
    grounds,
    notice_periods,
    open_notices,
    requests,
    weather,
)

RULES = (
    adopt("oar:860-021-0015", everywhere.disputes),
    adopt("oar:860-021-0305", everywhere.referrals.RULES, requests, deciding),
    grounds,
    adopt("oar:860-021-0320", forbidden_days),
    adopt("oar:860-021-0405", open_notices, notice_periods),
    adopt("oar:860-021-0407", weather.RULES),
)
GAS = adopt("oar:860-021-0407", weather.leave_gas_out_of_heat_moratorium)
