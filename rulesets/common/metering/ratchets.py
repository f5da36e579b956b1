"""A demand ratchet: earlier peaks hold up the billing demand."""

from collections.abc import Iterator
from decimal import Decimal

from meterlaw.engine.rules import History, rule
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.carrying import bills_before, measured_kw, peak_bill, ratchet_floor
from meterlaw.facts.billing.rating import TODAYS_BILL, RatchetedDemand, Service
from meterlaw.facts.billing.standing import BillRecord, Revision
from meterlaw.facts.billing.usage_notes import RatchetNote
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import figure
from meterlaw.facts.phrases import counted


@rule(
    when=[Service.where(ratcheted=True)],
    reading="A ratchet counts the meter's bills, and only demand that an actual bill measured.",
)
def hold_demand_to_ratchet(
    service: Service, revisions: list[Revision], history: History
) -> Iterator[RatchetedDemand]:
    """Billing demand is at least the schedule's share of the highest demand of recent bills."""
    own = service.demand_kw or Decimal(0)
    for ratchet in service.ratchets:
        peak = peak_bill(
            ratchet, bills_before(service, history.newest_first(BillRecord), revisions)
        )
        floor, reach = ratchet_floor(ratchet, peak), counted(ratchet.months, "bill")
        working = f"{figure(own)} kW, as none of the last {reach} sets the ratchet"
        if peak:
            history.known(BillRecord, peak.number)
            working = (
                f"the larger of {figure(own)} kW and {figure(ratchet.percent)}% of the "
                f"{figure(measured_kw(peak))} kW on the bill of {spoken(peak.date)} "
                f"= {figure(max(own, floor))} kW"
            )
        yield RatchetedDemand(job=service.job, ratchet=ratchet, kw=max(own, floor), working=working)


@rule(when=[Billing, RatchetedDemand.where(job=TODAYS_BILL)])
def show_ratchet(demand: RatchetedDemand) -> RatchetNote:
    """A bill under a ratchet says how its billing demand was reached."""
    return RatchetNote(ratchet_working=demand.working)
