"""The limit that some tariffs put on estimating."""

from meterlaw.engine.rules import Letter, Letters, Parameters, rule
from meterlaw.facts.billing.meters import ActualReadRequired, EstimateLimit, Period
from meterlaw.facts.conditions import LAW, OWN, after, months_after
from meterlaw.facts.dates import spoken
from meterlaw.facts.events import MissedRead

READ_REQUIRED = Letter(
    __file__,
    "actual_read_required",
    required=["last_read"],
    optional=["period_start", "period_end", "limit"],
)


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
def require_actual_read(limit: EstimateLimit, period: Period, write: Letters) -> ActualReadRequired:
    """Past the limit on estimates, the meter must be read before the next bill."""
    return read_required(period, write, limit.text)


def read_required(period: Period, write: Letters, limit: str | None = None) -> ActualReadRequired:
    text = write(
        READ_REQUIRED,
        period_start=period.start,
        period_end=period.end,
        last_read=period.last_actual_read,
        limit=limit,
    )
    return ActualReadRequired(text=text)
