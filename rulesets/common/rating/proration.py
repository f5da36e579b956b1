"""When a period is too short or too long to be billed as a month."""

from meterlaw.engine.rules import Parameters, rule
from meterlaw.facts.billing.rating import Proration, Service
from meterlaw.facts.conditions import LAW, OWN, above, before, below, months_after


def _prorated(service: Service, law: Parameters, why: str) -> Proration:
    return Proration(
        job=service.job,
        days=service.days,
        month=law.days_in_prorated_month,
        lines=law.prorated_lines,
        working=f"{service.days} days is {why}, so it counts as "
        f"{service.days}/{law.days_in_prorated_month} of a month",
    )


@rule(
    when=[Service.where(initial_or_final=True, end=before(months_after(OWN.start, 1)))],
    reading="A full month is a calendar month, and we prorate by thirtieths.",
)
def prorate_initial_or_final(service: Service, law: Parameters) -> Proration:
    """An initial or final bill for less than a calendar month is prorated."""
    return _prorated(service, law, "an initial or final period of less than a month")


@rule(when=[Service.where(days=below(LAW.shortest_regular_days))])
def prorate_short_period(service: Service, law: Parameters) -> Proration:
    """A period that is shorter than a regular one is prorated."""
    return _prorated(service, law, f"under {law.shortest_regular_days}")


@rule(when=[Service.where(days=above(LAW.longest_regular_days))])
def prorate_long_period(service: Service, law: Parameters) -> Proration:
    """A period that is longer than a regular one is prorated."""
    return _prorated(service, law, f"over {law.longest_regular_days}")
