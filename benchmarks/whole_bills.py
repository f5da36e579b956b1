"""The usual workload with what real bills have: riders, taxes, time of use and net metering."""

import json
from collections.abc import Iterator
from decimal import Decimal
from random import Random
from statistics import median
from typing import Any

import yaml

from benchmarks import workload
from benchmarks.measure import METERLAW, Row, Settings, reported, run_command, timed

_RIDERS = """
- {name: power cost, per_unit: 0.0042}
- {name: federal credit, per_unit: -0.0088, up_to: 1000, when: {class: residential}}
- {name: wildfire, per_unit: 0.0011}
- {name: bill assistance, amount: 0.69}
- {name: efficiency, percent: 3.84, of: [energy_charge, power cost], cap: 1000}
- {name: public purpose, percent: 1.5}
- {name: discount, percent: -20, when: {low_income: true}}
- {name: city tax, percent: 5, tax: true}
- {name: state utility tax, percent: 3.873, tax: true, included: true}
"""
_PERIODS = """
- {name: peak, days: weekdays, hours: ["17:00-21:00"], blocks: [{price: 0.21}]}
- {name: off_peak, blocks: [{price: 0.075}]}
"""
_GAS, _NO_BANK = "cascade-or", "rocky-mountain-id"
# The share of electric accounts.
_TIME_OF_USE, _SOLAR = 0.3, 0.1
# About what the riders add, so that most accounts stay square.
_DEARER = Decimal("1.12")


def prices() -> dict[str, Any]:
    """Each electric schedule gains a twin that is priced by the hour."""
    book: dict[str, Any] = yaml.safe_load(workload.PRICES.read_text())
    for tariff, (entry,) in book.items():
        entry["riders"] = yaml.safe_load(_RIDERS)
        for name, schedule in list(entry["schedules"].items()) if tariff != _GAS else ():
            if tariff == _NO_BANK:
                schedule["export_price"] = 0.04
            twin = {key: value for key, value in schedule.items() if key != "energy"}
            entry["schedules"][f"{name}T"] = twin | {"energy_periods": yaml.safe_load(_PERIODS)}
    return book


def history(accounts: int) -> Iterator[workload.Event]:
    random = Random(workload.SEED)
    timed_accounts, solar, registers = set[str](), set[str](), dict[str, int]()
    for event in workload.history(accounts):
        account, kind = event["account"], event["type"]
        if kind == "account_opened" and event["tariff"] != _GAS:
            if random.random() < _TIME_OF_USE:
                timed_accounts.add(account)
                event["schedule"] += "T"
            if random.random() < _SOLAR:
                solar.add(account)
                event["net_metering"] = event["tariff"] != _NO_BANK
        elif kind == "read":
            usage = event["reading"] - registers[account]
            if account in timed_accounts:
                peak = round(usage * random.uniform(0.1, 0.3))
                event["usage_by_period"] = {"peak": peak, "off_peak": usage - peak}
            if account in solar:
                event["exported"] = round(usage * random.uniform(0.3, 1.4))
        elif kind == "payment":
            event["amount"] = f"{Decimal(event['amount']) * _DEARER:.2f}"
        elif kind == "time_payment_agreed":
            continue  # the account may now owe nothing
        if "reading" in event:
            registers[account] = event["reading"]
        yield event


def whole_bills(settings: Settings) -> Iterator[Row]:
    folder, accounts = settings.folder, settings.scaled(1000)
    plain, whole, book, output = (
        folder / name for name in ("plain.jsonl", "whole.jsonl", "prices.json", "out.jsonl")
    )
    plain_count = workload.write(workload.history(accounts), plain)
    count = workload.write(history(accounts), whole)
    book.write_text(json.dumps(prices(), default=str))
    command = [METERLAW, "run", str(whole), "--prices", str(book), "--format", "jsonl"]
    rounds = [
        (
            reported("baseline")["stock_us"],
            timed(run_command(plain), output).seconds * 1e6 / plain_count,
            timed([*command, f"--trace={folder}/trace.jsonl"], output).seconds * 1e6 / count,
            timed(command, output).seconds * 1e6 / count,
        )
        for _ in range(settings.rounds)
    ]
    stock, usual, traced, each = map(median, zip(*rounds, strict=True))
    with output.open() as lines:
        outcomes = [(row["kind"], row["code"]) for row in map(json.loads, lines)]
    charges = sum(kind == "charge" for kind, _ in outcomes) / outcomes.count(("notice", "bill"))
    what = (
        f"An event with riders, taxes, time of use and net metering ({count:,} events, "
        f"{charges:.1f} charges a bill)"
    )
    detail = f"{each:.0f} µs; {each / usual:.2f} × an event of the usual workload"
    yield Row(what, f"{each / stock:.2f} × `stock_us` ({detail})")
    yield Row("The same with `--trace`", f"{traced / each:.2f} × ({traced:.0f} µs)")
