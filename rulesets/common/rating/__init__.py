"""From a period of service to the lines of its bill."""

from meterlaw.rulesets.common.rating import (
    paperless,
    pricing,
    proration,
    riders,
    schedule_lines,
    standing,
    time_of_use,
)

RULES = (pricing, schedule_lines, time_of_use, riders, standing)
PAPERLESS = (paperless,)
FIRST_AND_LAST_BILLS = (proration.prorate_initial_or_final,)
IRREGULAR_PERIODS = (proration.prorate_short_period, proration.prorate_long_period)
