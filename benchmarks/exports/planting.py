"""A whole export from a seed, and how an audit of it fared."""

import csv
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from benchmarks.exports.layouts import Layout, write_export
from benchmarks.exports.stories import FAULTS, STORIES, Account, Teller
from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.prices.price_files import read_price_file
from meterlaw.engine.inference.pricebook import PriceBook

PRICES = Path(__file__).with_name("prices.yaml")
_RIGHT, _WRONG = "{up_to: 1000, price: 0.10}", "{up_to: 1000, price: 0.102}"
_IN_A_TOTAL = ("energy_charge", "paperless_credit")


def told_accounts(seed: int, lawful: int, each_fault: int) -> list[Account]:
    random = Random(seed)
    weather = {month: random.gauss(0, 0.12) for month in range(1, 13)}
    kinds: list[tuple[str, tuple[str, ...], str | None]] = [
        (story, STORIES[story], None) for story in (list(STORIES) * lawful)[:lawful]
    ]
    for fault, (stories, tariffs, *_) in FAULTS.items():
        kinds += [(random.choice(stories), tariffs, fault) for _ in range(each_fault)]
    random.shuffle(kinds)
    books = _book(PRICES.read_text()), _book(PRICES.read_text().replace(_RIGHT, _WRONG, 1))
    accounts = (
        Account(f"{number:07}", random.choice(tariffs), story, fault)
        for number, (story, tariffs, fault) in enumerate(kinds, 4100)
    )
    return [Teller(each, random, weather, books).tell() for each in accounts]


def make_export(
    folder: Path, seed: int, lawful: int, each_fault: int, copies: int = 1
) -> tuple[Path, list[Account]]:
    """The profile, and the accounts with their planted faults."""
    accounts = told_accounts(seed, lawful, each_fault)
    return write_export(accounts, Layout.of(seed), seed, folder, copies), accounts


@dataclass
class Score:
    counts: Counter[str] = field(default_factory=Counter)
    # Each fault that was missed, and each error that was not planted.
    slips: list[str] = field(default_factory=list)

    def add(self, accounts: Iterable[Account], seed: int, findings_csv: str) -> None:
        found: dict[str, list[dict[str, str]]] = {}
        for row in csv.DictReader(findings_csv.splitlines()):
            found.setdefault(row["account"], []).append(row)
        for account in accounts:
            self._add(account, found.get(account.name, []), Layout.of(seed), seed)

    def _add(self, account: Account, rows: list[dict[str, str]], layout: Layout, seed: int) -> None:
        suspected = any(row["finding"] == "suspect" for row in rows)
        own = [row for row in rows if row["finding"] != "suspect" and not row["follows_from"]]
        kinds = {(row["finding"], row["code"]) for row in own}
        wanted = {FAULTS[account.fault][2:]} if account.fault else set()
        if wanted == {("suspect", "usage")}:
            self.counts.update(["wrong reads", *["raised"] * suspected])
            wanted = set()
        else:
            self.counts.update(["right reads", *["suspected"] * suspected])
        if layout.totals and any(code in _IN_A_TOTAL for _, code in wanted):
            wanted = {("too_high", "bill")}
        # A wrong price is an error on each of its three bills.
        once = len(own) <= (3 if account.fault == "wrong_price" else 1)
        self.counts["faults" if wanted else "lawful"] += 1
        if kinds != wanted or not once:
            self.counts["missed" if wanted else "accused"] += 1
            told = [(row["date"], row["finding"], row["code"], row["difference"]) for row in own]
            what = f"{account.tariff}, {account.story}, {account.fault}"
            self.slips.append(f"seed {seed}, {account.name} ({what}): {told}")


def _book(text: str) -> PriceBook:
    with TemporaryDirectory() as folder:
        path = Path(folder) / "prices.yaml"
        path.write_text(text)
        return read_price_file(InputFile(path, ReadOptions()), lambda warning: None)
