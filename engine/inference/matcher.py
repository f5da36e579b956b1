"""The only module that touches durable-rules. docs/architecture.md lists the traps it avoids.

Nothing here is safe to call from two threads at once: callers hold `LOCK`.
"""

import json
import os
import sys
import threading
from collections.abc import Callable, Iterable, Sequence
from functools import cache, lru_cache
from importlib import import_module
from typing import Any

from msgspec import Struct
from msgspec.json import Decoder

from meterlaw.engine.inference.inlining import Inliner
from meterlaw.engine.inference.probes import MATCHER_TESTS, probe_text
from meterlaw.engine.inference.scope import Scope
from meterlaw.facts.errors import RulesetError
from meterlaw.facts.patterns import Condition, Pattern


def _import_binding() -> Any:
    if sys.platform == "win32":
        return import_module("durable_rules_engine")
    # Python 3.13 dropped a symbol that only the binding's callbacks use.
    flags = sys.getdlopenflags()
    sys.setdlopenflags(os.RTLD_LAZY)
    try:
        return import_module("durable_rules_engine")
    finally:
        sys.setdlopenflags(flags)


_rete = _import_binding()
_assert_facts, _start_action = _rete.assert_facts, _rete.start_action_for_state
_next_action = _rete.complete_and_start_action

# Freeing one large block raises glibc's trim threshold. Without this the heap shrinks after each
# session and the next one faults the same pages back in, at several times its own cost.
bytes(8 << 20)

LOCK = threading.RLock()
if hasattr(os, "register_at_fork"):
    # A fork waits for the open session, which no thread of the child would ever close.
    os.register_at_fork(
        before=LOCK.acquire, after_in_parent=LOCK.release, after_in_child=LOCK.release
    )

# One network takes at most 64 tests of one fact, so a larger stratum is split.
RULES_IN_A_SHARD = 32
# A fact with 255 fields is dropped without a word, or crashes the process.
MOST_TESTS_OF_A_FACT = 200
# How many events may share a session. With more, the library spends the gain on growing its pools.
SLOTS = 16
# Far above what the largest valid event derives; past it, rules are feeding each other.
MOST_FACTS = 200_000
# Ids are hashed, and this is the first that hashes like a smaller one.
FIRST_CLASHING_ID = 797_186
# For each type of fact in a network. Writing the integers out costs more than finding the text.
_MESSAGES_KEPT = 2048
# Every session has the library's default id, and only one is open at a time.
_SESSION = "0"
# Asserted after the facts that open a session: a rule with exceptions waits for it.
_STAGE = '{"id":0,"stage":1}'
# No field of a fact has this name.
_SLOT = "0"
_PRIMER = {"primer": {"all": [{"m": {"primer": 1}}]}}

# A rule's place in its network, the event's slot, and the ids of the facts that met its patterns.
Match = tuple[int, int, tuple[int, ...]]
# From a fact's id, its event's slot, the fact and its scope.
Encoder = Callable[[int, int, Any, Scope], str]
# What one rule needs, and what blocks it.
Shape = tuple[Sequence[Pattern], Sequence[Pattern]]


class _Matched(Struct, gc=False):
    id: int


_decode_action = Decoder(dict[int, dict[str, _Matched]]).decode


class Network:
    """Some rules, compiled. Facts get ids from 1, and blockers must be in the opening batch."""

    def __init__(
        self, shapes: Sequence[Shape], fact_types: Iterable[type], *, shared: bool = False
    ) -> None:
        """In a `shared` one, the facts that meet a rule or block it must be of one slot."""
        self._shared = shared
        self._read = _read_shared_action if shared else _read_action
        self.most_facts = FIRST_CLASHING_ID // SLOTS if shared else MOST_FACTS
        patterns = [each for when, unless in shapes for each in (*when, *unless)]
        self._tags = {kind: f"t{n}" for n, kind in enumerate({p.type: 0 for p in patterns})}
        self._probes: dict[tuple[type, Condition], str] = {}
        self._keys: set[str] = set()
        definitions = [(str(place), self._define(*shape)) for place, shape in enumerate(shapes)]
        self._handles = [
            _compile(json.dumps(dict(definitions[first : first + RULES_IN_A_SHARD]) | _PRIMER))
            for first in range(0, len(definitions), RULES_IN_A_SHARD)
        ]
        self._staged = any(unless for _, unless in shapes)
        # Only the fact types that some pattern can match have an encoder.
        self.encoders = {
            kind: self._encoder(kind) for kind in fact_types if issubclass(kind, tuple(self._tags))
        }

    def open(self, messages: list[str]) -> list[Match]:
        if self._staged:
            messages.append(_STAGE)
        return self.add(messages)

    def add(self, messages: list[str]) -> list[Match]:
        """Assert facts, and give the matches that are new, in a fixed order."""
        batch = f"[{','.join(messages)}]"
        matches, read = [], self._read
        for handle in self._handles:
            session = _assert_facts(handle, batch)[1]
            if started := _start_action(handle, session):
                action = started[1]
                while action:
                    matches.append(read(action))
                    action = _next_action(handle, session)
                matches.sort()
        return matches

    def close(self) -> None:
        for handle in self._handles:
            try:  # noqa: SIM105 (`suppress` would cost more than the call)
                _rete.delete_state(handle, _SESSION)
            except _rete.error:
                pass  # an interrupt came before this shard's session was opened

    def _define(self, when: Sequence[Pattern], unless: Sequence[Pattern]) -> dict[str, Any]:
        sequence: list[dict[str, Any]] = [{"stage": {"stage": 1}}] if unless else []
        first_with_key: dict[str, str] = {}
        for place, pattern in enumerate(when):
            sequence.append({f"m{place}": self._tests(pattern, first_with_key)})
            for key in self._joins(pattern.type):
                first_with_key.setdefault(key, f"m{place}")
        for place, pattern in enumerate(unless):
            sequence.append({f"x{place}$not": self._tests(pattern, first_with_key)})
        # By default one fact cannot meet two patterns, or block a rule that it also matches.
        return {"dist": 0, "all": sequence}

    def _joins(self, kind: type) -> tuple[str, ...]:
        return (*getattr(kind, "joins_on", ()), *([_SLOT] if self._shared else []))

    def _tests(self, pattern: Pattern, first_with_key: dict[str, str]) -> dict[str, Any]:
        tests: list[dict[str, Any]] = [{self._tags[pattern.type]: 1}]
        for condition in pattern.conditions:
            name = self._probes.setdefault((pattern.type, condition), f"p{len(self._probes)}")
            test, against = MATCHER_TESTS[condition.operator]
            tests.append({name: against} if test == "$eq" else {test: {name: against}})
        for key in self._joins(pattern.type):
            if key in first_with_key:
                self._keys.add(key)
                tests.append({f"k_{key}": {first_with_key[key]: f"k_{key}"}})
        return {"$and": tests} if len(tests) > 1 else tests[0]

    def _encoder(self, kind: type) -> Encoder:
        code = Inliner()
        values = {
            name: probe_text(condition, code)
            for (tested, condition), name in self._probes.items()
            if issubclass(kind, tested)
        }
        for key in self._joins(kind):
            if key in self._keys:
                values[f"k_{key}"] = "slot" if key == _SLOT else f"fact.{key}"
        tags = [f'"{tag}":1' for tested, tag in self._tags.items() if issubclass(kind, tested)]
        if len(tags) + len(values) > MOST_TESTS_OF_A_FACT:
            raise RulesetError(
                f"Rules of one stratum put more than {MOST_TESTS_OF_A_FACT} different conditions "
                f"to {kind.__name__}. Use a table in parameters.yaml."
            )
        template = "{" + ",".join(['"id":%d', *tags, *(f'"{name}":%d' for name in values)]) + "}"
        number = f"fact_id * {SLOTS} + slot" if self._shared else "fact_id"
        filled = f"{code.name(_messages(template))}(({number}, {', '.join(values.values())}))"
        return code.function("fact_id, slot, fact, scope", filled)


@cache  # networks share many
def _messages(template: str) -> Callable[[tuple[int, ...]], str]:
    return lru_cache(maxsize=_MESSAGES_KEPT)(template.__mod__)


@cache  # equal networks share one handle
def _compile(definition: str) -> int:
    try:
        handle = int(_rete.create_ruleset("meterlaw", definition))
    except _rete.error as error:
        raise RulesetError(f"durable-rules cannot compile these rules: {error}") from None
    # Closing a session frees two pointers that only an action sets. Every session reuses the
    # first one's memory, so one action now keeps a session with no match from crashing later.
    _, session = _assert_facts(handle, json.dumps([{"id": 1, "primer": 1}]))
    _start_action(handle, session)
    _rete.delete_state(handle, _SESSION)
    return handle


@lru_cache(maxsize=16384)
def _read_action(action: str) -> Match:
    ((place, frame),) = _decode_action(action).items()
    return place, 0, tuple([fact.id for name, fact in frame.items() if name[0] == "m"])


@lru_cache(maxsize=32768)
def _read_shared_action(action: str) -> Match:
    place, _, numbers = _read_action.__wrapped__(action)
    return place, numbers[0] % SLOTS, tuple([number // SLOTS for number in numbers])
