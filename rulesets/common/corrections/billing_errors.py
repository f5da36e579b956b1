"""Billing errors: how large each is, and how much of it lies inside its window."""

from collections.abc import Iterable, Iterator
from datetime import date
from typing import NoReturn, TypeVar

from meterlaw.engine.rules import rule
from meterlaw.facts.base import Citing
from meterlaw.facts.billing.corrections import (
    BillingError,
    Counted,
    Overbilling,
    Underbilling,
    Window,
)
from meterlaw.facts.billing.standing import Difference
from meterlaw.facts.billing.wrong_bills import ErrorReport, Misbilled, NetError, size_of
from meterlaw.facts.conditions import above, at_most, below
from meterlaw.facts.dates import spoken
from meterlaw.facts.errors import InputError, refusal
from meterlaw.facts.events import OverbillingDiscovered, ReadCorrected, UnderbillingDiscovered
from meterlaw.facts.money import ZERO, dollars
from meterlaw.facts.phrases import counted

_Error = TypeVar("_Error", bound=BillingError)
_ONE_ERROR = "The differences that a wrong read made are one billing error, discovered that day."


def wrong_bills(
    stated: Iterable[Misbilled], differences: list[Difference]
) -> tuple[Misbilled, ...]:
    """Oldest first. A bill that is rated whole needs no amount, and one that is right no place."""
    rated = {each.revised.number for each in differences}
    bills = [bill for bill in stated if not (bill.numbers and rated.issuperset(bill.numbers))]
    bills += (
        Misbilled(
            date=each.bill_date,
            amount=each.amount,
            meter=each.revised.meter,
            billed=each.revised.stands_at,
            corrected=each.corrected,
            carried=each.carried,
        )
        for each in differences
        if each.amount or not each.carried
    )
    return tuple(sorted(bills, key=lambda bill: bill.date))


def turned(bills: Iterable[Misbilled]) -> tuple[Misbilled, ...]:
    return tuple(bill.but(amount=ZERO - bill.amount) for bill in bills)


@rule()
def add_up_errors(report: ErrorReport, differences: list[Difference]) -> NetError:
    """The error is what the wrong bills should have charged, less what they stand at."""
    bills = tuple(
        bill.but(paired_with=report.paired_with)
        if bill.corrected and bill.corrected.number in report.paired
        else bill
        for bill in wrong_bills(report.stated, differences)
    )
    return NetError(amount=size_of(bills), bills=bills)


@rule(when=[UnderbillingDiscovered])
def total_underbilling(error: NetError) -> Underbilling:
    """The under-billing is what the wrong bills should have charged, less what they did."""
    return _totalled(Underbilling, error.bills)


@rule(when=[OverbillingDiscovered])
def total_overbilling(error: NetError) -> Overbilling:
    """The over-billing is what the wrong bills charged, less what they should have."""
    return _totalled(Overbilling, turned(error.bills))


@rule(when=[ReadCorrected, NetError.where(amount=above(0))], reading=_ONE_ERROR)
def find_read_too_low(error: NetError) -> Underbilling:
    """A wrong read whose differences add up to more than zero is an under-billing."""
    return _totalled(Underbilling, error.bills)


@rule(when=[ReadCorrected, NetError.where(amount=at_most(0))], reading=_ONE_ERROR)
def find_read_too_high(error: NetError) -> Overbilling:
    """Any other wrong read is an over-billing."""
    return _totalled(Overbilling, turned(error.bills))


def _totalled(kind: type[_Error], bills: tuple[Misbilled, ...]) -> _Error:
    amount = size_of(bills)
    return kind(
        amount=amount,
        last_wrong_bill=max(bill.counts_on for bill in bills),
        bills=bills,
        working=f"{dollars(amount)} on {described(bills)}",
    )


@rule(when=[UnderbillingDiscovered, NetError.where(amount=below(0))])
def refuse_false_underbilling(error: NetError) -> NoReturn:
    """Bills that prove too high are no under-billing."""
    raise _other_way(error, "overbilling_discovered")


@rule(when=[OverbillingDiscovered, NetError.where(amount=above(0))])
def refuse_false_overbilling(error: NetError) -> NoReturn:
    """Bills that prove too low are no over-billing."""
    raise _other_way(error, "underbilling_discovered")


def _other_way(error: NetError, other: str) -> InputError:
    message = f"rated again, these bills are wrong by {dollars(abs(error.amount))} the other way"
    return refusal("bills", message, f"Check the usage and schedule, or send {other}.")


@rule()
def count_bills_in_window(error: BillingError, window: Window) -> Iterator[Counted | Citing]:
    """Only the wrong bills dated inside the window count. Those of a misread go together."""
    first = window.first or date.min
    inside = tuple(bill for bill in error.bills if bill.counts_on >= first)
    outside = tuple(bill for bill in error.bills if bill.counts_on < first)
    yield Citing(window)
    yield Counted(
        amount=size_of(inside),
        excluded=size_of(outside),
        first_bill=inside[0].date if inside else None,
        inside=inside,
        outside=outside,
        working=f"{_sized(inside)} counts, and {_sized(outside)} is too old"
        if inside and outside
        else f"{_sized(error.bills)} {'counts' if inside else 'is too old'}",
    )


def described(bills: tuple[Misbilled, ...]) -> str:
    first, last = spoken(bills[0].date), spoken(bills[-1].date)
    return f"the bill of {first}" if len(bills) == 1 else f"{len(bills)} bills, {first} to {last}"


def _sized(bills: tuple[Misbilled, ...]) -> str:
    return f"{dollars(size_of(bills))} on {counted(len(bills), 'bill')}"
