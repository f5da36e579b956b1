"""Billing errors: how large each is, and how much of it lies inside its window."""

from collections.abc import Iterator
from datetime import date
from typing import TypeVar

from meterlaw.engine.rules import History, rule
from meterlaw.facts.base import Citing
from meterlaw.facts.billing.corrections import (
    BillingError,
    Counted,
    Misbilled,
    Overbilling,
    StatedErrors,
    Underbilling,
    Window,
    size_of,
)
from meterlaw.facts.billing.rating import Service
from meterlaw.facts.billing.standing import BillRecord, Difference, Rerating
from meterlaw.facts.dates import spoken
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import (
    ErrorDiscovered,
    OverbillingDiscovered,
    UnderbillingDiscovered,
    WrongBill,
)
from meterlaw.facts.money import dollars
from meterlaw.rulesets.common.letter_frame import counted

_Error = TypeVar("_Error", bound=BillingError)


@rule()
def list_wrong_bills(
    found: ErrorDiscovered, history: History
) -> Iterator[StatedErrors | Rerating | Service]:
    """A wrong bill comes with the size of its error, or is rated again on what was right."""
    on_record: dict[date, list[BillRecord]] = {}
    for bill in history.newest_first(BillRecord):
        on_record.setdefault(bill.date, []).insert(0, bill)
    stated, jobs = [], dict[int, int]()
    for item in found.bills:
        for day in item.dates:
            bills = [bill for bill in on_record.get(day, ()) if item.meter in (None, bill.meter)]
            if item.amount is not None:
                billed = bills[0].new_charges if len(bills) == 1 else None
                stated.append(
                    Misbilled(date=day, amount=item.amount, meter=item.meter, billed=billed)
                )
                continue
            for bill in _to_rerate(item, day, bills):
                if bill.number in jobs:
                    raise refusal("bills", f"the bill of {day} is listed twice", "List it once.")
                job = jobs[bill.number] = len(jobs) + 1
                yield Rerating(job=job, bill=history.recall(bill))
                yield _as_it_should_be(bill.rated_service, item, found).but(job=job)
    yield StatedErrors(bills=tuple(stated))


def _to_rerate(item: WrongBill, day: date, bills: list[BillRecord]) -> list[BillRecord]:
    if not bills:
        message = f"the account has no bill of {day} on record to rate again"
        raise refusal("bills", message, "Check the date and meter, or give the error's amount.")
    if any(bill.service is None for bill in bills):
        message = f"the bill of {day} came from bill_issued, so it cannot be rated again"
        raise refusal("bills", message, "Give the error's amount.")
    if len(bills) > 1 and (item.usage, item.therms) != (None, None):
        raise refusal("bills", f"there are {len(bills)} bills of {day}", "Name the meter.")
    return bills


def _as_it_should_be(service: Service, item: WrongBill, found: ErrorDiscovered) -> Service:
    if (item.usage, item.therms) != (None, None):
        service = service.but(usage=item.usage, therms=item.therms)
    if found.correct_schedule is not None:
        service = service.but(schedule=found.correct_schedule, schedule_changes=())
    return service


@rule(when=[UnderbillingDiscovered])
def total_underbilling(stated: StatedErrors, differences: list[Difference]) -> Underbilling:
    """The under-billing is what the wrong bills should have charged, less what they did."""
    return _totalled(Underbilling, stated, differences, 1, "overbilling_discovered")


@rule(when=[OverbillingDiscovered])
def total_overbilling(stated: StatedErrors, differences: list[Difference]) -> Overbilling:
    """The over-billing is what the wrong bills charged, less what they should have."""
    return _totalled(Overbilling, stated, differences, -1, "underbilling_discovered")


def _totalled(
    kind: type[_Error], stated: StatedErrors, differences: list[Difference], sign: int, other: str
) -> _Error:
    rerated = (
        Misbilled(
            date=each.bill_date,
            amount=each.amount if sign > 0 else 0 - each.amount,
            meter=each.corrected.meter,
            billed=each.corrected.new_charges - each.amount,
            corrected=each.corrected,
        )
        for each in differences
    )
    bills = tuple(sorted([*stated.bills, *rerated], key=lambda bill: bill.date))
    amount = size_of(bills)
    if amount < 0:
        message = f"rated again, these bills are wrong by {dollars(-amount)} the other way"
        raise refusal("bills", message, f"Check the usage and schedule, or send {other}.")
    return kind(
        amount=amount,
        last_wrong_bill=bills[-1].date,
        bills=bills,
        working=f"{dollars(amount)} on {described(bills)}",
    )


@rule()
def count_bills_in_window(error: BillingError, window: Window) -> Iterator[Counted | Citing]:
    """Only the wrong bills dated inside the window count."""
    first = window.first or date.min
    inside = tuple(bill for bill in error.bills if bill.date >= first)
    outside = tuple(bill for bill in error.bills if bill.date < first)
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
