"""6: demand is prorated while operation is suspended."""

from collections.abc import Iterator

from meterlaw.engine.rules import CompanyPolicy, rule
from meterlaw.facts.billing.lines import ForceMajeureCredit
from meterlaw.facts.billing.relief import Overlap, ReliefObjection, Reliefs, ReliefSought
from meterlaw.facts.conditions import OWN, POLICY, after, days_after
from meterlaw.facts.events import ForceMajeureRequested
from meterlaw.facts.money import ZERO
from meterlaw.rulesets.common.relief.force_majeure import credits_on, relief_from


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


@rule(clause="6")
def credit_suspended_demand(overlap: Overlap) -> Iterator[ForceMajeureCredit]:
    """The demand charge is credited for the days suspended, but never below the minimum."""
    bill = overlap.bill
    above_minimum = max(bill.scheduled - bill.relieved - bill.minimum, ZERO)
    return credits_on(overlap, bill.demand, "of demand charges", above_minimum)
