"""The base amount: what an average month costs."""

from datetime import date

from meterlaw.engine.rules import History, Now, Prices, Utility, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.lines import RatedLine
from meterlaw.facts.billing.meters import BillingDemand, Meter
from meterlaw.facts.billing.plan_amounts import AverageMonth, BaseUnknown, PlanBase, PlanUsage
from meterlaw.facts.billing.rating import PLAN_QUOTE, TODAYS_BILL, Rate, Service
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.dates import MONTHS_IN_YEAR, Span, add_months
from meterlaw.facts.money import ZERO, dollars, figure, total, whole
from meterlaw.facts.rates import Rates
from meterlaw.rulesets.common.rating.pricing import peaks_during, rate_of


def _with_shares(
    rate: Rate, rates: Rates, today: date, todays: list[Service], history: History
) -> Rate:
    """Those of the last actual bill whose usage fell in today's periods, and the last peaks."""
    if not (rate.energy_periods or rate.demand_periods):
        return rate
    bills = sorted(history.newest_first(BillRecord), key=lambda bill: bill.date, reverse=True)
    actual = [*todays, *(bill.service for bill in bills if bill.service and not bill.estimated)]
    names = {period.name for period in rate.energy_periods}
    splits = (each.usage_by_period for each in actual)
    peaks = next(filter(None, (each.demand_by_period for each in actual)), ())
    first = today.replace(day=1)
    month = Span(start=first, end=add_months(first, 1))
    return rate.but(
        usage_by_period=next((s for s in splits if any(kwh for n, kwh in s if n in names)), ()),
        demand_by_period=rates.demand_periods
        and peaks_during([month], rates, peaks, rate.demand_kw),
    )


@rule(reading="An average month has 30 days, today's prices and season, and no proration.")
def describe_average_month(
    year: PlanUsage,
    account: Account,
    demand: BillingDemand | None,
    billing: Billing | None,
    services: list[Service],
    history: History,
    prices: Prices,
    utility: Utility,
    now: Now,
) -> AverageMonth:
    """An average month is a twelfth of the year, with any standing demand and period shares."""
    last_billed = (meter.demand_kw for meter in history.newest_first(Meter))
    known = (account.standing_kw, demand and demand.kw, *last_billed)
    rates = prices.schedule(account.schedule, now.date)
    rate = rate_of(
        account.schedule,
        rates,
        job=PLAN_QUOTE,
        usage=whole(year.annual / MONTHS_IN_YEAR),
        unit=utility.billed_unit,
        demand_kw=next((kw for kw in known if kw is not None), None),
        basic_load_kw=account.basic_load_kw,
        facilities_charge=account.facilities_charge,
    )
    todays = [s for s in services if s.job == TODAYS_BILL and billing and not billing.estimated]
    return AverageMonth(rate=_with_shares(rate, rates, now.date, todays, history))


@rule(when=[AverageMonth.where(lacks_period_shares=False)])
def price_average_month(month: AverageMonth) -> Rate:
    """The average month is rated on the account's current schedule."""
    return month.rate


@rule(when=[AverageMonth.where(lacks_period_shares=True)])
def ask_for_period_shares(month: AverageMonth) -> BaseUnknown:
    """On a time-of-use schedule an average month needs the shares of an actual bill."""
    return BaseUnknown(
        text=f"Schedule {month.rate.schedule} prices usage by the time of day, and no actual bill "
        "shows yet how this account's usage divides among its periods."
    )


@rule(when=[Rate.where(job=PLAN_QUOTE)])
def total_average_month(year: PlanUsage, rate: Rate, lines: list[RatedLine]) -> PlanBase:
    """The base amount is what the average month's lines, riders and taxes come to."""
    amount = total([line.amount for line in lines])
    return PlanBase(
        amount=amount,
        annual_usage=year.annual,
        working=f"{dollars(amount)} for an average month of "
        f"{figure(rate.usage or ZERO)} {rate.unit} "
        f"({figure(year.annual)} a year ÷ {MONTHS_IN_YEAR})",
    )
