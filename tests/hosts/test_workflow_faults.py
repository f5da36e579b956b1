"""An accepted event is applied, or reported: whatever the host, DBOS or the database do."""

import shutil
import sqlite3
import time
from contextlib import closing, contextmanager, nullcontext
from datetime import UTC, date, datetime

import pytest
from dbos import DBOS, SetWorkflowID, SetWorkflowTimeout
from support import first_release
from support.histories import PRICES, monthly, opened, payment, read, returned_check
from support.killing import finished, started, workflow_host
from support.postgres import only_postgres, only_sqlite
from support.workflows import Host

from meterlaw.engine import Engine, StoreError
from meterlaw.engine.hosts.workflow import BillingWorkflow, dispatcher, tasks

running = {}


@pytest.fixture
def host(url):
    return Host(url)


@pytest.fixture(autouse=True)
def quick_retries(monkeypatch):
    monkeypatch.setattr(dispatcher, "_LONGEST_RETRY_SECONDS", 0.25)


@contextmanager
def dbos_of_the_host(file, version, **config):
    url = f"sqlite:///{file}"
    DBOS(
        config={"name": "host", "system_database_url": url, "application_version": version} | config
    )
    DBOS.launch()
    try:
        yield
    finally:
        DBOS.destroy()


@pytest.mark.parametrize("waits", [False, True])
def test_a_callback_may_submit_as_automatic_payment_would(host, waits):
    def pay(outcome):
        host.outcomes.append(outcome)
        if outcome.code == "bill":
            paid = billing.submit(payment(outcome.account, amount=outcome.amount_due))
            assert not waits or paid.wait()[-1].balance == 0

    with host.workflow(on_outcome=pay) as billing:
        for account in "ABCDEFGHIJ":
            billing.submit(opened(account))
            billing.submit(read(account))
        billing.settle()
    assert [each.balance for each in host.of_code("payment_applied")] == [0] * 10
    assert len(host.of_code("bill")) == 10


@DBOS.workflow(name="the host's own")
def hosts_workflow():
    running["billing"].submit(opened())
    running["billing"].submit(read())


@only_sqlite
def test_nothing_of_the_callers_context_reaches_our_work(host, tmp_path):
    def slowly(outcome):
        time.sleep(0.4)
        host.outcomes.append(outcome)

    running["billing"] = billing = host.workflow(launch_dbos=False, on_outcome=slowly)
    with dbos_of_the_host(tmp_path / "host.db", "1"), billing:
        with SetWorkflowID("theirs"), SetWorkflowTimeout(1):
            hosts_workflow()
        billing.settle()
        turns = DBOS.list_workflows(name="meterlaw.turn")
    assert len(host.outcomes) == 3
    assert {(each.workflow_timeout_ms, each.parent_workflow_id) for each in turns} == {(None, None)}


@only_postgres
@pytest.mark.parametrize("table", ["dbos.operation_outputs", "dbos.workflow_status"])
def test_an_error_inside_dbos_is_not_final(host, outsider, postgres, url, table):
    postgres.execute(f"ALTER DATABASE {url.rpartition('/')[2]} SET statement_timeout = '500ms'")
    with host.workflow() as billing:
        billing.submit(opened()).wait()
        with outsider.begin() as connection:
            connection.exec_driver_sql("SET LOCAL statement_timeout = 0")
            connection.exec_driver_sql(f"LOCK {table}")
            billing.submit(payment(event_id="first"))
            time.sleep(1.2)
        billing.submit(payment(event_id="second"))
        billing.settle()
    assert ([each.event for each in host.outcomes], host.refusals) == (["first", "second"], [])


@only_sqlite
@pytest.mark.parametrize("table", ["operation_outputs", "workflow_status"])
@pytest.mark.parametrize("write", ["INSERT", "UPDATE"])
def test_no_account_stays_stuck_after_writes_have_failed(host, url, table, write):
    def on_dbos_file(statement):
        with closing(sqlite3.connect(f"{url}.workflow", timeout=20)) as connection:
            connection.execute(statement)

    with host.workflow() as billing:
        on_dbos_file(
            f"CREATE TRIGGER fail BEFORE {write} ON {table} BEGIN SELECT raise(ABORT, 'I/O'); END"
        )
        for each in monthly(3, 2):
            billing.submit(each)
        time.sleep(0.3)
        on_dbos_file("DROP TRIGGER fail")
        billing.submit(opened("later"))
        billing.settle()
    assert (len({each.id for each in host.of_code("bill")}), host.refusals) == (6, [])


@only_sqlite
def test_a_turn_that_dbos_never_begins_is_taken_again(host, monkeypatch):
    start, lost = DBOS.start_workflow, [True]
    monkeypatch.setattr(tasks, "_PATIENCE_SECONDS", 0.2)
    monkeypatch.setattr(DBOS, "start_workflow", lambda *a: lost.pop() if lost else start(*a))
    with host.workflow() as billing:
        assert billing.submit(opened()).wait() == lost == []


@only_sqlite
def test_a_new_version_of_the_hosts_application_strands_nothing(host, sql, tmp_path):
    billing = host.workflow(launch_dbos=False)
    with dbos_of_the_host(tmp_path / "host.db", "1"), billing:
        billing.submit(opened()).wait()
        sql("ALTER TABLE meterlaw_entries RENAME TO aside")
        waiting = billing.submit(read())
    with pytest.raises(RuntimeError, match="waits for its next start"):
        waiting.wait()
    sql("ALTER TABLE aside RENAME TO meterlaw_entries")
    billing = host.workflow(launch_dbos=False)
    with dbos_of_the_host(tmp_path / "host.db", "2"), billing:
        assert billing.submit(payment()).wait()[-1].balance == 0


def in_processes(tmp_path, *stores_and_events):
    folders = [tmp_path / str(number) for number in range(len(stores_and_events))]
    children = []
    for folder, (store, events) in zip(folders, stores_and_events, strict=True):
        folder.mkdir()
        children.append(started(workflow_host, store, events, folder))
    assert [finished(child) for child in children] == [0] * len(children)
    assert not list(tmp_path.glob("*/refused"))
    return [(folder / "delivered").read_text().splitlines() for folder in folders]


@only_postgres
@pytest.mark.slow
def test_two_stores_in_one_database_keep_their_events_apart(url, sql, tmp_path):
    stores = {}
    for schema in ("east", "west"):
        sql(f"CREATE SCHEMA {schema}")
        events = [{**each, "account": schema + each["account"]} for each in monthly(3, 4)]
        stores[schema] = (f"{url}?options=-csearch_path%3D{schema}", events)
    in_processes(tmp_path, *stores.values())
    for schema, (_, events) in stores.items():
        stored = sql(f"SELECT account, event_id FROM {schema}.meterlaw_entries")
        assert set(stored) == {(each["account"], each["id"]) for each in events}


@pytest.mark.slow
def test_two_processes_on_one_store_deliver_each_outcome_once(url, stored, tmp_path):
    Host(url).workflow().__enter__().close()  # DBOS makes its SQLite tables with no lock
    first, second = in_processes(tmp_path, (url, monthly(3, 4)), (url, monthly(3, 4)))
    assert len(first + second) == len(set(first + second)) == len(stored().splitlines())


@only_postgres
@pytest.mark.parametrize("trouble", ["down", "frozen"])
def test_submit_raises_when_the_server_is_out_of_use(url, postgres, trouble):
    host = Host(f"{url}?timeout=1&prepare_threshold=0")
    with host.workflow() as billing:
        billing.submit(opened()).wait()
        with getattr(postgres, trouble)(), pytest.raises(StoreError, match=r"reached|not answer"):
            billing.submit(read())
        assert billing.submit(read()).wait()[-1].code == "bill"


@only_sqlite
def test_a_refusal_is_offered_until_the_host_has_taken_it(host):
    with host.workflow(on_refusal=lambda event, error: 1 / 0) as billing:
        billing.submit(payment())
        billing.settle()
    for _ in range(2):
        with host.workflow() as billing:
            billing.settle()
    assert [name for name, _ in host.refusals] == ["paid"]


@pytest.mark.parametrize("launches_dbos", [True, False])
def test_what_the_first_release_had_queued_is_applied_or_reported(tmp_path, launches_dbos):
    for name in ("queued.db", "queued.db.workflow"):
        shutil.copy(first_release.FOLDER / name, tmp_path)
    queue = tmp_path / "queued.db.workflow"
    *queued, dropped = first_release.events("agreement")
    with closing(sqlite3.connect(queue)) as connection, connection:
        last = "SELECT max(workflow_uuid) FROM workflow_status WHERE name = 'meterlaw.event'"
        connection.execute(
            f"UPDATE workflow_status SET status = 'ERROR' WHERE workflow_uuid = ({last})"
        )
    host = Host(tmp_path / "queued.db", first_release.PRICES)
    for _ in range(2):
        billing = host.workflow(launch_dbos=launches_dbos)
        pinned = dbos_of_the_host(queue, "meterlaw-1", name="meterlaw")
        with nullcontext() if launches_dbos else pinned, billing:
            billing.settle()
    in_memory = Engine(first_release.PRICES)
    assert host.outcomes == [each for event in queued for each in in_memory.apply(event).outcomes]
    ((name, message),) = host.refusals
    assert (name, "Submit it again" in message) == (dropped["id"], True)


@only_sqlite
def test_a_day_ends_where_the_utility_is(url, monkeypatch):
    outcomes = []
    now = datetime(2025, 7, 8, 6, 59, tzinfo=UTC)  # a minute before midnight in Oregon
    monkeypatch.setattr("meterlaw.engine.hosts.deadlines._now", lambda: now)
    with BillingWorkflow(PRICES, url, on_outcome=outcomes.append) as billing:
        for each in returned_check():
            billing.submit(each)
        billing.settle()
        assert outcomes[-1].date < date(2025, 7, 8)
        now = now.replace(hour=7, minute=0)
        billing.settle()
    assert (outcomes[-1].code, outcomes[-1].date) == ("disconnection", date(2025, 7, 8))
