"""Force majeure as Pacific Power has it in both states: a deep and lasting cut in use."""

from collections.abc import Iterator

from meterlaw.engine.rules import Parameters, rule
from meterlaw.facts.billing.lines import DemandCharge, ForceMajeureCredit, MonthlyCharge
from meterlaw.facts.billing.rating import Rate, Service
from meterlaw.facts.billing.relief import (
    Overlap,
    ReliefGranted,
    ReliefObjection,
    Reliefs,
    ReliefSought,
    ScheduleChangeDecision,
)
from meterlaw.facts.conditions import LAW, at_most
from meterlaw.facts.dates import add_days
from meterlaw.facts.events import ForceMajeureRequested
from meterlaw.rulesets.common.relief.credits import credits_on
from meterlaw.rulesets.common.relief.force_majeure import relief_from


@rule(when=[ForceMajeureRequested.where(days=at_most(LAW.curtailed_more_than_days))])
def require_long_curtailment(request: ForceMajeureRequested, law: Parameters) -> ReliefObjection:
    """The cut must have lasted longer than the tariff's number of days."""
    return ReliefObjection(
        reason="curtailment_too_short",
        text=f"The cut lasted {request.days} days, and the tariff needs more than "
        f"{law.curtailed_more_than_days}.",
    )


@rule()
def limit_relief_look_back(
    request: ForceMajeureRequested, earlier: Reliefs | None, law: Parameters
) -> ReliefSought:
    """Relief reaches back only so many days before the request."""
    earliest = add_days(request.date, -law.relief_look_back_days)
    return relief_from(max(request.start, earliest), request, earlier)


@rule(
    when=[Service, Overlap],
    reading="Energy already follows the meter, so monthly and demand charges are prorated.",
)
def credit_curtailed_days(
    service: Service,
    overlaps: list[Overlap],
    rates: list[Rate],
    monthly: list[MonthlyCharge],
    demand: list[DemandCharge],
) -> Iterator[ForceMajeureCredit]:
    """A bill's fixed charges are credited by the share curtailed, for the days relieved."""
    return credits_on(service, overlaps, rates, [*monthly, *demand], "monthly and demand charges")


@rule(when=[ReliefGranted])
def allow_schedule_change() -> ScheduleChangeDecision:
    """After relief the customer may move to any schedule that applies to its class."""
    return ScheduleChangeDecision(
        result="eligible",
        text="On written request, the customer may now take service on any rate schedule that "
        "applies to its class.",
    )
