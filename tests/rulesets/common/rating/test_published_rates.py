"""Public rate records, read and billed as `meterlaw run` does it."""

import csv
import json
from collections import Counter, defaultdict
from decimal import Decimal

import pytest

from meterlaw.engine.formats.inputs import open_files, sort_inputs
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.replay import replay_account

HALF_A_CENT = Decimal("0.005")
# The reference figures are printed to six decimals.
PRINTED = Decimal("0.000001")
COLUMNS = {
    "energy": "energy_charge",
    "demand": "demand_charge",
    "fixed": "monthly_charge",
    "minimum": "minimum_charge",
}
SOLAR = (("net_metering", "true"), ("net_metering_month", "12"))


@pytest.fixture
def billed(shared_data, tmp_path):
    """The outcomes of a year of one of the loads, on one record."""
    loads = {}

    def outcomes(load, record):
        prices = tmp_path / "prices.json"
        entry = {"from": "2017-01-01", "schedules": {"sam": {"urdb": record}}}
        prices.write_text(json.dumps({"pacificorp-or": [entry]}))
        fields = SOLAR if load == "solar" else ()
        options = ReadOptions(
            prices=prices, tariff="pacificorp-or", schedule="sam", account_fields=fields
        )
        if load not in loads:
            loads[load] = open_files([shared_data / "sam" / "loads" / f"{load}.csv"], options)
        (source,) = sort_inputs(loads[load], options)
        assert not source.problems
        (events,) = source.accounts
        steps = replay_account(events, source.prices, pays_on_time=True)
        return [row for done in steps for row in done.rows]

    return outcomes


def misses(expected, outcomes):
    (bill,) = (
        row
        for row in outcomes
        if row["code"] == "bill" and row["period_start"].month == int(expected["month"])
    )
    lines = [row for row in outcomes if row["kind"] == "charge" and row["event"] == bill["event"]]
    ours = {"total": bill["new_charges"]}
    for column, code in COLUMNS.items():
        ours[column] = sum(row["amount"] for row in lines if row["code"] == code)
    for column, amount in ours.items():
        if abs(amount - Decimal(expected[column])) > HALF_A_CENT * len(lines) + PRINTED:
            yield expected["record"], expected["month"], column, amount, expected[column]


@pytest.mark.slow
def test_each_of_sam_s_bills_is_matched_within_half_a_cent_a_line(shared_data, billed):
    years = defaultdict(list)
    with (shared_data / "sam" / "expected.csv").open() as file:
        for row in csv.DictReader(file):
            years[row["load"], row["record"]].append(row)
    assert sum(map(len, years.values())) == 708
    missed = []
    for (load, record), months in years.items():
        outcomes = billed(load, str(shared_data / "sam" / "records" / f"{record}.json"))
        missed += (miss for expected in months for miss in misses(expected, outcomes))
    assert missed == []


@pytest.mark.slow
def test_each_northwest_record_bills_a_year_with_no_review(shared_data, billed):
    lines = (shared_data / "urdb" / "northwest.jsonl").read_text(encoding="utf-8").splitlines()
    assert len(lines) == 151
    for record in map(json.loads, lines):
        counts = Counter(row.get("result", row["code"]) for row in billed("business", record))
        assert (counts["bill"], counts["review"]) == (12, 0), record["label"]
