"""A tariff may list its rules in any order."""

import random

import pytest
from support.scenario_accounts import scenario_accounts, written

from meterlaw.engine.inference import step as core
from meterlaw.engine.inference.registry import find_tariff, tariff_ids
from meterlaw.engine.inference.step import Step, steps
from meterlaw.engine.rules import Tariff


def replayed(accounts):
    for events, book in accounts:
        state = None
        for event in events:
            (done,) = steps([(state, event, book)])
            state = done.state if isinstance(done, Step) else state
            yield written(done)


@pytest.mark.parametrize("tariff_id", tariff_ids())
def test_a_shuffled_tariff_gives_the_same_bytes(tariff_id, monkeypatch):
    tariff = find_tariff(tariff_id)
    opened = scenario_accounts()
    accounts = [each for each in opened if getattr(each[0][0], "tariff", None) == tariff_id][::2]
    expected = list(replayed(accounts))
    rules = random.Random(1).sample(tariff.rules, len(tariff.rules))
    shuffled = Tariff(
        id=tariff.id,
        title=tariff.title,
        utility=tariff.utility,
        folders=tariff.folders,
        rules=rules,
        events=tariff.events,
        **tariff.additions,
    )
    monkeypatch.setattr(core, "find_tariff", lambda _: shuffled)
    assert len(expected) > 100
    assert list(replayed(accounts)) == expected
