"""6: demand is prorated while operation is suspended."""

from collections.abc import Iterator

from meterlaw.engine.rules import CompanyPolicy, rule
from meterlaw.facts.billing.lines import DemandCharge, ForceMajeureCredit, ScheduleLine
from meterlaw.facts.billing.rating import Minimum, Rate, Service
from meterlaw.facts.billing.relief import Overlap, ReliefObjection, Reliefs, ReliefSought
from meterlaw.facts.conditions import OWN, POLICY, after, days_after
from meterlaw.facts.events import ForceMajeureRequested
from meterlaw.facts.money import ZERO, total
from meterlaw.rulesets.common.relief.credits import credits_on
from meterlaw.rulesets.common.relief.force_majeure import relief_from


@rule(clause="6")
def relieve_whole_suspension(
    request: ForceMajeureRequested, earlier: Reliefs | None
) -> ReliefSought:
    """Relief is for the whole suspension, however short."""
    return relief_from(request.start, request, earlier)


@rule(
    clause="6",
    when=[
        ForceMajeureRequested.where(date=after(days_after(OWN.start, POLICY.immediate_notice_days)))
    ],
)
def refer_slow_notice(request: ForceMajeureRequested, policy: CompanyPolicy) -> ReliefObjection:
    """A person decides whether notice that took longer than usual was still immediate."""
    return ReliefObjection(
        result="review",
        reason="late_notice",
        text=f"Notice came {(request.date - request.start).days} days after the suspension began, "
        f"and the company takes {policy.immediate_notice_days} as immediate.",
    )


@rule(clause="6", when=[Service, Overlap])
def credit_suspended_demand(
    service: Service,
    overlaps: list[Overlap],
    rates: list[Rate],
    lines: list[ScheduleLine],
    minimums: list[Minimum],
) -> Iterator[ForceMajeureCredit]:
    """The demand charge is credited for the days suspended, but never below the minimum."""
    demand = [line for line in lines if isinstance(line, DemandCharge)]
    most = total([line.amount for line in lines]) - total([each.amount for each in minimums])
    return credits_on(service, overlaps, rates, demand, "demand charges", max(most, ZERO))
