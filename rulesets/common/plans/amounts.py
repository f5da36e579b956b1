"""A budget plan's amount, where the tariff gives a formula for it."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from itertools import chain

from meterlaw.engine.rules import History, Now, Parameters, Prices, Utility, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import Billing, BillRecord, Rerating
from meterlaw.facts.billing.lines import ScheduleLine
from meterlaw.facts.billing.meters import BillingDemand, Meter
from meterlaw.facts.billing.plans import (
    AnnualReview,
    PlanAmount,
    PlanBar,
    PlanBase,
    PlanCarry,
    PlanDoubt,
    PlanUsage,
    PlanWanted,
    UsageHistory,
)
from meterlaw.facts.billing.rating import PLAN_QUOTE, TODAYS_BILL, Rate, Service, Therms
from meterlaw.facts.conditions import GIVEN
from meterlaw.facts.dates import MONTHS_IN_YEAR
from meterlaw.facts.money import ZERO, cents, dollars, figure, plain, total, whole
from meterlaw.rulesets.common.rating.pricing import rate_of


def _usage_history(newest_first: Iterable[tuple[date, Decimal | None]], bills: int) -> UsageHistory:
    """The bills of several meters on one day count as one."""
    days, usage = set[date](), Decimal(0)
    for day, used in newest_first:
        if day not in days and len(days) == bills:
            break
        if used is None:
            return UsageHistory(working=f"not all of the last {bills} bills show a usage")
        days.add(day)
        usage += used
    if len(days) < bills:
        return UsageHistory(working=f"the account has had {len(days)} of the {bills} bills needed")
    return UsageHistory(
        usage=plain(usage), working=f"the last {bills} bills show a usage of {figure(usage)}"
    )


@rule(when=[PlanWanted.where(annual_usage=GIVEN)], unless=[PlanBar])
def take_estimated_year(wanted: PlanWanted, utility: Utility) -> PlanUsage:
    """The company may estimate the year's usage."""
    annual = wanted.annual_usage or ZERO
    return PlanUsage(
        annual=annual,
        working=f"the company estimates {figure(annual)} {utility.billed_unit} a year",
    )


@rule(when=[PlanWanted.where(annual_usage=None)], unless=[PlanBar])
def add_up_recent_usage(history: History, law: Parameters) -> UsageHistory:
    """Without an estimate, the plan rests on the account's most recent year of bills."""
    bills = history.newest_first(BillRecord)
    return _usage_history(((bill.date, bill.usage) for bill in bills), law.plan_bills)


@rule(when=[AnnualReview])
def add_up_plan_year(
    billing: Billing,
    services: list[Service],
    therms: list[Therms],
    reratings: list[Rerating],
    history: History,
    law: Parameters,
) -> UsageHistory:
    """The annual review looks at the year's bills, today's and its true-ups included."""
    by_job = {each.job: each.usage for each in services} | {
        each.job: each.quantity for each in therms
    }
    rerated = {each.bill.number: by_job[each.job] for each in reratings}
    earlier = history.newest_first(BillRecord)
    bills = ((bill.date, rerated.get(bill.number, bill.usage)) for bill in earlier)
    return _usage_history(chain([(billing.date, by_job.get(TODAYS_BILL))], bills), law.plan_bills)


@rule(when=[UsageHistory.where(usage=GIVEN)])
def take_actual_year(history: UsageHistory) -> PlanUsage:
    """A full year of bills gives the year's usage."""
    return PlanUsage(annual=history.usage or ZERO, working=history.working)


@rule(
    when=[UsageHistory.where(usage=None)],
    reading="Where the year's bills show no usage, the plan's own estimate stands.",
)
def keep_estimated_year(review: AnnualReview) -> PlanUsage:
    """A review with no year of usage to go on keeps the plan's estimate."""
    annual = review.plan.annual_usage or ZERO
    return PlanUsage(annual=annual, working=f"the plan's estimate of {figure(annual)} stands")


@rule(when=[PlanWanted, UsageHistory.where(usage=None)])
def ask_for_estimated_year(history: UsageHistory) -> PlanDoubt:
    """With no year of usage, the company must estimate one."""
    return PlanDoubt(
        result="review",
        reason="no_usage_history",
        text=f"The company must estimate the year's usage, since {history.working}.",
    )


@rule(reading="An average month is unprorated, and rated at today's prices and season.")
def price_average_month(
    year: PlanUsage,
    account: Account,
    demand: BillingDemand | None,
    history: History,
    prices: Prices,
    utility: Utility,
    now: Now,
) -> Rate:
    """A twelfth of the year's usage is rated on the account's current schedule."""
    last_billed = (meter.demand_kw for meter in history.newest_first(Meter))
    known = (account.standing_kw, demand and demand.kw, *last_billed)
    return rate_of(
        account.schedule,
        prices.schedule(account.schedule, now.date),
        job=PLAN_QUOTE,
        usage=whole(year.annual / MONTHS_IN_YEAR),
        unit=utility.billed_unit,
        demand_kw=next((kw for kw in known if kw is not None), None),
        basic_load_kw=account.basic_load_kw,
        facilities_charge=account.facilities_charge,
    )


@rule(when=[Rate.where(job=PLAN_QUOTE)])
def total_average_month(year: PlanUsage, rate: Rate, lines: list[ScheduleLine]) -> PlanBase:
    """The base amount is what the average month's lines come to."""
    amount = total([line.amount for line in lines])
    return PlanBase(
        amount=amount,
        annual_usage=year.annual,
        working=f"{dollars(amount)} for an average month of "
        f"{figure(rate.usage or ZERO)} {rate.unit} "
        f"({figure(year.annual)} a year ÷ {MONTHS_IN_YEAR})",
    )


def with_twelfth(base: PlanBase, carry: PlanCarry | None) -> tuple[Decimal, str]:
    """The plan amount before rounding, never below zero, and its arithmetic."""
    if carry is None or not carry.amount:
        return max(base.amount, ZERO), base.working
    amount = max(base.amount + carry.amount / MONTHS_IN_YEAR, ZERO)
    sign = "plus" if carry.amount > 0 else "less"
    return (
        amount,
        f"{base.working}, {sign} a twelfth of {carry.working}, makes {dollars(cents(amount))}",
    )


@rule()
def set_plan_amount(base: PlanBase, carry: PlanCarry | None) -> PlanAmount:
    """The plan amount is the base, with a twelfth of any balance that the plan carries."""
    amount, working = with_twelfth(base, carry)
    return PlanAmount(
        amount=cents(amount),
        carried=carry.amount if carry else ZERO,
        annual_usage=base.annual_usage,
        working=working,
    )


# All but the last step, in which the tariffs round differently.
BASE = (
    take_estimated_year,
    add_up_recent_usage,
    add_up_plan_year,
    take_actual_year,
    keep_estimated_year,
    ask_for_estimated_year,
    price_average_month,
    total_average_month,
)
