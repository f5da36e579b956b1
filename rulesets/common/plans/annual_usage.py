"""The year's usage on which a plan rests."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from meterlaw.engine.rules import History, Now, Parameters, Utility, rule
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.plan_amounts import BaseUnknown, BaseWanted, PlanUsage, UsageHistory
from meterlaw.facts.billing.plans import AnnualReview, BudgetPlan
from meterlaw.facts.billing.rating import TODAYS_BILL, Netting, Service, Therms
from meterlaw.facts.billing.standing import BillRecord, Rerating
from meterlaw.facts.conditions import GIVEN, LAW, at_least, below
from meterlaw.facts.dates import MONTHS_IN_YEAR, Span, add_months, spoken
from meterlaw.facts.money import ZERO, cents, figure, plain

_YEAR = "Usage is as billed, after any bank. Each meter's year is found alone, and they are added."
_SHORT = UsageHistory.where(days=below(LAW.least_days_in_year))


class _Billed(NamedTuple):
    meter: str | None
    period: Span
    # Absent where the host rated the bill, or nothing was measured.
    usage: Decimal | None


def _billed(bill: BillRecord) -> _Billed:
    if bill.service is None:
        return _Billed(bill.meter, Span(start=bill.date, end=bill.date), None)
    usage = bill.usage if bill.billed_usage is None else bill.billed_usage
    return _Billed(bill.meter, Span(start=bill.service.start, end=bill.service.end), usage)


def _meter_year(bills: list[_Billed], law: Parameters) -> UsageHistory:
    last, end = bills[-law.plan_bills :], bills[-1].period.end
    usages = [bill.usage for bill in last if bill.usage is not None]
    span = (end - last[0].period.start).days
    if len(usages) == law.plan_bills and law.least_days_in_year <= span <= law.most_days_in_year:
        usage = sum(usages, Decimal(0))
        working = f"the last {len(last)} bills span {span} days and show a usage of {figure(usage)}"
        return UsageHistory(usage=usage, days=span, working=working)
    start, usage, days = add_months(end, -MONTHS_IN_YEAR), Decimal(0), 0
    for _, period, used in bills:
        if used is not None and period.end > start:
            within = period.days_within(start, end)
            usage += used if within == period.days else cents(used * within / period.days)
            days += within
    working = f"{days} days are billed in the 12 months to {spoken(end)}, with a usage of "
    return UsageHistory(usage=usage, days=days, working=working + figure(usage))


def _account_year(bills: Iterable[_Billed], law: Parameters, today: date) -> UsageHistory:
    """A meter that has shown no usage for a year is taken to be out of use."""
    meters: dict[str | None, list[_Billed]] = defaultdict(list)
    for bill in sorted(bills, key=lambda bill: (bill.period.end, bill.period.start)):
        meters[bill.meter].append(bill)
    year_ago = add_months(today, -MONTHS_IN_YEAR)
    years = [
        _meter_year(billed, law)
        for billed in meters.values()
        if any(bill.usage is not None and bill.period.end > year_ago for bill in billed)
    ]
    return UsageHistory(
        usage=plain(sum((year.usage for year in years), Decimal(0))),
        days=min((year.days for year in years), default=0),
        working="; on another meter ".join(year.working for year in years)
        or "no bill of the last 12 months shows a usage",
    )


@rule(when=[BaseWanted.where(annual_usage=GIVEN)])
def take_estimated_year(wanted: BaseWanted, utility: Utility) -> PlanUsage:
    """The company may estimate the year's usage."""
    annual = wanted.annual_usage or ZERO
    working = f"the company estimates {figure(annual)} {utility.billed_unit} a year"
    return PlanUsage(annual=annual, working=working)


@rule(when=[BaseWanted.where(annual_usage=None)], reading=_YEAR)
def add_up_recent_usage(history: History, law: Parameters, now: Now) -> UsageHistory:
    """A year is the last twelve bills where they span about one, and else the last 12 months."""
    return _account_year(map(_billed, history.newest_first(BillRecord)), law, now.date)


@rule(when=[AnnualReview], reading=_YEAR)
def add_up_plan_year(
    billing: Billing,
    services: list[Service],
    therms: list[Therms],
    nettings: list[Netting],
    reratings: list[Rerating],
    history: History,
    law: Parameters,
) -> UsageHistory:
    """The annual review looks at the year's bills, today's and its true-ups included."""
    usage = {each.job: each.usage for each in services}
    usage |= {each.job: each.billed_usage for each in nettings}
    usage |= {each.job: each.quantity for each in therms}
    bills = {bill.number: _billed(bill) for bill in history.newest_first(BillRecord)}
    for each in reratings:
        bills[each.bill.number] = _billed(each.bill)._replace(usage=usage[each.job])
    period = Span(start=billing.start, end=billing.end)
    bills[billing.number] = _Billed(billing.meter, period, usage.get(TODAYS_BILL))
    return _account_year(bills.values(), law, billing.date)


@rule(when=[UsageHistory.where(days=at_least(LAW.least_days_in_year))])
def take_actual_year(history: UsageHistory) -> PlanUsage:
    """A year of bills gives the year's usage."""
    return PlanUsage(annual=history.usage, working=history.working)


def _unknown(history: UsageHistory) -> BaseUnknown:
    return BaseUnknown(
        text=f"The company must estimate the year's usage, for want of a year of bills: "
        f"{history.working}."
    )


@rule(when=[BaseWanted, _SHORT])
def ask_for_estimated_year(history: UsageHistory) -> BaseUnknown:
    """With no year of usage, the company must estimate one."""
    return _unknown(history)


@rule(
    when=[AnnualReview, _SHORT, BudgetPlan.where(annual_usage=GIVEN)],
    reading="Where the bills show no year of usage, the plan's own estimate stands.",
)
def keep_estimated_year(plan: BudgetPlan) -> PlanUsage:
    """A review with no year of usage to go on keeps the plan's estimate."""
    annual = plan.annual_usage or ZERO
    return PlanUsage(annual=annual, working=f"the plan's estimate of {figure(annual)} stands")


@rule(when=[AnnualReview, _SHORT, BudgetPlan.where(annual_usage=None)])
def ask_for_year_at_review(history: UsageHistory) -> BaseUnknown:
    """A plan that was taken over has no estimate to fall back on."""
    return _unknown(history)


RULES = (take_estimated_year, add_up_recent_usage, take_actual_year, ask_for_estimated_year)
AT_REVIEW = (add_up_plan_year, keep_estimated_year, ask_for_year_at_review)
