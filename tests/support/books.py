"""The three books as a user reads them."""

import csv
import io
import json
from collections import Counter
from decimal import Decimal

from beancount import loader
from support.stories import PRICES


def table(cli, *arguments):
    ran = cli(*arguments, "--format", "csv")
    assert (ran.status, ran.stderr) == (0, "")
    return list(csv.DictReader(io.StringIO(ran.stdout)))


def added(rows, key, amount):
    """The sums that are not zero."""
    sums = Counter()
    for row in rows:
        sums[row[key]] += amount(row)
    return {name: each for name, each in sums.items() if each}


def net(row):
    return Decimal(row["debit"]) - Decimal(row["credit"])


def ledger_accounts(cli, *arguments):
    sums = added(table(cli, "journal", *arguments), "ledger_account", net)
    return {name: str(amount) for name, amount in sums.items()}


def agreed_balances(cli, *arguments):
    """Each account's balance, on which the three books must agree."""
    aging, journal = table(cli, "aging", *arguments), table(cli, "journal", *arguments)
    statement = table(cli, "statement", *arguments)
    balances = added(aging, "account", lambda row: Decimal(row["balance"]))
    assert balances == added(aging, "account", lambda row: sum(map(Decimal, [*row.values()][1:7])))
    receivable = [row for row in journal if row["ledger_account"] == "Assets:Receivable"]
    assert balances == added(receivable, "account", net)
    assert not added(journal, "entry", net)
    closing = {row["account"]: row for row in statement}.values()
    assert balances == added(closing, "account", lambda row: Decimal(row["balance"]))
    assert all(Decimal(row["held"] or 0) >= 0 for row in statement)
    return balances


def loaded(cli, *arguments):
    ran = cli("journal", *arguments, "--format", "beancount")
    assert (ran.status, ran.stderr) == (0, "")
    entries, errors, _ = loader.load_string(ran.stdout)
    assert errors == []
    return entries


def event_file(folder, *events, name="events.jsonl"):
    """The arguments that read these events, which are account a's unless they say otherwise."""
    path = folder / name
    path.write_text("".join(f"{json.dumps({'account': 'a', **each})}\n" for each in events))
    return path, "--prices", PRICES


def stored(cli, folder, *runs):
    """The arguments that read a store, which took each run of events in turn."""
    for events in runs:
        ran = cli("run", *event_file(folder, *events), "--store", folder / "billing.db")
        assert ran.status == 0, ran.stderr
    return "--store", folder / "billing.db"
