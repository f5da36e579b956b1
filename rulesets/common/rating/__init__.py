"""From a period of service to the lines of its bill."""

from meterlaw.rulesets.common.rating import paperless, pricing, proration, schedule_lines

RULES = (pricing, schedule_lines)
PAPERLESS = (paperless,)
FIRST_AND_LAST_BILLS = (proration.prorate_initial_or_final,)
IRREGULAR_PERIODS = (proration.prorate_short_period, proration.prorate_long_period)
