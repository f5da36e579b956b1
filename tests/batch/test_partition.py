import json
import random
import tracemalloc
from contextlib import closing
from pathlib import Path

import pytest

from meterlaw.engine.batch import partition
from meterlaw.engine.formats.events.raw import RawEvent
from meterlaw.engine.formats.inputs import read_sources
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.values.conventions import STANDARD


def ticks(accounts):
    for line, account in enumerate(accounts, 1):
        fields = {"type": "tick", "date": "2025-01-01", "account": account}
        yield RawEvent(account, "ticks.jsonl", line, fields, STANDARD)


@pytest.mark.parametrize("in_memory", [1, 7, 10_000])
def test_any_order_gives_what_the_readers_give_in_memory(monkeypatch, saved, in_memory):
    monkeypatch.setattr(partition, "RECORDS_IN_MEMORY", in_memory)
    names = random.Random(1).choices(["b", "B", "a", "é", "10", "9", "009", "z z"], k=200)
    file = saved([record.fields for record in ticks(names)], "ticks.jsonl")
    (source,) = read_sources([file], ReadOptions())
    with closing(partition.Partition()) as grouped:
        grouped.fill(ticks(names))
        settled = [each.settle(grouped.origins).events for each in grouped.accounts()]
    assert len(settled) == 8
    assert settled == list(source.accounts)


def test_a_shuffled_year_sorted_on_disk_gives_the_same_bills(monkeypatch, run, year_of, saved):
    lines = year_of(20).read_text().splitlines()
    expected = run(year_of(20)).stdout.splitlines()
    # Events of one day apply in the order given, so they move together.
    shuffled = sorted(lines, key=lambda line: random.Random(json.loads(line)["date"]).random())
    monkeypatch.setattr(partition, "RECORDS_IN_MEMORY", 50)
    ran = run(saved(shuffled[:200], "one.jsonl"), saved(shuffled[200:], "two.jsonl"))
    by_account = sorted(ran.stdout.splitlines(), key=lambda line: json.loads(line)["account"])
    assert expected and by_account == expected


def test_events_that_name_no_account_go_to_the_only_one(run, saved, month):
    expected = run(saved(month("A"))).stdout
    assert run(saved([*month(None)[:2], month("A")[2]])).stdout == expected
    expected = run(saved(month("default"))).stdout
    assert expected and run(saved(month(None))).stdout == expected


def test_files_of_different_conventions_keep_their_own(run, saved, month):
    expected = run(saved(month("A"))).stdout
    Path("paid.csv").write_text("type;id;account;date;amount\npayment;p;A;2025-02-10;63,10\n")
    assert run("paid.csv", saved(month("A")[:2])).stdout == expected


def test_memory_does_not_grow_with_the_accounts(monkeypatch):
    monkeypatch.setattr(partition, "RECORDS_IN_MEMORY", 1000)

    def peak(accounts):
        tracemalloc.start()
        with closing(partition.Partition()) as grouped:
            grouped.fill(ticks(f"A{number % accounts}" for number in range(2 * accounts)))
            assert sum(each.size == 2 for each in grouped.accounts()) == accounts
        _, most = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        return most

    assert peak(1000) * 2 > peak(10_000)


def test_the_sort_on_disk_does_not_take_quadratic_work(monkeypatch):
    monkeypatch.setattr(partition, "RECORDS_IN_MEMORY", 100)

    def instructions(accounts):
        counted = []
        with closing(partition.Partition()) as grouped:
            grouped.fill(ticks(f"A{number % accounts}" for number in range(2 * accounts)))
            grouped._disk.set_progress_handler(lambda: counted.append(1), 100)
            assert len(list(grouped.accounts())) == accounts
        return len(counted)

    assert instructions(2000) < 12 * instructions(200)
