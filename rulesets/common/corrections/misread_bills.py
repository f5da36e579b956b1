"""From a corrected read to the bills that are rated again, as one billing error."""

from collections.abc import Iterator
from typing import Any

from meterlaw.engine.rules import History, Prices, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.account import AccountVersion
from meterlaw.facts.billing.meters import Meter, UsageDecision
from meterlaw.facts.billing.standing import BillRecord, Revision
from meterlaw.facts.billing.wrong_bills import ErrorReport, Misread, Remeasured
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import ReadCorrected
from meterlaw.facts.money import figure, total, whole
from meterlaw.rulesets.common.metering.closing import by_period, peaks
from meterlaw.rulesets.common.metering.time_of_use import check_names
from meterlaw.rulesets.common.rating.pricing import spans_by_prices


@rule(
    unless=[UsageDecision],
    reading="A misread's bills go by the later one's date, so no half is collected alone.",
)
def revise_misread_bills(
    event: ReadCorrected, misread: Misread, fixed: Remeasured, history: History, prices: Prices
) -> Iterator[Revision | ErrorReport | Keep]:
    """The misread bill is rated again, and so is every bill that rested on the wrong figure."""
    bills, meter = {bill.number: bill for bill in fixed.bills}, fixed.meter
    # A shortfall that was too old for its true-up gains no second chance.
    paired = tuple(bill.number for bill in fixed.bills if not bill.shortfall_barred)
    demand = _demand(event)
    bills[misread.bill.number] = _as_read(bills[misread.bill.number], event, prices).serving(
        **demand
    )
    if demand:
        repeats, latest = _repeating_demand(misread.bill, history)
        for bill in repeats:
            bills[bill.number] = bills.get(bill.number, bill).serving(**demand)
        meter = meter.but(**demand) if latest and meter.billed else meter
    yield from (Revision(bill=bill) for bill in bills.values())
    yield ErrorReport(
        discovered=event.date, refund=event.refund, paired=paired, paired_with=fixed.paired_with
    )
    if meter != (history.get(Meter, meter.name) or misread.meter):
        yield Keep(meter)


def _demand(event: ReadCorrected) -> dict[str, Any]:
    demand: dict[str, Any] = (
        {} if event.demand_kw is None else {"demand_kw": whole(event.demand_kw)}
    )
    if event.demand_by_period:
        demand["demand_by_period"] = peaks(event.demand_by_period)
    return demand


def _as_read(bill: BillRecord, event: ReadCorrected, prices: Prices) -> BillRecord:
    service = bill.rated_service
    priced = [rates for _, rates in spans_by_prices(service, prices)]
    energy = [period.name for rates in priced for period in rates.energy_periods]
    demand = [period.name for rates in priced for period in rates.demand_periods]
    check_names("usage_by_period", event.usage_by_period, energy, service.last_schedule)
    check_names("demand_by_period", event.demand_by_period, demand, service.last_schedule)
    if event.usage_by_period:
        measured = bill.measurement and not bill.usage_stated
        used = bill.measurement.advance if bill.measurement and measured else service.usage
        if (split := total(event.usage_by_period.values())) != used:
            message = f"the periods add up to {figure(split)}, but the read shows {used}"
            raise refusal("usage_by_period", message, "Give the right reading or usage too.")
        bill = bill.serving(usage_by_period=by_period(event.usage_by_period))
    return bill if event.exported is None else bill.serving(exported=event.exported)


def _repeating_demand(bill: BillRecord, history: History) -> tuple[list[BillRecord], bool]:
    """The estimates that took their demand from a bill, and whether no other bill came after."""
    later = [
        b
        for b in history.newest_first(BillRecord)
        if b.number > bill.number and b.meter == bill.meter
    ]
    standing = [
        v.key for v in history.newest_first(AccountVersion) if v.account.standing_kw is not None
    ]
    repeats: list[BillRecord] = []
    for each in reversed(later):
        own = any(since <= each.date for since in standing)
        if (
            own
            or not each.estimated
            or each.rated_service.demand_kw != bill.rated_service.demand_kw
        ):
            return repeats, False
        repeats.append(each)
    return repeats, True
