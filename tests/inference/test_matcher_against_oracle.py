"""The matcher against plain nested loops, on random rules and facts."""

import operator
from decimal import Decimal
from itertools import product
from typing import ClassVar

from hypothesis import given, settings
from hypothesis import strategies as st
from support.toy_rules import empty_scope

from meterlaw.engine.inference.matcher import LOCK, Network
from meterlaw.facts.base import Fact
from meterlaw.facts.patterns import Condition, Named, Pattern


class Loose(Fact):
    size: Decimal | None
    other: Decimal | None
    job: int
    part: int


class Keyed(Loose):
    joins_on: ClassVar = ("job",)


class TwiceKeyed(Keyed):
    joins_on: ClassVar = ("job", "part")


class Apart(Fact):
    joins_on: ClassVar = ("job",)
    size: Decimal | None
    other: Decimal | None
    job: int
    part: int


TYPES = [Loose, Keyed, TwiceKeyed, Apart]
ORDERINGS = {
    "below": operator.lt,
    "at most": operator.le,
    "above": operator.gt,
    "at least": operator.ge,
}

sizes = st.none() | st.sampled_from(["-1", "0", "1.99999999999999999999", "2", "1e21"]).map(Decimal)
operands = sizes | st.just(Named("own", "other"))
conditions = st.builds(
    Condition, st.just("size"), st.sampled_from(["is", "is not", *ORDERINGS]), operands
) | st.builds(
    Condition, st.just("size"), st.sampled_from(["one of", "none of"]), st.tuples(sizes, sizes)
)
patterns = st.builds(Pattern, st.sampled_from(TYPES), st.lists(conditions, max_size=2).map(tuple))
shapes = st.tuples(st.lists(patterns, min_size=1, max_size=3), st.lists(patterns, max_size=2))
facts = st.builds(
    lambda kind, **fields: kind(**fields),
    st.sampled_from(TYPES),
    size=sizes,
    other=sizes,
    job=st.integers(-1, 2),
    part=st.integers(0, 1),
)


def holds(condition, fact):
    needed = fact.other if isinstance(condition.operand, Named) else condition.operand
    if condition.operator in ORDERINGS:
        return None not in (fact.size, needed) and ORDERINGS[condition.operator](fact.size, needed)
    if condition.operator in ("is", "is not"):
        return (fact.size == needed) == (condition.operator == "is")
    return (fact.size in needed) == (condition.operator == "one of")


def meeting(pattern, numbered):
    return [
        (number, fact)
        for number, fact in numbered
        if isinstance(fact, pattern.type) and all(holds(each, fact) for each in pattern.conditions)
    ]


def agree(patterns, facts):
    keys = {}
    return all(
        keys.setdefault(key, getattr(fact, key)) == getattr(fact, key)
        for pattern, fact in zip(patterns, facts, strict=True)
        for key in pattern.type.joins_on
    )


def by_nested_loops(rules, numbered):
    for place, (when, unless) in enumerate(rules):
        for match in product(*(meeting(pattern, numbered) for pattern in when)):
            ids, matched = zip(*match, strict=True)
            if agree(when, matched) and not any(
                agree([*when, pattern], [*matched, blocker])
                for pattern in unless
                for _, blocker in meeting(pattern, numbered)
            ):
                yield place, ids


def by_matcher(rules, batches):
    network, scope, matches = Network(rules, TYPES), empty_scope(), []
    with LOCK:
        try:
            for number, batch in enumerate(batches):
                messages = [
                    network.encoders[type(fact)](fact_id, 0, fact, scope)
                    for fact_id, fact in batch
                    if type(fact) in network.encoders
                ]
                if messages:
                    matches += network.add(messages) if number else network.open(messages)
        finally:
            network.close()
    return sorted((place, ids) for place, _, ids in matches)


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(st.lists(shapes, min_size=1, max_size=6), st.lists(facts, max_size=14))
def test_one_batch_with_exceptions(rules, listed):
    numbered = list(enumerate(listed, 1))
    assert by_matcher(rules, [numbered]) == sorted(by_nested_loops(rules, numbered))


@settings(max_examples=150, derandomize=True, deadline=None, database=None)
@given(st.lists(shapes, min_size=1, max_size=40), st.lists(facts, max_size=10), st.integers(1, 4))
def test_facts_that_arrive_in_waves(shapes, listed, wave):
    rules, numbered = [(when, []) for when, _ in shapes], list(enumerate(listed, 1))
    waves = [numbered[first : first + wave] for first in range(0, len(numbered), wave)]
    assert by_matcher(rules, waves) == sorted(by_nested_loops(rules, numbered))


def test_enough_joined_facts_to_grow_every_pool():
    listed = [
        kind(size=Decimal(job % 3), other=None, job=job, part=job % 2)
        for kind in (Apart, TwiceKeyed, Keyed)
        for job in range(150)
    ]
    unless = [Pattern(TwiceKeyed, (Condition("size", "is", Decimal(1)),))]
    rules, numbered = [([Pattern(Apart), Pattern(Keyed)], unless)], list(enumerate(listed, 1))
    expected = sorted(by_nested_loops(rules, numbered))
    assert len(expected) == 200
    assert by_matcher(rules, [numbered]) == expected
