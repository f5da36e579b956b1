"""One household's usage on several schedules of its tariff."""

from collections.abc import Mapping
from decimal import Decimal

from msgspec import Struct

from meterlaw.engine.explain.casefile import Case, Fields
from meterlaw.engine.explain.wording import listed
from meterlaw.engine.whatif.gaps import unbilled
from meterlaw.facts.money import ZERO, figure, total


class PeriodCost(Struct, kw_only=True):
    start: str
    end: str
    charges: Decimal


class ScheduleCost(Struct, kw_only=True):
    schedule: str
    # None where a bill or a line could not be worked out.
    charges: Decimal | None
    by_code: dict[str, Decimal]
    bills: list[PeriodCost]
    left_out: list[str]


class ScheduleComparison(Struct, kw_only=True):
    tariff: str
    schedules: list[ScheduleCost]
    # Several where they tie, and none where fewer than two could be billed in full.
    cheapest: list[str]
    illustrative: bool
    notes: list[str]


def compare_schedules(cases: Mapping[str, Case]) -> ScheduleComparison:
    """`cases` holds the same usage, billed on each schedule."""
    costs = [_cost(schedule, list(case.outcomes)) for schedule, case in cases.items()]
    whole = {each.schedule: each.charges for each in costs if each.charges is not None}
    least = min(whole.values()) if len(whole) > 1 else None
    first = next(iter(cases.values()))
    notes = [
        "The usage is taken as it was, and each bill as paid on time. Who may take a schedule is "
        "not checked."
    ]
    if banks := {_bank_left(case) for case in cases.values()} - {ZERO}:
        left = listed([figure(each) for each in sorted(banks)], "or")
        notes.append(f"The {left} kWh left in the net-metering bank are given no value.")
    return ScheduleComparison(
        tariff=first.tariff,
        schedules=costs,
        cheapest=[schedule for schedule, charges in whole.items() if charges == least],
        illustrative=first.illustrative,
        notes=notes,
    )


def _cost(schedule: str, outcomes: list[Fields]) -> ScheduleCost:
    by_code: dict[str, Decimal] = {}
    periods: dict[tuple[str, str], Decimal] = {}
    for each in outcomes:
        if each["kind"] == "charge" and each["code"] != "refund":
            by_code[each["code"]] = by_code.get(each["code"], ZERO) + Decimal(each["amount"])
        elif each["code"] == "bill":
            period = each["period_start"], each["period_end"]
            periods[period] = periods.get(period, ZERO) + Decimal(each["new_charges"])
    left_out = unbilled(outcomes)
    return ScheduleCost(
        schedule=schedule,
        charges=None if left_out else total(by_code.values()),
        by_code=by_code,
        bills=[PeriodCost(start=a, end=b, charges=charges) for (a, b), charges in periods.items()],
        left_out=left_out,
    )


def _bank_left(case: Case) -> Decimal:
    banks: dict[str | None, Decimal] = {}
    meter = None
    for each in case.outcomes:
        if each["code"] == "bill":
            meter = each.get("meter")
            banks[meter] = Decimal(each.get("bank", 0))
        elif each["code"] == "net_metering_cycle_ended":
            banks[meter] = ZERO
    return total(banks.values())
