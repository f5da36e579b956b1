"""What the store must not take on trust from its file, its server or its process."""

import os
import signal
import sqlite3
import threading
import time
from contextlib import closing

import pytest
from support.histories import PRICES, monthly, opened, payment, read
from support.postgres import only_postgres, only_sqlite

from meterlaw.engine import Engine, StoreError
from meterlaw.engine.store import open_store, verifying


@pytest.fixture
def no_right_to_write(monkeypatch):
    """Root may write anywhere, so a reader's want of that right is only pretended."""
    return lambda: monkeypatch.setattr("os.access", lambda path, mode: mode == os.F_OK)


@only_sqlite
def test_a_reader_sees_all_of_a_live_store_through_a_link(
    engine, url, cli, tmp_path, no_right_to_write
):
    for each in monthly(1, 3)[:6]:
        engine.apply(each)
    (link := tmp_path / "link.db").symlink_to(url)
    no_right_to_write()
    assert "Entries that passed: 6." in cli("verify", "--store", link).stdout


@only_sqlite
def test_a_write_that_begins_during_verify_is_not_taken_for_damage(
    run, url, cli, monkeypatch, no_right_to_write
):
    run(monthly(30, 1), "--store", url)
    writer, later = Engine(PRICES, store=url), monthly(30, 3)
    writer.close()
    check_account = verifying._Checker.account

    def write_meanwhile(*arguments):
        with writer:
            while later:
                writer.apply(later.pop(0))
        check_account(*arguments)

    monkeypatch.setattr(verifying._Checker, "account", write_meanwhile)
    no_right_to_write()
    ran = cli("verify", "--store", url)
    assert (ran.status, f"passed: {len(monthly(30, 3))}." in ran.stdout) == (0, True), ran


@only_sqlite
def test_a_copy_returns_to_write_ahead_logging(engine, url, tmp_path):
    with closing(sqlite3.connect(url)) as connection:
        connection.execute("VACUUM INTO ?", [copy := str(tmp_path / "copy.db")])
    Engine(PRICES, store=copy).close()
    with closing(sqlite3.connect(copy)) as connection:
        assert connection.execute("PRAGMA journal_mode").fetchone() == ("wal",)


def test_a_database_that_cannot_hold_every_name_is_refused(postgres):
    postgres.execute("CREATE DATABASE narrow ENCODING 'LATIN1' TEMPLATE template0")
    with pytest.raises(StoreError, match=r"encoding LATIN1.*UTF8"):
        Engine(PRICES, store=postgres.url("narrow"))


@only_postgres
@pytest.mark.parametrize(("given", "used"), [("off", "on"), ("remote_apply", "remote_apply")])
def test_a_commit_waits_for_the_disk_whatever_the_server_is_set_to(postgres, url, given, used):
    postgres.execute(f"ALTER DATABASE {url.rpartition('/')[2]} SET synchronous_commit = {given}")
    with open_store(url) as store, store.database.writing() as connection:
        assert connection.exec_driver_sql("SHOW synchronous_commit").scalar() == used


@only_postgres
@pytest.mark.parametrize("threshold", ["0", "none"])
def test_psycopgs_own_option_is_taken(run, url, stored, threshold):
    ran = run([opened(), read()], "--store", f"{url}?prepare_threshold={threshold}")
    assert (ran.status, ran.stdout) == (0, stored())


@only_postgres
@pytest.mark.parametrize(
    "option", ["prepare_threshold=x", "autocommit=true", "row_factory=a", "plugin=a", "sslmode=x"]
)
def test_an_option_that_cannot_be_used_is_one_line(run, url, option):
    ran = run([opened()], "--store", f"{url}?{option}")
    assert (ran.status, len(ran.stderr.splitlines())) == (2, 1)
    assert option.partition("=")[0] in ran.stderr


def in_a_child(work):
    """Its exit status; a child that hangs is ended by its alarm."""
    if (child := os.fork()) == 0:
        try:
            signal.signal(signal.SIGALRM, signal.SIG_DFL)
            signal.alarm(20)
            work()
            os._exit(0)
        finally:
            os._exit(1)
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


@pytest.mark.filterwarnings("ignore:.*multi-threaded.*fork")
@pytest.mark.parametrize("with_store", [False, True])
def test_a_fork_while_another_thread_applies_events(url, with_store, cli):
    engine, stop = Engine(PRICES, store=url if with_store else None), threading.Event()
    engine.apply(opened())
    assert engine.apply(payment(amount=1)).outcomes

    def pay_on():
        for number in range(5000):
            if not stop.is_set():
                assert engine.apply(payment(event_id=f"p{number}", amount=1)).outcomes

    with engine:
        (busy := threading.Thread(target=pay_on)).start()
        try:
            for number in range(8):
                time.sleep(0.003)
                name = f"child {number}"
                assert in_a_child(lambda name=name: engine.apply(opened(name)).outcomes) == 0
        finally:
            stop.set()
            busy.join()
    if with_store:
        assert "agrees for 9 accounts" in cli("verify", "--store", url).stdout
