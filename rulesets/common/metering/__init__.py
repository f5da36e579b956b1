"""Periods, usage, demand and estimates."""

from meterlaw.rulesets.common.metering import (
    demand,
    electricity,
    estimate_limits,
    estimates,
    nameplates,
    periods,
    true_ups,
    usage,
)

RULES = (periods, usage)
ELECTRICITY = (electricity,)
DEMAND = (demand,)
NAMEPLATES = (nameplates,)
ESTIMATES = (estimates, true_ups)
MONTHS_OF_ESTIMATES = (estimate_limits,)
# For a tariff with a limit of its own.
LIMITED_ESTIMATES = (estimate_limits.require_actual_read,)
