"""Accounts written out as one utility's files, with the profile that reads them."""

import csv
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from itertools import groupby
from pathlib import Path
from random import Random
from typing import Any

import yaml

from benchmarks.exports.stories import Account, Line

TOLERANCE = 3
# The lines that a ledger of totals still lists by themselves.
_APART = ("late_payment_charge", "estimate_adjustment")
_FILES = {
    "accounts": ("account_opened", "balance_brought_forward"),
    "reads": ("read", "missed_read", "service_ended"),
    "cash": ("payment", "payment_returned"),
}
_NOT_CHARGES = ("adjustment_notice", "budget_amount", "time_payment_terms", "disconnection")

Row = dict[str, Any]


@dataclass(frozen=True)
class Layout:
    totals: bool
    # "sides" for debits and credits, "signed", or "turned" where a charge is negative.
    amounts: str
    delimiter: str
    dates: str
    title: bool
    newest_first: bool
    by_quarter: bool

    @classmethod
    def of(cls, seed: int) -> "Layout":
        """Any six seeds in a row give each pair of ledger and amounts."""
        random = Random(seed)
        return cls(
            totals=seed % 2 == 1,
            amounts=("sides", "signed", "turned")[seed % 3],
            delimiter=random.choice(",|\t"),
            dates=random.choice(["%m/%d/%Y", "%Y%m%d", "%d-%b-%y"]),
            title=random.random() < 0.5,
            newest_first=random.random() < 0.3,
            by_quarter=random.random() < 0.5,
        )


def write_export(
    accounts: list[Account], layout: Layout, seed: int, folder: Path, copies: int = 1
) -> Path:
    """Each copy of an account has a name of its own."""
    random = Random(seed)
    tables: dict[tuple[str, str], list[Row]] = {}
    for account in accounts:
        for event in account.events:
            name = next((f for f, types in _FILES.items() if event["type"] in types), "orders")
            tables.setdefault((name, "events"), []).extend(_event_rows(event))
        for row in _posted(account, layout, random):
            name = "mail" if row["code"] in _NOT_CHARGES else "ledger"
            tables.setdefault((name, "billed"), []).append(_with_amount(row, name, layout))
    listings = [
        _write(name, holds, rows, layout, folder, copies) for (name, holds), rows in tables.items()
    ]
    random.shuffle(listings)
    profile = folder / "profile.yaml"
    profile.write_text(yaml.safe_dump({"date_tolerance_days": TOLERANCE, "files": listings}))
    return profile


def _event_rows(event: Row) -> Iterator[Row]:
    rest = {name: value for name, value in event.items() if name != "bills"}
    for bill in event.get("bills", [None]):
        yield {**rest, "bill_date": bill["date"], "amount": bill["amount"]} if bill else rest


def _posted(account: Account, layout: Layout, random: Random) -> Iterator[Row]:
    """Posted late, in split rows, and now and then cancelled and sent again."""
    lines = sorted(account.lines, key=lambda line: (line.day, line.on_bill))
    for (day, on_bill), group in groupby(lines, lambda line: (line.day, line.on_bill)):
        listed = list(group)
        listed = _as_totals(listed) if on_bill and layout.totals else listed
        posted = day + timedelta(days=random.randint(0, TOLERANCE))
        parts = [(line, part) for line in listed for part in _split(line, random)]
        if on_bill and random.random() < 0.04:
            wrong = [(line, amount + 31 * (not at)) for at, (line, amount) in enumerate(parts)]
            yield from (_row(account, line, amount, posted) for line, amount in wrong)
            posted += timedelta(days=random.randint(0, 9))
            sign = random.choice([1, -1])
            for line, amount in wrong:
                yield _row(account, line, sign * amount, posted) | {"cancels": True, "due_date": ""}
        for line, amount in parts:
            sent = posted if line.delay is None else day + timedelta(days=line.delay)
            yield _row(account, line, amount, sent)


def _as_totals(lines: list[Line]) -> list[Line]:
    whole = sum((line.amount or 0 for line in lines if line.code not in _APART), Decimal(0))
    total = Line(lines[0].day, "bill", whole, True, lines[0].days_to_pay)
    return [total, *(line for line in lines if line.code in _APART)]


def _split(line: Line, random: Random) -> list[Any]:
    if line.code not in ("energy_charge", "bill") or not line.amount or random.random() > 0.15:
        return [line.amount]
    part = round(line.amount * random.randint(20, 80) / 100, 2)
    return [part, line.amount - part]


def _row(account: Account, line: Line, amount: Decimal | None, day: date) -> Row:
    due = day + timedelta(days=line.days_to_pay) if line.days_to_pay else ""
    return {
        "account": account.name,
        "date": day,
        "code": line.code,
        "amount": amount,
        "due_date": due,
    }


def _with_amount(row: Row, name: str, layout: Layout) -> Row:
    if name == "mail" or layout.amounts == "signed":
        return row
    amount = row.pop("amount")
    if layout.amounts == "turned":
        return {**row, "amount": -amount}
    return {**row, "debit": amount} if amount > 0 else {**row, "credit": -amount}


def _write(
    name: str, holds: str, rows: list[Row], layout: Layout, folder: Path, copies: int
) -> Row:
    fields = list(dict.fromkeys(field for row in rows for field in row))
    coded = [field for field in ("type", "code", "tariff") if field in fields]
    codes = {
        f: {
            w: f"{f[0].upper()}{n:02}" for n, w in enumerate(sorted({r[f] for r in rows if f in r}))
        }
        for f in coded
    }
    headers = [f"{field.replace('_', ' ').title()} ({name[:3]})" for field in fields]
    rows = sorted(rows, key=lambda row: row["date"])
    quarters = name == "ledger" and layout.by_quarter
    for part, some in groupby(
        rows, lambda row: (row["date"].year, row["date"].month // 4) * quarters
    ):
        cells = [
            [_cell(codes.get(f, {}).get(row.get(f), row.get(f)), layout) for f in fields]
            for row in some
        ]
        if name == "ledger" and layout.newest_first:
            cells.reverse()
        path = folder / f"{name}{'-'.join(map(str, part))}.txt"
        _write_table(path, headers, _copied(cells, fields.index("account"), copies), layout)
    return {
        "path": f"{name}*.txt",
        "holds": holds,
        "columns": dict(zip(headers, fields, strict=True)),
        "values": {field: {code: word for word, code in codes[field].items()} for field in coded},
        "negate": ["amount"] if (name, layout.amounts) == ("ledger", "turned") else [],
    }


def _copied(rows: list[list[str]], account: int, copies: int) -> Iterator[list[str]]:
    for row in rows:
        for copy in range(copies):
            yield [*row[:account], f"{row[account]}-{copy}", *row[account + 1 :]] if copy else row


def _write_table(path: Path, headers: list[str], rows: Iterable[list[str]], layout: Layout) -> None:
    with path.open("w", newline="") as file:
        writer = csv.writer(file, delimiter=layout.delimiter)
        if layout.title:
            writer.writerows([["Response to data request 7"], []])
        writer.writerow([*headers, "Clerk"])
        writer.writerows([*row, "batch"] for row in rows)


def _cell(value: object, layout: Layout) -> str:
    if isinstance(value, date):
        return value.strftime(layout.dates)
    if isinstance(value, bool):
        return "Y" if value else "N"
    return "" if value is None else str(value)
