"""An account's outcomes depend on its own accepted events, and on nothing else."""

import json
import os
import random
import subprocess
import sys
from itertools import pairwise

import pytest
from properties.histories import History
from properties.running import run
from properties.story import BOOK, PRICES
from support.accounts import TARIFFS

from meterlaw.engine import Engine
from meterlaw.facts.errors import InputError

pytestmark = pytest.mark.slow

REPLAY = """
import json, sys
from meterlaw.engine import Engine
for events in json.load(sys.stdin):
    engine = Engine(sys.argv[1])
    for result in map(engine.apply, events):
        sys.stdout.buffer.write(result.outcomes_json() + result.trace_json())
"""


@pytest.fixture(scope="module")
def histories():
    """Events in their order of arrival, those that the rules refuse included."""
    stories = []
    for tariff in TARIFFS:
        run(lambda tariff=tariff: History(tariff, stories.append), histories=3, steps=20)
    return [story.sent for story in stories]


def attempt(engine, event, **options):
    try:
        return engine.apply(event, **options)
    except InputError:
        return None


def written(engine, event):
    """Every byte that an event gives: its outcomes and trace, or its refusal."""
    try:
        result = engine.apply(event)
    except InputError as error:
        return str(error).encode()
    return result.outcomes_json() + result.trace_json()


def alone(events):
    engine = Engine(BOOK)
    return [written(engine, event) for event in events]


def accepted(events):
    engine = Engine(BOOK)
    return [event for event in events if attempt(engine, event)]


def test_a_replay_in_another_process_gives_the_same_bytes(histories):
    kept = list(map(accepted, histories))
    replayed = subprocess.run(
        [sys.executable, "-c", REPLAY, PRICES],
        input=json.dumps(kept, default=str).encode(),
        env={**os.environ, "PYTHONHASHSEED": "1"},
        capture_output=True,
        check=True,
    )
    expected = b"".join(each for events in kept for each in alone(events))
    for line, wanted in zip(replayed.stdout.splitlines(), expected.splitlines(), strict=True):
        assert line == wanted


def test_state_exported_and_loaded_between_any_two_events_changes_nothing(histories):
    for events in histories:
        engine = Engine(BOOK)
        for event, expected in zip(events, alone(events), strict=True):
            assert written(engine, event) == expected
            exported = engine.export_state("A")
            engine = Engine(BOOK)
            engine.load_state(exported)
            assert engine.export_state("A") == exported


def test_accounts_never_affect_each_other(histories):
    # The matcher's 32-bit hash of these two names is the same.
    names = ("ACC-785336905", "ACC-374230988")
    for pair in pairwise(histories[::2]):
        first, second = (
            [{**each, "account": name} for each in events]
            for name, events in zip(names, pair, strict=True)
        )
        turns = [0] * len(first) + [1] * len(second)
        random.Random(0).shuffle(turns)
        engine, waiting, together = Engine(BOOK), (iter(first), iter(second)), ([], [])
        for turn in turns:
            together[turn].append(written(engine, next(waiting[turn])))
        assert together == (alone(first), alone(second))


def test_a_refusal_a_dry_run_and_a_repeat_change_nothing(histories):
    for opening, *events in histories:
        engine = Engine(BOOK)
        engine.apply(opening)
        for event in events:
            before = engine.export_state()
            tried = attempt(engine, event, dry_run=True)
            assert engine.export_state() == before
            result = attempt(engine, event)
            if result is None:
                assert tried is None
                assert engine.export_state() == before
                continue
            after = engine.export_state()
            again = engine.apply(event)
            assert again.duplicate
            assert tried.outcomes_json() == result.outcomes_json() == again.outcomes_json()
            assert engine.export_state() == after
