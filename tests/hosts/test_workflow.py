"""The DBOS workflow, in this process."""

import json
import threading
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest
from dbos import DBOS
from support.histories import (
    backward_read,
    event,
    monthly,
    opened,
    payment,
    read,
    returned_check,
)
from support.postgres import PASSWORD, only_postgres, only_sqlite
from support.workflows import Host

from meterlaw.engine import InputError, StoreError
from meterlaw.facts.state import AccountState


@pytest.fixture
def host(url):
    return Host(url)


def test_events_apply_once_and_in_the_order_of_submission(host):
    payments = [payment(event_id=f"{20 - number}", amount=1) for number in range(12)]
    with host.workflow() as billing:
        for each in [opened(), read(), read(), *payments]:
            billing.submit(each)
        assert billing.submit(read()).wait() == host.outcomes[:3]
    assert len(host.of_code("bill")) == 1
    assert [each.event for each in host.outcomes[3:]] == [each["id"] for each in payments]
    assert host.outcomes[-1].balance == Decimal("47.50")


def test_a_deadline_that_passes_while_nothing_runs_is_acted_on_at_the_next_start(host, stored):
    host.day = date(2025, 7, 7)
    with host.workflow() as billing:
        for each in [*returned_check("late"), *returned_check("cured")]:
            billing.submit(each)
        billing.submit(event("payment", "2025-07-07", "cash", "cured", amount=200))
        billing.settle()
    assert host.of_code("disconnection") == []

    host.day, decided = date(2025, 7, 20), threading.Event()
    with host.workflow(
        on_outcome=lambda each: (host.outcomes.append(each), decided.set())
    ) as again:
        assert decided.wait(30)  # the timer alone: nothing has been called
        again.settle()
    (decision,) = host.of_code("disconnection")
    assert (decision.account, decision.result) == ("late", "eligible")
    assert decision.date == date(2025, 7, 8)
    assert decision.id in stored()


def test_a_review_waits_across_a_restart_and_its_answer_is_traced(host, engine):
    with host.workflow() as billing:
        for each in backward_read("a:b"):
            billing.submit(each).wait()
    host.day = date(2025, 2, 3)
    with host.workflow() as billing:
        (review,) = billing.open_reviews()
        assert host.reviews == [review]
        (answer,) = billing.answer(review.id, "ineligible", by="billing desk").wait()
        assert billing.open_reviews() == []
        with pytest.raises(InputError):
            billing.answer(review.id, "eligible", by="another desk").wait()
    assert (answer.code, answer.result, answer.answers) == (review.code, "ineligible", review.id)
    assert host.outcomes == [review, answer]
    given = {"review": review.id, "result": "ineligible", "by": "billing desk"}
    again = engine.apply(event("review_answered", host.day, answer.event, "a:b", **given))
    (line,) = (line for line in again.trace if answer.id in line.outcomes)
    assert again.duplicate
    assert any(fact.values.get("by") == "billing desk" for fact in line.facts)


@only_sqlite
def test_a_refused_event_goes_to_the_host_and_may_be_sent_again(host):
    with host.workflow() as billing:
        with pytest.raises(InputError, match="needs its id"):
            billing.submit(payment(event_id=None))
        with pytest.raises(InputError, match="before any account_opened"):
            billing.submit(payment()).wait()
        billing.submit(opened())
        assert billing.submit(payment()).wait() == host.outcomes != []
    assert [name for name, _ in host.refusals] == ["paid"]


@only_sqlite
def test_a_failing_callback_loses_nothing_and_keeps_the_order(host, engine):
    printer_works = False

    def deliver(outcome):
        if outcome.code == "bill" and not printer_works:
            raise ConnectionError("the printer is down")
        host.outcomes.append(outcome)

    with host.workflow(on_outcome=deliver) as billing:
        for each in (opened(), read(), payment()):
            billing.submit(each).wait()
        assert [each.code for each in engine.undelivered()] == ["bill", "payment_applied"]
        billing.settle()
        printer_works = True
        billing.settle()
    assert [each.code for each in host.outcomes][2:] == ["bill", "payment_applied"]
    assert engine.undelivered() == []


def test_an_event_outlasts_a_store_that_is_out_of_use_and_a_stop_meanwhile(
    host, sql, caplog, capfd
):
    with host.workflow() as billing:
        billing.submit(opened()).wait()
        sql("ALTER TABLE meterlaw_entries RENAME TO aside")
        billing.submit(read())
        billing.submit(payment())
        with pytest.raises(TimeoutError):
            billing.settle(timeout=1)
    assert "Trying again" in caplog.text
    sql("ALTER TABLE aside RENAME TO meterlaw_entries")
    with host.workflow() as billing:
        billing.settle()
    assert (host.outcomes[-1].balance, host.refusals) == (0, [])
    assert PASSWORD not in caplog.text + "".join(capfd.readouterr())


@only_postgres
def test_the_workflow_outlives_a_crash_of_the_server(host, postgres, stored, caplog, capfd):
    events = monthly(2, 4)
    with host.workflow() as billing:
        for each in events:
            billing.submit(each)
        postgres.stop()
        postgres.start()
        billing.settle()
    assert host.refusals == []
    assert {each.id for each in host.outcomes} == {
        json.loads(line)["id"] for line in stored().splitlines()
    }
    assert len({each.id for each in host.of_code("bill")}) == 8
    assert PASSWORD not in caplog.text + "".join(capfd.readouterr())


@only_sqlite
def test_a_deadline_that_no_tick_clears_is_reported_once(host, monkeypatch):
    monkeypatch.setattr(AccountState, "next_tick", host.day)  # a fault in a ruleset
    with host.workflow() as billing:
        billing.submit(opened())
        billing.settle()
        billing.settle()
    ((_, message),) = host.refusals
    assert "left the deadline of 2025-01-01 open" in message


@only_sqlite
def test_a_damaged_queue_is_named(host, url):
    Path(f"{url}.workflow").write_text("not a database, but long enough to be taken for one")
    with pytest.raises(StoreError, match="has a workflow queue that is damaged"):
        host.workflow().start()


@only_sqlite
def test_a_host_may_launch_dbos_itself(host, tmp_path):
    billing = host.workflow(launch_dbos=False)
    DBOS(config={"name": "host", "system_database_url": f"sqlite:///{tmp_path}/host.db"})
    DBOS.launch()
    try:
        with billing:
            billing.submit(opened())
            assert billing.submit(read()).wait()[-1].amount_due == Decimal("59.50")
    finally:
        DBOS.destroy()


@only_sqlite
def test_misuse_is_explained(host):
    billing = host.workflow()
    try:
        with pytest.raises(RuntimeError, match="not running"):
            billing.submit(opened())
        with pytest.raises(RuntimeError, match="one BillingWorkflow at a time"):
            host.workflow()
    finally:
        billing.close()
