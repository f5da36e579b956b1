"""Real downloads, billed by the plain command, against the totals published beside them."""

import json
from decimal import Decimal

import pytest

URDB = {
    "pacificorp-or": ("4", "pacificorp_or_4.json"),
    "pacificorp-wa": ("16", "pacificorp_wa_16.json"),
    "rocky-mountain-id": ("1", "pacificorp_id_1.json"),
}


@pytest.fixture
def bills_of(cli, shared_data, case_prices, tmp_path):
    def bills_of(name, tariff):
        schedule, prices = "101", case_prices
        if tariff in URDB:
            schedule, record = URDB[tariff]
            schedules = {schedule: {"urdb": str(shared_data / "urdb" / record)}}
            prices = tmp_path / "prices.json"
            prices.write_text(
                json.dumps({tariff: [{"from": "2010-01-01", "schedules": schedules}]})
            )
        flags = ["--tariff", tariff, "--schedule", schedule, "--prices", prices]
        ran = cli("run", next(shared_data.glob(f"*/{name}")), *flags, "--format", "jsonl")
        assert ran.status == 0, ran.stderr
        outcomes = [json.loads(line) for line in ran.stdout.splitlines()]
        assert not [each for each in outcomes if each["kind"] == "decision"]
        return [each for each in outcomes if each["code"] == "bill"]

    return bills_of


@pytest.mark.parametrize(
    ("name", "tariff", "count", "usage", "first", "days"),
    [
        ("pacific_power_electric_daily.xml", "pacificorp-or", 2, "1612", "2026-07-12", 30),
        ("energyos_electric_monthly.xml", "pacificorp-wa", 14, "9567", "2011-08-26", 401),
        ("nist_electric_daily.xml", "rocky-mountain-id", 15, "9917.817", "2013-01-01", 444),
        ("national_grid_gas_bills.xml", "cascade-or", 35, "3484", "2021-05-26", 1066),
        ("energyos_gas_monthly.xml", "cascade-or", 13, "1074.821", "2011-04-01", 380),
        ("eversource_gas_reads.csv", "cascade-or", 36, "5872", "2018-07-10", 1098),
        ("national_grid_gas_bills.csv", "cascade-or", 25, "1055", "2020-10-02", 763),
    ],
)  # fmt: skip
def test_the_bills_add_up_to_the_download(bills_of, name, tariff, count, usage, first, days):
    bills = bills_of(name, tariff)
    assert (len(bills), bills[0]["period_start"]) == (count, first)
    assert sum(Decimal(str(bill["usage"])) for bill in bills) == Decimal(usage)
    assert sum(bill["days"] for bill in bills) == days
    assert all(bill["amount_due"] == bill["new_charges"] for bill in bills)


def test_a_first_bill_at_published_prices(bills_of):
    first = bills_of("pacific_power_electric_daily.xml", "pacificorp-or")[0]
    # 9.785, then 657 kWh (the block for 20 days) at 0.03953 and 359 at 0.05015.
    assert (Decimal(str(first["usage"])), first["new_charges"]) == (1016, "53.76")
