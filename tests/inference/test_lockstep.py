"""Accounts never see each other: in any batch, each gives the bytes that it gives alone."""

from decimal import Decimal

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from support.scenario_accounts import scenario_accounts, written

from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.formats.source import Located
from meterlaw.engine.inference import lockstep, matcher
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.registry import find_tariff, tariff_ids
from meterlaw.engine.inference.step import Step, step, steps
from meterlaw.engine.replay import replay_account, replay_accounts
from meterlaw.facts.errors import InputError

FLAGS = ("low_income", "paperless", "medical_certificate", "continuing")
# How a neighbour differs from the account that it resembles, and at which event.
twists = st.tuples(
    st.sampled_from(("none", "flag", "figure", "repeat", "conflict", "skip")), st.integers(0, 40)
)
batches = st.lists(
    st.tuples(st.integers(0, 10_000), st.lists(twists, min_size=3, max_size=20)),
    min_size=1,
    max_size=3,
)


def look_alike(events, name, twist, at):
    events = [event.model_copy(update={"account": name}) for event in events]
    place = at % len(events)
    event = events[place]
    if twist == "flag":
        flag = FLAGS[at % len(FLAGS)]
        events[0] = events[0].model_copy(update={flag: not getattr(events[0], flag, False)})
    elif twist == "figure":
        figures = {name: each * 3 for name, each in event if isinstance(each, Decimal)}
        events[place] = event.model_copy(update=figures)
    elif twist == "repeat":
        events.insert(place, event)
    elif twist == "conflict":
        events.insert(place + 1, events[-1].model_copy(update={"id": event.id}))
    elif twist == "skip":
        del events[place]
    return events


def accounts_of(batch):
    stories = scenario_accounts()
    return [
        (look_alike(events, f"{family}-{member}", *twist), book)
        for family, (chosen, listed) in enumerate(batch)
        for events, book in [stories[chosen % len(stories)]]
        for member, twist in enumerate(listed)
    ]


def together(accounts):
    """A refused event changes nothing, and its account goes on."""
    states, results = [None] * len(accounts), [[] for _ in accounts]
    for turn in range(max(len(events) for events, _ in accounts)):
        places = [place for place, (events, _) in enumerate(accounts) if turn < len(events)]
        turns = [(states[n], accounts[n][0][turn], accounts[n][1]) for n in places]
        for place, done in zip(places, steps(turns), strict=True):
            results[place].append(written(done))
            if isinstance(done, Step):
                states[place] = done.state
    return results


def alone(accounts):
    return [together([account])[0] for account in accounts]


def assert_isolated(batch):
    accounts = accounts_of(batch)
    assert together(accounts) == alone(accounts)


@pytest.fixture
def fresh_networks(monkeypatch):
    for tariff in tariff_ids():
        monkeypatch.setattr(find_tariff(tariff), "_programs", {})


@settings(
    max_examples=40,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
@given(batches)
def test_an_account_gives_the_same_bytes_in_any_batch(batch):
    assert_isolated(batch)


def test_that_fails_once_the_slot_is_not_joined(monkeypatch, fresh_networks):
    monkeypatch.setattr(matcher.Network, "_joins", lambda _, kind: getattr(kind, "joins_on", ()))
    # A small batch, as without the join every fact pairs with every neighbour's.
    opening = {"type": "account_opened", "tariff": "pacificorp-or", "schedule": "4", "id": "o"}
    payment = {"type": "payment", "amount": 5, "id": "p"}
    events = [parse_event({**each, "date": "2025-01-01"}) for each in (opening, payment)]
    accounts = [(look_alike(events, name, "figure", 1), PriceBook({})) for name in "ABC"]
    assert together(accounts) != alone(accounts)
    monkeypatch.undo()
    assert together(accounts) == alone(accounts)


@pytest.mark.slow
def test_every_scenario_gives_the_same_bytes_among_all_the_others(monkeypatch):
    monkeypatch.setattr(lockstep, "_FEWEST_SHARING", 1)
    accounts = scenario_accounts()
    shared = together(accounts)
    monkeypatch.undo()
    assert shared == alone(accounts)


def test_an_event_that_outgrows_its_slot_is_applied_alone(monkeypatch, fresh_networks):
    accounts = accounts_of([(0, [("none", 0)] * 4)])
    expected = alone(accounts)
    monkeypatch.setattr(matcher, "FIRST_CLASHING_ID", 6 * matcher.SLOTS)
    assert together(accounts) == expected


def test_no_two_ids_of_a_session_hash_alike():
    def fnv(number):
        hashed = 0x811C9DC5
        for digit in b"%d" % number:
            hashed = (hashed ^ digit) * 16777619 & 0xFFFFFFFF
        return hashed

    hashes = set(map(fnv, range(matcher.FIRST_CLASHING_ID)))
    assert len(hashes) == matcher.FIRST_CLASHING_ID > matcher.MOST_FACTS
    assert fnv(matcher.FIRST_CLASHING_ID) in hashes


@pytest.mark.parametrize("pays_on_time", [False, True])
def test_a_replay_keeps_each_account_s_order_and_ends_it_at_a_refusal(pays_on_time):
    book = scenario_accounts()[0][1]
    stories = [
        [Located(event, "file", line) for line, event in enumerate(events)]
        for events, prices in scenario_accounts()[:150]
        if prices.version == book.version
    ]
    stories.append(stories[0][1:])

    def by_itself(events):
        try:
            yield from replay_account(events, book, pays_on_time=pays_on_time)
        except InputError as error:
            yield error

    results = [[] for _ in stories]
    listed = [(events, None) for events in stories]
    for place, done in replay_accounts(listed, book, pays_on_time=pays_on_time):
        results[place].append(written(done))
    assert results == [list(map(written, by_itself(events))) for events in stories]
    assert "file:1: " in results[-1][-1][1]
    with pytest.raises(InputError, match="before any account_opened"):
        step(None, stories[-1][0].event, book)
