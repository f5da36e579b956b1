"""A synthetic twin of each layout that utilities hand out, billed by the plain command."""

import csv
import json
from decimal import Decimal
from pathlib import Path

import pytest

DOWNLOADS = Path(__file__).parent / "downloads"
with (DOWNLOADS / "expected.csv").open(encoding="utf-8") as table:
    EXPECTED = {row["file"]: row for row in csv.DictReader(table)}
REFUSED = ("running_totals.csv", "water.xml", "uncalculated_formula.xlsx")


@pytest.fixture
def run(cli, case_prices):
    def run(name, *options):
        flags = ["--tariff", "pacificorp-or", "--schedule", "4", "--prices", case_prices]
        own = EXPECTED[name]["options"].split()
        return cli("run", DOWNLOADS / name, *flags, *own, *options, "--format", "jsonl")

    return run


def bills(ran):
    assert ran.status == 0, ran.stderr
    return [each for each in map(json.loads, ran.stdout.splitlines()) if each["code"] == "bill"]


def usage(ran):
    return sum(Decimal(str(bill["usage"])) for bill in bills(ran))


@pytest.mark.parametrize("name", [name for name in EXPECTED if name not in REFUSED])
def test_a_download_is_billed_whole(run, name):
    ran = run(name)
    assert usage(ran) == Decimal(EXPECTED[name]["kwh"])
    estimates = sum(bool(bill.get("estimated")) for bill in bills(ran))
    assert estimates == int(EXPECTED[name]["estimated_bills"])


@pytest.mark.parametrize("name", REFUSED)
def test_a_refusal_names_what_was_seen(run, name):
    ran = run(name)
    assert (ran.status, ran.stdout) == (2, "")
    assert EXPECTED[name]["or_refused_naming"] in ran.stderr.replace(name, "")
    assert "again" not in ran.stderr


def test_running_totals_are_billed_once_they_are_named(run):
    assert usage(run("running_totals.csv", "--values", "register")) == 2360
    assert usage(run("running_totals.csv", "--values", "usage")) == 194580


def test_one_service_of_several_may_be_chosen(run):
    ran = run("two_services.csv", "--meter", "service 2")
    assert (usage(ran), "passes over 'Service 1'" in ran.stderr) == (215, True)
    assert "It has 'Service 1', 'Service 2'" in run("two_services.csv", "--meter", "3").stderr


@pytest.mark.parametrize(
    ("name", "exported"),
    [
        ("delivered_and_received.csv", "0.4"),
        ("start_time_column.csv", "0.3"),
        ("smarthub_sections.csv", "29"),
    ],
)
def test_exports_reach_the_bill(run, name, exported):
    (bill,) = bills(run(name, "--set", "net_metering=true"))
    assert Decimal(str(bill["exported"])) == Decimal(exported)


def test_a_period_that_is_mapped_as_the_usage_does_not_hide_the_others(run):
    ran = run("period_columns.csv", "--column", "Usage TOU off-peak (kWh)=usage")
    assert usage(ran) == 60
    assert "'Usage TOU on-peak (kWh)' (50 kWh)" in ran.stderr


def test_check_shows_how_a_file_was_understood(cli):
    ran = cli("check", DOWNLOADS / "datetime_value.csv", "--unit", "kWh")
    assert ran.stdout.splitlines()[1:] == [
        "  columns: 'datetime' as date, 'value' as usage",
        "  zone: as written, from UTC-04:00",
        "  unit: kWh",
        "  span: 2025-04-09 00:00 to 2025-04-09 01:30, in 6 readings of 15 minutes",
        "  total: 1.5 kWh used",
    ]
