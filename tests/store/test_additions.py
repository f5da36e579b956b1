"""What a utility or an outside tariff adds is stored, and verified, like the rest."""

import json
import os
import subprocess
import sys

import pytest
from support.histories import PRICES, as_lines, event, opened, payment
from support.postgres import only_sqlite

from meterlaw.engine import Engine

TARIFF = '''
from decimal import Decimal
from typing import ClassVar, Literal

from meterlaw.engine.rules import History, Tariff, Utility, adopt, rule
from meterlaw.facts.base import Entry, Keep
from meterlaw.facts.conclusions import Charge
from meterlaw.facts.events import Event
from meterlaw.rulesets.common import accounts, bills, payments


class TreeTrimmed(Event):
    type: Literal["tree_trimmed"] = "tree_trimmed"
    tree: str


class Trimming(Entry):
    tree: str

    @property
    def key(self):
        return self.tree


class TrimmingCharge(Charge):
    code: ClassVar[str] = "trimming_charge"
    again: bool


@rule(clause="2")
def charge_trimming(event: TreeTrimmed, history: History) -> tuple[TrimmingCharge, Keep]:
    """Each trimming is charged."""
    again = history.get(Trimming, event.tree) is not None
    charge = TrimmingCharge(amount=Decimal("5.00"), again=again, text="A tree was trimmed.")
    return charge, Keep(Trimming(tree=event.tree))


TARIFF = Tariff(
    id="orchard",
    title="Orchard Power (invented)",
    utility=Utility("Orchard Power", "Orchard Commission"),
    folders=[],
    events=[TreeTrimmed],
    rules=[adopt("1", accounts, payments, bills.RULES), charge_trimming],
)
'''


@only_sqlite
@pytest.mark.slow
def test_a_tariffs_own_events_entries_and_outcome_fields(url, tmp_path, sql):
    (tmp_path / "orchard.py").write_text(TARIFF)
    (about := tmp_path / "orchard-1.dist-info").mkdir()
    (about / "METADATA").write_text("Name: orchard\nVersion: 1\n")
    (about / "entry_points.txt").write_text("[meterlaw.tariffs]\norchard = orchard:TARIFF\n")
    (prices := tmp_path / "prices.yaml").write_text("orchard: [{from: 2020-01-01}]")
    path = os.pathsep.join(filter(None, [str(tmp_path), os.environ.get("PYTHONPATH")]))

    def meterlaw(*arguments, events=()):
        script = "from meterlaw.engine.cli.main import main; main()"
        command = [sys.executable, "-c", script, *arguments, "--store", url]
        environment = {**os.environ, "PYTHONPATH": path}
        return subprocess.check_output(command, input=as_lines(events), env=environment, text=True)

    trimmed = [
        event("tree_trimmed", "2025-01-02", f"t{n}", tree=f"oak {n % 30}") for n in range(32)
    ]
    options = ["--prices", prices, "--format", "jsonl"]
    printed = meterlaw("run", "-", *options, events=[opened(tariff="orchard"), *trimmed])
    assert [json.loads(line)["again"] for line in printed.splitlines()] == [False] * 30 + [True] * 2
    assert sql("SELECT page FROM meterlaw_archive WHERE kind = 'Trimming'")
    assert meterlaw("outcomes", "--format", "jsonl") == printed
    assert "the replay agrees for 1 account. Entries that passed: 33." in meterlaw("verify")


def test_a_store_with_reworded_letters_passes_verify(cli, url, stored, tmp_path):
    folder = tmp_path / "letters"
    assert cli("letters", folder).status == 0
    (receipt,) = folder.rglob("payment_applied.jinja")
    receipt.write_text(receipt.read_text().replace("Thank you", "Many thanks"))
    for letters, name in ((folder, "reworded"), (None, "original")):
        with Engine(PRICES, url, letters=letters) as engine:
            engine.apply(opened())
            engine.apply(payment(event_id=name))
    assert ["Many thanks" in line for line in stored().splitlines()] == [True, False]
