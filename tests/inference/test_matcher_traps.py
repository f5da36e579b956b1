"""One test for each way in which durable-rules goes wrong. docs/architecture.md lists them."""

import ctypes
import gc
import json
import os
import subprocess
import sys
import threading
from decimal import Decimal
from pathlib import Path

import pytest
from support.toy_rules import chain, derived

from meterlaw.engine import Engine
from meterlaw.engine.inference import matcher
from meterlaw.engine.rules import rule
from meterlaw.facts.base import Fact
from meterlaw.facts.conditions import above, below
from meterlaw.facts.errors import RulesetError


class Item(Fact):
    value: object = None


class Blocker(Fact):
    pass


class Link(Fact):
    step: int


class Seen(Fact):
    value: object = None


def seeing(pattern, unless=(), name="see"):
    def see(item: Item) -> Seen:
        """Note an item."""
        return Seen(value=item.value)

    see.__name__ = name
    return rule(when=[pattern], unless=unless)(see)


def seen(rules, facts):
    return [fact.value for fact in derived(chain(rules, facts), Seen)]


def opened(engine, account, **fields):
    opening = {"type": "account_opened", "date": "2025-01-01", "tariff": "pacificorp-or"}
    engine.apply({**opening, "account": account, "schedule": "4", **fields})


def in_new_process(script, **environment):
    tests = str(Path(__file__).parents[1])
    return subprocess.run(
        [sys.executable, "-c", script],
        env={**os.environ, "PYTHONPATH": tests, **environment},
        capture_output=True,
        text=True,
        timeout=120,
    )


def test_accounts_whose_names_hash_alike_share_nothing(case_prices):
    engine = Engine(case_prices)
    opened(engine, "ACC-785336905", paperless=True, continuing=True)
    opened(engine, "ACC-374230988", continuing=True)
    read = {"type": "read", "date": "2025-02-01", "usage": 100}
    bills = [
        engine.apply({**read, "account": account}).outcomes[-1]
        for account in ("ACC-785336905", "ACC-374230988")
    ]
    assert [bill.balance for bill in bills] == [Decimal("19.00"), Decimal("19.50")]


def test_equal_facts_are_not_refused_as_duplicates():
    assert seen([seeing(Item)], [Item(value=7)] * 3000) == [7] * 3000


def test_text_that_hashes_like_a_rule_literal_does_not_match_it():
    items = [Item(value="B698664338"), Item(value="B394799970")]
    assert seen([seeing(Item.where(value="B394799970"))], items) == ["B394799970"]


def test_only_small_integers_reach_the_matcher(case_prices, monkeypatch):
    sent, add = [], matcher.Network.add

    def recording(network, messages):
        sent.extend(map(json.loads, messages))
        return add(network, messages)

    monkeypatch.setattr(matcher.Network, "add", recording)
    engine = Engine(case_prices)
    opened(engine, "B698664338", third_party="B394799970")
    engine.apply({"type": "read", "date": "2025-02-01", "usage": "123456789012.5", "meter": "x"})
    values = [value for message in sent for value in message.values()]
    assert len(sent) > 10
    assert all("id" in message for message in sent)
    assert all(type(value) is int and abs(value) < 100 for value in values)


@pytest.mark.parametrize(
    ("condition", "values", "matching"),
    [
        (below(2), ["1.99999999999999999999", "2"], ["1.99999999999999999999"]),
        (above(Decimal("1e21")), ["1e21", "1000000000000000000001"], ["1000000000000000000001"]),
        (above(100), ["20", "101"], ["101"]),
    ],
)
def test_numbers_compare_exactly(condition, values, matching):
    items = [Item(value=Decimal(value)) for value in values]
    assert seen([seeing(Item.where(value=condition))], items) == list(map(Decimal, matching))


def test_text_is_never_compared_with_a_number():
    with pytest.raises(RulesetError, match="TypeError"):
        seen([seeing(Item.where(value=above(100)))], [Item(value="20")])


def test_a_blocker_derived_much_later_still_blocks():
    @rule(when=[Link.where(step=below(5))])
    def advance(link: Link) -> Link:
        """Take a step."""
        return Link(step=link.step + 1)

    @rule(when=[Link.where(step=5)])
    def block() -> Blocker:
        """Object at last."""
        return Blocker()

    rules = [seeing(Item, unless=[Blocker]), advance, block]
    assert seen(rules, [Item(value=1), Link(step=0)]) == []
    assert seen(rules, [Item(value=1), Link(step=6)]) == [1]


def test_two_blockers_block_as_one_does():
    assert seen([seeing(Item, unless=[Blocker])], [Item(value=1), Blocker(), Blocker()]) == []


def test_a_fact_blocks_a_rule_that_it_also_matches():
    rules = [seeing(Item, unless=[Item.where(value=1)])]
    assert seen(rules, [Item(value=1)]) == []
    assert seen(rules, [Item(value=2)]) == [2]


def test_an_error_in_a_rule_reaches_the_caller_and_leaves_nothing_behind():
    @rule()
    def invert(item: Item) -> Seen:
        """Divide by the item."""
        return Seen(value=1 / item.value)

    with pytest.raises(RulesetError, match=r"Rule invert failed at .*ZeroDivisionError"):
        seen([invert], [Item(value=0), Item(value=4)])
    assert seen([invert], [Item(value=2)]) == [0.5]


def test_no_thread_is_started_and_the_library_front_end_is_never_imported(case_prices):
    ran = in_new_process(
        "import sys, threading\n"
        "flags = sys.getdlopenflags()\n"
        "from meterlaw.engine import Engine\n"
        f"Engine({str(case_prices)!r}).apply(dict(type='account_opened', date='2025-01-01',"
        " tariff='cascade-or', schedule='101'))\n"
        "print(threading.active_count(), 'durable.lang' in sys.modules,"
        " sys.getdlopenflags() == flags)"
    )
    assert ran.stdout.split() == ["1", "False", "True"], ran.stderr


def test_a_first_session_with_no_match_does_not_crash():
    ran = in_new_process(
        "from support.toy_rules import *\n"
        "from meterlaw.facts.base import Fact\n"
        "class Item(Fact):\n    value: int\n"
        "@rule(when=[Item.where(value=1)], unless=[Item.where(value=3)])\n"
        "def never() -> None:\n    'Never.'\n"
        "print(len(chain([never], [Item(value=2)]).firings))",
        MALLOC_PERTURB_="165",  # glibc then hands out memory that is not zero
    )
    assert (ran.returncode, ran.stdout) == (0, "1\n"), ran.stderr


class _HeapUse(ctypes.Structure):
    _fields_ = [(f"before_{n}", ctypes.c_size_t) for n in range(7)] + [
        (name, ctypes.c_size_t) for name in ("in_use", "free", "releasable")
    ]


def test_sessions_leave_no_memory_behind():
    heap_use = getattr(ctypes.CDLL(None), "mallinfo2", None)
    if heap_use is None:
        pytest.skip("only glibc reports how much of the heap is in use")
    heap_use.restype = _HeapUse
    network = matcher.Network([([Item.where()], [])], [Item])
    message = network.encoders[Item](1, 0, Item(), None)

    def in_use_after(sessions):
        for _ in range(sessions):
            assert network.open([message]) == [(0, 0, (1,))]
            network.close()
        gc.collect()
        return heap_use().in_use

    with matcher.LOCK:
        before = in_use_after(100)
        assert in_use_after(20_000) - before < 20_000 * 10


def test_hundreds_of_rules_can_join_one_fact():
    rules = [seeing(Item.where(value=above(n // 4)), name=f"see_{n}") for n in range(400)]
    assert len(seen(rules, [Item(value=90)])) == 360


def test_more_conditions_than_a_fact_can_carry_are_refused():
    rules = [seeing(Item.where(value=above(n)), name=f"see_{n}") for n in range(300)]
    with pytest.raises(RulesetError, match="more than 200 different conditions"):
        seen(rules, [Item(value=1)])


def test_threads_do_not_see_each_other_s_facts():
    rules, results = [seeing(Item)], {}

    def work(number):
        results[number] = {tuple(seen(rules, [Item(value=number)] * 3)) for _ in range(100)}

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        threads = [threading.Thread(target=work, args=[number]) for number in range(4)]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
    finally:
        sys.setswitchinterval(interval)
    assert results == {number: {(number,) * 3} for number in range(4)}
