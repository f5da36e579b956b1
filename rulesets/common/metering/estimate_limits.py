"""The limit that some tariffs put on estimating."""

from meterlaw.engine.rules import Now, Parameters, Utility, rule
from meterlaw.facts.billing.meters import ActualReadRequired, EstimateLimit, Period
from meterlaw.facts.conditions import LAW, OWN, after, months_after
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import MissedRead
from meterlaw.rulesets.common.letter_frame import letter


@rule(
    when=[
        MissedRead,
        Period.where(end=after(months_after(OWN.last_actual_read, LAW.months_between_reads))),
    ]
)
def limit_months_of_estimates(period: Period, law: Parameters) -> EstimateLimit:
    """Estimates stop when too many months have passed since the last actual read."""
    return EstimateLimit(
        reason="estimate_limit",
        text=f"The meter was last read on {spoken(period.last_actual_read)}, more than "
        f"{law.months_between_reads} months before {spoken(period.end)}.",
    )


@rule()
def require_actual_read(
    limit: EstimateLimit, period: Period, utility: Utility, now: Now
) -> ActualReadRequired:
    """Past the limit on estimates, the meter must be read before the next bill."""
    return ActualReadRequired(
        text=letter(
            utility,
            now,
            "We need to read your meter",
            f"We could not read your meter for the period from {spoken(period.start)} to "
            f"{spoken(period.end)}, and may not estimate it. {limit.text}",
            "Please contact us to arrange a reading. Your next bill will be based on it, and "
            "will cover those days too.",
        )
    )
