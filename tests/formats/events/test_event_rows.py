"""What exports do to a table of events or billed lines."""

from decimal import Decimal

import pytest

from meterlaw.engine.formats.exports.billed import read_billed
from meterlaw.engine.formats.options import ReadOptions


@pytest.mark.parametrize("units", [",,kWh,$", "-,(mm/dd/yyyy),(kWh),(USD)", ",,-,-"])
def test_a_row_of_units_is_passed_over(read, units):
    found = read("e.csv", f"type,date,usage,amount\n{units}\nread,1/20/25,5,\npayment,1/21/25,,7")
    assert (found.events[0].usage, found.events[1].amount, found.warnings) == (5, 7, "")


def test_a_row_of_units_is_heeded(read):
    content = "type,date,usage\n,,{}\nread,1/20/25,5"
    assert read("e.csv", content.format("therms")).events[0].therms == 5
    assert "e.csv:2: usage: figures in 'MWh'" in read("e.csv", content.format("MWh")).errors


def test_billed_lines_under_a_row_of_units_with_their_tariff(tmp_path):
    (tmp_path / "b.csv").write_text("tariff,date,code,amount\n,,,$\ncascade-or,1/20/25,bill,5")
    assert [each.amount for each in read_billed(str(tmp_path / "b.csv"), ReadOptions())] == [5]


def test_the_tariff_may_stand_on_every_row_but_may_not_change(read):
    content = "type,date,tariff,schedule,amount\naccount_opened,1/20/25,cascade-or,101,\n"
    content += "payment,1/21/25,{},,7"
    assert read("e.csv", content.format("Cascade-OR")).events[1].amount == 7
    assert (
        "e.csv:3: account default: tariff:" in read("e.csv", content.format("pacificorp-or")).errors
    )


@pytest.mark.parametrize(
    ("dates", "doubted"),
    [
        ("01/02/2025 01/03/2025", True),
        ("05/01/2025 04/02/2025 06/03/2025 07/04/2025", True),
        ("01/02/2025 10/02/2025 01/03/2025 10/03/2025 01/04/2025", True),
        ("02/01/2025 03/01/2025 04/01/2025", False),
        ("01/05/2025 01/06/2025 02/05/2025 02/06/2025 03/05/2025", False),
        ("01/02/2025 01/03/2025 01/13/2025", False),
    ],
)
def test_months_that_would_be_read_as_days_are_doubted(read, dates, doubted):
    content = "type,date,usage\n" + "\n".join(f"read,{day},5" for day in dates.split())
    assert ("--date-order dmy" in read("e.csv", content).warnings) == doubted
    assert not read("e.csv", content, date_order="mdy").warnings


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("usage_by_period", '"peak=1,200.5; off_peak=300"'),
        ("usage_by_period", '"{peak: 1200.5, off_peak: 300}"'),
        ("usage_by_period", '"{""peak"": 1200.5, ""off_peak"": 300}"'),
        ("usage_by_period.peak,Usage by period (off_peak)", "1200.5,300"),
    ],
)
def test_figures_by_period(read, header, cells):
    for field in ("usage", "demand"):
        named = header.replace("usage", field).replace("Usage", field.title())
        (event,) = read("e.csv", f"type,date,{named}\nread,1/20/25,{cells}").events
        assert getattr(event, f"{field}_by_period") == {"peak": Decimal("1200.5"), "off_peak": 300}


@pytest.mark.parametrize("cell", ["100", "peak=1; peak=2", "peak=x"])
def test_a_cell_that_is_no_split_is_refused(read, cell):
    found = read("e.csv", f"type,date,usage_by_period\nread,1/20/25,{cell}")
    assert "e.csv:2: account default: usage_by_period" in found.errors


def test_a_description_is_read_where_the_event_has_one(read):
    content = "type,date,amount,description\ncharge_posted,1/20/25,5,Trip fee\npayment,1/21/25,5,x"
    assert read("e.csv", content).events[0].description == "Trip fee"


def test_a_continued_plans_bills_are_a_count(read):
    content = "type,date,amount,bills\nbudget_plan_continued,1/20/25,50,3"
    assert read("e.csv", content).events[0].bills == 3
