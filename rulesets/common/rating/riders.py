"""Riders and taxes, one after another. Each is rounded once, to the cent."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NoReturn

from meterlaw.engine.rules import History, Now, Prices, rule
from meterlaw.facts.billing.account import Account, AccountVersion
from meterlaw.facts.billing.lines import (
    ForceMajeureCredit,
    PaperlessCredit,
    RiderCharge,
    ScheduleLine,
    TaxCharge,
)
from meterlaw.facts.billing.plan_amounts import PlanUsage
from meterlaw.facts.billing.rating import PLAN_QUOTE, Rate
from meterlaw.facts.billing.riders import IncludedTax, Levy, RiderPeriod, RiderSpan, Subtotal
from meterlaw.facts.errors import refusal
from meterlaw.facts.money import PERCENT, ZERO, cents, dollars, figure, known, total
from meterlaw.rulesets.common.rating.blocks import LEFT_TO_SCHEDULE
from meterlaw.rulesets.common.rating.rider_order import levies

_Levied = Iterator[RiderCharge | TaxCharge | Subtotal]
_MEMO = "included"


@rule(when=[PlanUsage, Rate.where(job=PLAN_QUOTE)], optional=True)
def find_riders_of_average_month(rate: Rate, prices: Prices, now: Now) -> Iterator[RiderPeriod]:
    """A budget plan's average month has the riders and taxes of today."""
    if prices.optional("riders"):
        today = RiderSpan(start=now.date, days=rate.days, schedule=rate.schedule)
        yield RiderPeriod(
            job=rate.job, billed=now.date, usage=rate.usage, unit=rate.unit, spans=(today,)
        )


def _as_billed(account: Account, period: RiderPeriod, history: History) -> Account:
    if period.number is None or period.billed > account.since:
        return account
    earlier = [each for each in history.newest_first(AccountVersion) if each.key <= period.billed]
    if not earlier:
        return account
    return history.recall(max(earlier, key=lambda each: each.key)).as_billed(period.number)


@rule(reading="A rider that changes within a period counts each set of terms for its days.")
def line_up_riders(
    period: RiderPeriod, account: Account, history: History, prices: Prices
) -> Iterator[Levy]:
    """A rider is for the schedules that it names, and accounts that meet it on the bill's date."""
    lists = [prices.optional("riders", span.start) or () for span in period.spans]
    return levies(period, lists, _as_billed(account, period, history))


@rule(reading="Riders and taxes follow the minimum, the paperless credit and relief.")
def total_before_riders(
    period: RiderPeriod,
    scheduled: list[ScheduleLine],
    paperless: list[PaperlessCredit],
    relief: list[ForceMajeureCredit],
) -> Subtotal:
    """Riders and taxes rest on the schedule's lines and the credits against them, and no more."""
    amounts: dict[str, Decimal] = {}
    for line in (*scheduled, *paperless, *relief):
        amounts[line.code] = amounts.get(line.code, ZERO) + line.amount
    lines = tuple((code, None, amount) for code, amount in amounts.items())
    return Subtotal(job=period.job, lines=lines)


def _weighed(levy: Levy, amount: Decimal, stated: str) -> tuple[Decimal, str]:
    """The amount once capped, weighted and rounded, and the label that says so."""
    if (cap := levy.terms.cap) is not None and abs(amount) > cap:
        amount, stated = cap.copy_sign(amount), f"{stated}, capped at {dollars(cap)}"
    if levy.days and levy.period_days:
        amount = amount * levy.days / levy.period_days
        stated += f" × {levy.days}/{levy.period_days} days"
    return cents(amount), f"{levy.terms.name}: {stated}"


def _next(levy: Levy, before: Subtotal, code: str, amount: Decimal) -> Subtotal:
    return before.but(turn=levy.turn + 1, lines=(*before.lines, (code, levy.terms.name, amount)))


def _levied(
    levy: Levy, before: Subtotal, amount: Decimal, stated: str, note: str = "", **shown: Decimal
) -> _Levied:
    kind, name = TaxCharge if levy.terms.tax else RiderCharge, levy.terms.name
    amount, label = _weighed(levy, amount, stated)
    as_stated = label == f"{name}: {dollars(amount)}"
    yield kind(
        job=levy.job,
        amount=amount,
        name=name,
        label=name if as_stated else label,
        text=f"{label}." if as_stated else f"{label} = {dollars(amount)}.{note}",
        **shown,
    )
    yield _next(levy, before, kind.code, amount)


def _base(levy: Levy, before: Subtotal) -> tuple[Decimal, str]:
    of, lines = levy.terms.of, before.lines[: len(before.lines) - levy.earlier_terms]
    taken = [
        (name or code.replace("_", " "), amount)
        for code, name, amount in lines
        if amount and code != _MEMO and (code in of or name in of if of else code != TaxCharge.code)
    ]
    terms = ", ".join([f"{name} {dollars(amount)}" for name, amount in taken]) or "no line"
    return total([amount for _, amount in taken]), f" Its base: {terms}."


@rule(when=[Levy.where(kind="by_unit", only_for=None)], reading=LEFT_TO_SCHEDULE)
def charge_rider_by_unit(levy: Levy, before: Subtotal) -> _Levied:
    """A rider by the unit is charged on the billed usage, up to any limit that it has."""
    usage, price = known(levy.usage), known(levy.terms.per_unit)
    quantity = min(usage, levy.terms.up_to or usage)
    stated = f"{'the first ' * (quantity < usage)}{figure(quantity)} {levy.unit} × {dollars(price)}"
    return _levied(levy, before, quantity * price, stated, quantity=quantity, price=price)


@rule(when=[Levy.where(kind="by_unit", only_for=None, usage=None)])
def refuse_rider_on_unknown_usage(levy: Levy) -> NoReturn:
    """A rider by the unit needs a usage."""
    raise refusal(
        "daily_kwh",
        f"'{levy.terms.name}' is charged by the unit, but no usage is known for this period",
        "Give the account a daily_kwh, or name the schedules that the rider is for.",
    )


@rule(when=[Levy.where(kind="fixed", only_for=None)], reading=LEFT_TO_SCHEDULE)
def charge_fixed_rider(levy: Levy, before: Subtotal) -> _Levied:
    """A fixed rider is charged on each bill, and is not prorated."""
    amount = known(levy.terms.amount)
    return _levied(levy, before, amount, dollars(amount))


@rule(when=[Levy.where(kind="percentage", only_for=None)], reading=LEFT_TO_SCHEDULE)
def charge_percentage(levy: Levy, before: Subtotal) -> _Levied:
    """A percentage is of the lines that it names, or else of all before it but the taxes."""
    (base, note), percent = _base(levy, before), known(levy.terms.percent)
    stated = f"{figure(percent)}% of {dollars(base)}"
    return _levied(levy, before, base * percent / PERCENT, stated, note, base=base, percent=percent)


@rule(when=[Levy.where(kind="included", only_for=None)], reading=LEFT_TO_SCHEDULE)
def show_included_tax(levy: Levy, before: Subtotal) -> Iterator[IncludedTax | Subtotal]:
    """A tax that the prices include is worked out like any other, and is not charged."""
    (base, note), percent = _base(levy, before), known(levy.terms.percent)
    amount, label = _weighed(
        levy, base * percent / PERCENT, f"{figure(percent)}% of {dollars(base)}"
    )
    yield IncludedTax(
        job=levy.job,
        name=levy.terms.name,
        amount=amount,
        label=f"includes {label}",
        working=f"{label} = {dollars(amount)}, which the prices include.{note}".removesuffix("."),
    )
    yield _next(levy, before, _MEMO, amount)
