"""The schema's versions, and a store as the first release wrote it."""

import json
import shutil
import signal
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import NullPool, create_engine, inspect
from support import first_release
from support.histories import PRICES, event, opened
from support.killing import finished, open_and_die_after, started
from support.workflows import Host

from meterlaw.engine import Engine
from meterlaw.engine.store import formats, migrations, tables

FIXTURES = Path(__file__).with_name("fixtures")


@pytest.mark.parametrize("by_migration", [True, False])
def test_the_migrations_make_what_a_new_store_has(url, outsider, by_migration):
    if by_migration:
        with outsider.begin() as connection:
            formats.migrate(connection)
    with Engine(PRICES, store=url) as engine:
        engine.apply(opened())
    with outsider.connect() as connection:
        options = {"version_table": tables.version.name}
        context = MigrationContext.configure(connection, opts=options)
        assert compare_metadata(context, tables.metadata) == []
        assert context.get_current_revision() == formats.FORMATS[-1]
    scripts = ScriptDirectory(Path(migrations.__file__).parent)
    assert tuple(each.revision for each in scripts.walk_revisions())[::-1] == formats.FORMATS


@pytest.fixture
def old_store(url, outsider, tmp_path):
    """The first release's store, row for row, in either database."""
    source = create_engine(f"sqlite:///{first_release.copy_of_store(tmp_path)}", poolclass=NullPool)
    with source.connect() as old, outsider.begin() as connection:
        formats.migrate(connection, "1")
        for table in (tables.accounts, tables.entries, tables.outbox, tables.prices):
            rows = [row._asdict() for row in old.execute(table.select())]
            unnumbered = [{k: v for k, v in row.items() if k != "number"} for row in rows]
            connection.execute(table.insert(), unnumbered)
    return url


def test_an_older_store_is_read_as_it_is_and_migrated_when_written_to(old_store, stored, sql):
    assert stored() == first_release.OUTCOMES
    assert sql("SELECT * FROM meterlaw_version") == [("1",)]
    with Engine(first_release.PRICES, store=old_store) as engine:
        engine.apply(opened())
    assert sql("SELECT * FROM meterlaw_version") == [("2",)]
    assert stored() == first_release.OUTCOMES


@pytest.mark.parametrize("statement", ["CREATE TABLE meterlaw_inbox", "UPDATE meterlaw_version"])
def test_a_migration_that_is_killed_leaves_the_store_as_it_was(
    old_store, outsider, stored, sql, statement
):
    assert finished(started(open_and_die_after, old_store, statement)) == -signal.SIGKILL
    assert sql("SELECT * FROM meterlaw_version") == [("1",)]
    assert "meterlaw_archive" not in inspect(outsider).get_table_names()
    Engine(first_release.PRICES, store=old_store).close()
    assert sql("SELECT * FROM meterlaw_version") == [("2",)]
    assert stored() == first_release.OUTCOMES


def test_a_newer_store_is_refused_and_left_as_it_is(engine, sql, cli, run, url):
    sql("UPDATE meterlaw_version SET version_num = '99'")
    for ran in (run([opened()], "--store", url), cli("verify", "--store", url)):
        assert ran.status == 2
        assert "has format 99, newer than this release" in ran.stderr
        assert "Upgrade meterlaw" in ran.stderr
    assert sql("SELECT * FROM meterlaw_version") == [("99",)]
    assert sql("SELECT * FROM meterlaw_entries") == []


@pytest.fixture
def first_format(tmp_path):
    return shutil.copy(FIXTURES / "format_1.db", tmp_path)


def test_a_store_of_the_first_format_opens_whole(cli, first_format):
    """With no replay: the rules may be mended, and what was issued stays as it was issued."""
    issued = (FIXTURES / "format_1.jsonl").read_text()
    assert cli("outcomes", "--store", first_format, "--format", "jsonl").stdout == issued
    verified = cli("verify", "--store", first_format, "--no-replay")
    assert (verified.status, "Entries that passed: 12." in verified.stdout) == (0, True)
    waiting = [each for each in map(json.loads, issued.splitlines()) if each["account"] != "meter"]
    with Engine(PRICES, store=first_format) as engine:
        assert [each.id for each in engine.undelivered()] == [each["id"] for each in waiting]


def test_a_store_of_the_first_format_takes_new_events(cli, first_format):
    with Engine(PRICES, store=first_format) as engine:

        def last_outcome(*given, **fields):
            return engine.apply(event(*given, **fields)).outcomes[-1]

        assert engine.apply(event("read", "2025-01-31", None, "meter", reading=1500)).duplicate
        assert engine.next_tick("cure") == date(2025, 7, 8)
        assert last_outcome("tick", "2025-07-08", "t", "cure").code == "disconnection"
        (review,) = engine.open_reviews()
        answer = {"review": review.id, "result": "ineligible"}
        assert last_outcome("review_answered", "2025-03-03", "a", "meter", **answer).answers
        assert last_outcome("read", "2025-03-04", "r", "meter", reading=2100).usage == 600
        assert last_outcome("payment", "2025-02-10", "p", "plan", amount=20).balance == Decimal(
            "4.50"
        )
        plan_bill = last_outcome("read", "2025-03-02", "r", "plan", therms=100)
        assert plan_bill.budget_amount == Decimal(20)  # 9.50 + 100 × 0.10, rounded up
    assert cli("verify", "--store", first_format, "--no-replay").status == 0


@pytest.fixture
def second_format(tmp_path):
    return shutil.copy(FIXTURES / "format_2.db", tmp_path)


def test_a_store_of_the_second_format_opens_whole(cli, second_format):
    issued = first_release.OUTCOMES + (FIXTURES / "format_2.jsonl").read_text()
    printed = cli("outcomes", "--store", second_format, "--format", "jsonl").stdout
    assert sorted(printed.splitlines()) == sorted(issued.splitlines())
    assert cli("verify", "--store", second_format).status == 0


def test_a_store_of_the_second_format_carries_on(cli, second_format):
    host = Host(second_format, first_release.PRICES)
    with host.workflow() as billing:
        billing.settle()
        assert [(each.event, each.balance) for each in host.outcomes] == [("waiting", 0)]
        assert host.refusals == [("refused", "there is no such account")]
        assert billing.submit(event("read", "2025-01-31", "r1", "old", usage=505)).wait()
        billing.submit(event("payment_returned", "2027-01-22", "x", "old", payment="p1"))
        paid = billing.submit(event("payment", "2027-01-23", "y", "old", amount=1)).wait()
    assert paid[-1].balance == 60 + 20 - 1
    assert len(host.of_code("bill")) == 0
    assert cli("verify", "--store", second_format).status == 0
