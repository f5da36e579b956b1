"""Intervals summed into each month's periods and peaks."""

import json
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest

PACIFIC = ZoneInfo("America/Los_Angeles")
BLOCKS = [{"price": 1}]


def schedule(hours="17:00-21:00", **more):
    peak = {"name": "peak", "days": "weekdays", "hours": [hours], "blocks": BLOCKS}
    periods = [peak, {"name": "off_peak", "blocks": BLOCKS}]
    return {"energy_periods": periods, "demand_periods": [peak], "demand": BLOCKS, **more}


@pytest.fixture
def reads(read, tmp_path):
    def reads(content, *later, first=None, **options):
        entries = [("2025-01-01", first or schedule()), *later]
        prices = [{"from": day, "schedules": {"t": each}} for day, each in entries]
        (tmp_path / "p.json").write_text(json.dumps({"pacificorp-or": prices}))
        found = read(
            "h.csv", content, tariff="pacificorp-or", schedule="t", prices="p.json", **options
        )
        return found.events[1:], found.warnings

    return reads


def quarters(first, days, form="%Y-%m-%d %H:%M", zone=PACIFIC, kwh=lambda local: 1):
    start = datetime.fromisoformat(first).replace(tzinfo=PACIFIC)
    moment, end, rows = start.astimezone(UTC), start + timedelta(days), ["Timestamp,kWh"]
    while moment < end:
        rows.append(f"{moment.astimezone(zone):{form}},{kwh(moment.astimezone(PACIFIC))}")
        moment += timedelta(minutes=15)
    return "\n".join(rows)


@pytest.mark.parametrize("form", ["%Y-%m-%d %H:%M", "%Y-%m-%dT%H:%M%z"])
@pytest.mark.parametrize(("sunday", "hours"), [("2025-03-09", 47), ("2025-11-02", 49)])
def test_a_change_of_the_clock_moves_no_period_and_doubles_no_peak(reads, form, sunday, hours):
    (bill,), warnings = reads(quarters(sunday, 2, form))
    assert bill.usage_by_period == {"peak": 16, "off_peak": hours * 4 - 16}
    assert (bill.demand_kw, bill.demand_by_period, warnings) == (4, {"peak": 4}, "")


def test_each_month_and_period_has_its_own_peak(reads):
    sizes = {(31, 17, 0): 3, (31, 21, 0): 5, (1, 18, 0): 2}
    content = quarters("2025-01-31", 2, kwh=lambda at: sizes.get((at.day, at.hour, at.minute), 1))
    friday, saturday = reads(content)[0]
    assert (friday.demand_kw, friday.demand_by_period) == (20, {"peak": 12})
    assert (saturday.demand_kw, saturday.demand_by_period) == (8, {"peak": 0})


def test_hours_are_those_shown_unless_a_zone_is_named(reads):
    content = quarters(
        "2025-01-15",
        1,
        "%Y-%m-%dT%H:%M%z",
        ZoneInfo("America/Denver"),
        lambda at: int(at.hour == 16),
    )
    assert reads(content)[0][0].usage_by_period == {"peak": 4, "off_peak": 0}
    local = reads(content, timezone="America/Los_Angeles")[0][0]
    assert local.usage_by_period == {"peak": 0, "off_peak": 4}


@pytest.mark.parametrize(
    ("later", "peak"),
    [
        (schedule("17:00-18:00"), 20),
        (schedule(holidays=["2025-01-16"]), 16),
        ({"energy": BLOCKS}, 32),
    ],
)
def test_each_day_takes_the_periods_of_its_own_prices(reads, later, peak):
    (bill,), _ = reads(quarters("2025-01-15", 2), ("2025-01-16", later))
    assert bill.usage_by_period == {"peak": peak, "off_peak": 192 - peak}


def test_days_give_no_demand_and_no_split(reads):
    (bill,), warnings = reads("Date,kWh\n1/15/25,30\n1/16/25,20")
    assert (bill.usage, bill.usage_by_period, bill.demand_kw, bill.demand_by_period) == (
        50,
        None,
        None,
        None,
    )
    assert "cannot be split among the schedule's periods" in warnings


def test_a_files_own_periods_are_matched_by_name(reads):
    content = "Month,On-Peak kWh,Off-Peak kWh,On-Peak kW,Max kW\n2025-01,100,300,7,9"
    (bill,), _ = reads(content)
    assert (bill.usage_by_period, bill.demand_by_period, bill.demand_kw) == (
        {"peak": 100, "off_peak": 300},
        {"peak": 7},
        9,
    )


def test_a_period_of_another_name_must_be_placed(reads):
    content = "Month,On-Peak kWh,Mid-Peak kWh,Night kWh\n2025-01,100,50,300"
    assert "--period 'mid peak=peak'" in reads(content)[1]
    (bill,), _ = reads(content, periods=(("mid peak", "off_peak"), ("Night kWh", "off_peak")))
    assert bill.usage_by_period == {"peak": 100, "off_peak": 350}


def test_a_schedule_with_no_use_for_them_gets_neither_periods_nor_peaks(reads):
    (bill,), _ = reads(quarters("2025-01-15", 1), first={"energy": BLOCKS})
    assert bill.model_fields_set.isdisjoint({"usage_by_period", "demand_kw", "demand_by_period"})


def test_hours_below_zero_are_exports(reads):
    content = quarters("2025-01-15", 1, kwh=lambda at: -0.5 if at.hour == 12 else 1)
    (bill,), warnings = reads(content, account_fields=(("net_metering", "true"),))
    assert (bill.usage, bill.exported, warnings) == (92, Decimal(2), "")
