"""Periods, usage, demand and estimates."""

from meterlaw.rulesets.common.metering import (
    closing,
    demand,
    electricity,
    estimate_limits,
    estimates,
    exchanges,
    nameplates,
    net_metering,
    past_bills,
    periods,
    ratchets,
    registers,
    time_of_use,
    true_ups,
    unbanked_exports,
    usage,
)

RULES = (periods, registers, usage, exchanges, closing, past_bills)
ELECTRICITY = (electricity, time_of_use)
DEMAND = (demand, ratchets)
NAMEPLATES = (nameplates,)
ESTIMATES = (estimates, true_ups)
MONTHS_OF_ESTIMATES = (estimate_limits,)
# For a tariff with a limit of its own.
LIMITED_ESTIMATES = (estimate_limits.require_actual_read,)
# For a tariff with a rule that gives a `BankCycle`, and for one without.
NET_METERING = (net_metering,)
NO_NET_METERING = (unbanked_exports,)
