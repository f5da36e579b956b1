"""Fixtures for tests that use a store, on each of the two databases."""

import logging

import pytest
from sqlalchemy import create_engine, text
from sqlalchemy.pool import NullPool
from support.histories import PRICES, write_events
from support.postgres import running_postgres

from meterlaw.engine import Engine
from meterlaw.engine.store.location import locate


@pytest.fixture(scope="session")
def postgres():
    with running_postgres() as server:
        yield server


@pytest.fixture(params=["sqlite", "postgres"])
def url(request, tmp_path):
    """Where no store is yet. A test that takes this runs on both databases."""
    if request.param == "sqlite":
        return str(tmp_path / "billing.db")
    return request.getfixturevalue("postgres").new_database()


@pytest.fixture
def engine(url):
    with Engine(PRICES, store=url) as opened:
        yield opened


@pytest.fixture
def outsider(url):
    """The database as another program sees it."""
    return create_engine(locate(url).url, poolclass=NullPool)


@pytest.fixture
def sql(outsider):
    def execute(statement, **values):
        with outsider.begin() as connection:
            result = connection.execute(text(statement), values)
            return [tuple(row) for row in result] if result.returns_rows else result.rowcount

    return execute


@pytest.fixture
def run(cli, tmp_path):
    """`meterlaw run` on a file of these events, as JSON Lines."""

    def run_file(events, *options):
        file = write_events(tmp_path / "events.jsonl", events)
        return cli("run", file, "--prices", PRICES, "--format", "jsonl", *options)

    return run_file


@pytest.fixture
def stored(cli, url):
    """The store's outcomes, once it has passed `verify`."""

    def outcomes():
        verified = cli("verify", "--store", url)
        assert verified.status == 0, verified
        printed = cli("outcomes", "--store", url, "--format", "jsonl")
        assert printed.status == 0, printed
        return printed.stdout

    return outcomes


@pytest.fixture(autouse=True)
def dbos_forgets_the_tests_stream():
    """DBOS keeps its first handler, whose stream pytest may close with the test."""
    yield
    logging.getLogger("dbos").handlers.clear()
