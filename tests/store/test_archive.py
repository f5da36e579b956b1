"""Old history leaves the state that each event reads and writes, and nothing else changes."""

import json
from datetime import date, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.histories import PRICES, event, monthly

from meterlaw.engine import Engine, InputError, StoreError
from meterlaw.engine.store import archive
from meterlaw.engine.store.lazy_table import LazyTable, Older, Shelf, mark

HISTORY = monthly(1, 40)
LAST_DAY = date.fromisoformat(HISTORY[-1]["date"]) + timedelta(1)
# Each reaches an entry that is in the archive by then.
INTO_THE_PAST = [
    event("payment_returned", LAST_DAY, "old-check", "A0", payment="p1"),
    event(
        "overbilling_discovered",
        LAST_DAY,
        "old-bill",
        "A0",
        bills=[{"date": "2025-06-30", "usage": 1}],
    ),
    event("read", "2028-06-01", "next", "A0", usage=400),
]


@pytest.fixture
def aged(engine):
    for each in HISTORY:
        engine.apply(each)
    return engine


@pytest.mark.parametrize("opened_anew", [False, True])
def test_results_and_state_are_those_of_an_engine_with_no_store(
    engine, url, stored, sql, opened_anew, monkeypatch
):
    if opened_anew:
        monkeypatch.setattr("meterlaw.engine.store.recent._MOST_ACCOUNTS", 0)
    in_memory = Engine(PRICES)
    for each in [*HISTORY, *INTO_THE_PAST]:
        result, expected = engine.apply(each), in_memory.apply(each)
        assert result.outcomes_json() == expected.outcomes_json()
        assert result.trace_json() == expected.trace_json()
    assert engine.export_state() == in_memory.export_state()
    kinds = {kind for (kind,) in sql("SELECT kind FROM meterlaw_archive")}
    assert kinds >= {"BillRecord", "PaymentRecord", "applied events"}
    assert stored()


def test_an_archived_event_is_still_known(aged, url):
    with Engine(PRICES, store=url) as engine:
        assert engine.apply(HISTORY[1]).duplicate
        with pytest.raises(InputError, match="different content"):
            engine.apply({**HISTORY[1], "usage": 1})


def test_a_file_run_takes_over_from_single_events_and_hands_back(aged, run, url, stored, sql):
    assert run(INTO_THE_PAST[:2], "--store", url).status == 0
    assert sql("SELECT * FROM meterlaw_archive") == []
    aged.apply(INTO_THE_PAST[2])
    assert stored() == run([*HISTORY, *INTO_THE_PAST]).stdout


def test_other_rules_read_the_whole_state_and_archive_it_anew(aged, url, stored, monkeypatch):
    tariff = archive.find_tariff("pacificorp-or")
    before = json.loads(aged.export_state())
    monkeypatch.setattr(tariff, "version", "later")
    monkeypatch.setattr("meterlaw.engine.store.lazy_table.crc32", lambda key: 0)
    with Engine(PRICES, store=url) as engine:
        assert engine.apply(HISTORY[1]).duplicate
        engine.apply(event("tick", LAST_DAY, "later", "A0"))
        assert json.loads(engine.export_state())["history"] == before["history"]
    assert stored()


@pytest.mark.parametrize("change", ["DELETE FROM {} WHERE page = 0", "UPDATE {} SET content = 'x'"])
def test_an_archive_that_was_touched_is_damage(aged, url, sql, cli, change):
    assert sql(change.format("meterlaw_archive"))
    ran = cli("verify", "--store", url)
    assert (ran.status, "archived state of account A0 was altered" in ran.stdout) == (1, True)
    with Engine(PRICES, store=url) as engine, pytest.raises(StoreError, match="is damaged"):
        engine.apply(INTO_THE_PAST[0])


@settings(derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.booleans(), st.integers(0, 8))))
def test_a_lazy_table_behaves_as_its_dict(changes):
    old, plain = {0: "a", 1: "b", 2: "c"}, {0: "a", 1: "b", 2: "c", 3: "d"}
    shelf = Shelf(len(old), 1, "", "".join(map(mark, old)))
    first = table = LazyTable(Older(shelf, lambda _: old), {3: "d"})
    for number, (keeps, key) in enumerate(changes):
        table = table.copy()
        for each in (table, plain):
            each.__setitem__(key, number) if keeps else each.pop(key, None)
        assert (len(table), table.get(key)) == (len(plain), plain.get(key))
    assert list(table.items()) == list(plain.items())
    assert list(reversed(table.values())) == list(reversed(plain.values()))
    assert list(first.values()) == list("abcd")
