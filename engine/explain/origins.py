"""From the facts behind an outcome back to the earlier events that made them so."""

from collections.abc import Iterator
from functools import cache, cached_property
from typing import Any, get_args

from msgspec import Struct
from msgspec.json import encode
from msgspec.structs import fields

from meterlaw.engine.explain.casefile import Applied, Case, Fields, Fired, FiredFact
from meterlaw.engine.explain.chain import Link
from meterlaw.engine.explain.glossary import Glossary
from meterlaw.facts.base import STORED_TYPES, Record
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.ledger import Ledger

# The fields in which facts name an event.
_NAMING = ("event", "reopened_by")
_POINTING = frozenset((*_NAMING, "last_actual"))
_NESTED = (dict, list)
# Tests of these rest on the time-payment agreement, which the ledger holds.
_OF_AGREEMENT = ("under_agreement", "deferred")
# Tests of these rest on the bill of that date.
_OF_BILL = ("unpaid_since", "last_late_charge")


class Origins:
    """One account's history. An event is known by its place in the case."""

    def __init__(self, case: Case, terms: Glossary) -> None:
        self._events = case.events
        self._terms = terms
        self._places = {applied.id: place for place, applied in enumerate(case.events)}
        self._of_links: dict[tuple[int, Link], tuple[set[int], list[Fields]]] = {}

    def behind(self, outcome: Fields, chain: tuple[Link, ...]) -> list[Applied]:
        """The earlier events that the outcome rests on, in the order in which they applied."""
        now = self._places[outcome["event"]]
        trace, owing = self._events[now].trace, outcome["code"] == "bill"
        found: set[int] = set()
        for link in chain:
            if link.bears:
                if (known := self._of_links.get(key := (now, link))) is None:
                    known = self._of_links[key] = self._of_link(trace[link.number], link, now)
                found |= known[0]
                # Only a bill rests on all that is owing, so only then is a whole ledger followed.
                for ledger in known[1] if owing else ():
                    found.update(self._sources(ledger))
        if self._events[now].event["type"] == "disconnection_requested":
            found.update(self._past_due(trace, outcome["date"]))
        if outcome["code"] == "payment_applied":
            settled = (d for k in trace[chain[-1].number].kept for d in k.values.get("settled", ()))
            found.update(self._places[due["event"]] for due in settled)
        # A return means little without the payment that it undid.
        for applied in [self._events[place] for place in found]:
            if applied.event["type"] in ("payment_returned", "payment_reversed"):
                for entry in (entry for fired in applied.trace for entry in fired.recalled):
                    found.update(self._sources(entry.values))
        return [self._events[place] for place in sorted(found) if place < now]

    def _of_link(self, fired: Fired, link: Link, now: int) -> tuple[set[int], list[Fields]]:
        """The events behind one firing, and the ledgers in what it concluded."""
        found = self._of_records(fired, link, now)
        unrelated, ledgers = _unrelated(self._terms), []
        for fact in link.derived(fired) + fired.recalled:
            if fact.type not in unrelated:
                found.update(self._sources(fact.values))
                ledgers += [fact.values["ledger"]] if "ledger" in fact.values else []
        return found, ledgers

    def _past_due(self, trace: list[Fired], day: str) -> set[int]:
        ledgers = (f.values for fired in trace for f in fired.facts if f.type == Ledger.__name__)
        dues = next(ledgers, {}).get("dues", ())
        return {self._places[due["event"]] for due in dues if due.get("due", day) < day}

    def _sources(self, values: Fields) -> list[int]:
        found, first_kept, places = [], self._first_kept, self._places
        for part in _parts(values, skip=("settled", "ledger")):
            if (place := first_kept.get(encode(part))) is not None:
                found.append(place)
            if not _POINTING.isdisjoint(part):
                found += [places[part[name]] for name in _NAMING if part.get(name) in places]
                found += self._billed_on.get(part.get("last_actual"), ())
        return found

    def _of_records(self, fired: Fired, link: Link, now: int) -> set[int]:
        found: set[int] = set()
        for each in fired.conditions:
            if each.field in _OF_AGREEMENT and each.actual:
                found.update(self._giving("time_payment_terms", now)[-1:])
            elif each.field in _OF_BILL:
                found.update(self._billed_on.get(each.actual, ()))
        records = self._terms.names((Record,))
        for record in fired.facts:
            if record.type == Account.__name__:
                found.update(self._of_account(record, fired, link, now))
            elif record.type in records and record.type != Ledger.__name__:
                found.update(self._shaping(record.type, now))
        return found

    def _of_account(self, record: FiredFact, fired: Fired, link: Link, now: int) -> Iterator[int]:
        """The events that set the fields which the rule tested, or copied since the opening."""
        tested = {each.field for each in fired.conditions if each.fact == record.id}
        changed = len(self._versions.get(record.type, ())) > 1
        copied = {name for fact in link.derived(fired) for name in fact.values} if changed else ()
        if used := tested.union(copied):
            for name in _fields(record.values).keys() & used:
                if (place := self._setting(record, name, now)) or name in tested:
                    yield place

    def _giving(self, code: str, now: int) -> list[int]:
        return [n for n in range(now) if any(o["code"] == code for o in self._events[n].outcomes)]

    def _setting(self, record: FiredFact, field: str, now: int) -> int:
        """The last event that changed a field to the value that it has."""
        setter, before = 0, None
        for place, values in self._versions.get(record.type, ()):
            value = _fields(values or {}).get(field)
            if place < now and before != value == _fields(record.values)[field]:
                setter = place
            before = value
        return setter

    def _shaping(self, record: str, now: int) -> list[int]:
        """The event that began a record, and those since that changed it, ordinary bills aside."""
        places: list[int] = []
        amount = None
        for place, values in self._versions.get(record, ()):
            if place >= now:
                break
            if values is None:
                places = []
                continue
            billing = any(each["code"] == "bill" for each in self._events[place].outcomes)
            if not (places and billing and values.get("amount") == amount):
                places.append(place)
            amount = values.get("amount")
        return places

    @cached_property
    def _billed_on(self) -> dict[str | None, list[int]]:
        found: dict[str | None, list[int]] = {}
        for place, applied in enumerate(self._events):
            if any("due_date" in each for each in applied.outcomes):
                found.setdefault(applied.event["date"], []).append(place)
        return found

    @cached_property
    def _versions(self) -> dict[str, list[tuple[int, Fields | None]]]:
        """Each thing kept, by its type, with its event. None where it was dropped."""
        found: dict[str, list[tuple[int, Fields | None]]] = {}
        for place, applied in enumerate(self._events):
            for fired in applied.trace:
                for each in fired.kept:
                    found.setdefault(each.type, []).append((place, each.values))
                for each in fired.dropped:
                    found.setdefault(each.type, []).append((place, None))
        return found

    @cached_property
    def _first_kept(self) -> dict[bytes, int]:
        """Each bill, ledger item or other part of the state, with the event that made it so."""
        found: dict[bytes, int] = {}
        for versions in self._versions.values():
            for place, values in versions:
                for key in map(encode, _parts(values or {})):
                    if place < found.setdefault(key, place):
                        found[key] = place
        return found


def _fields(account: Fields) -> Fields:
    """With those that its tariff adds."""
    return account | account["added"] if "added" in account else account


def _parts(values: Fields, skip: tuple[str, ...] = ()) -> list[Fields]:
    """A mapping, and every mapping within it."""
    found: list[Fields] = []
    within: list[Any] = [values]
    for each in within:  # grows as it goes
        if type(each) is list:
            within += [item for item in each if type(item) in _NESTED]
        elif each:
            found.append(each)
            within += [v for name, v in each.items() if type(v) in _NESTED and name not in skip]
    return found


@cache
def _unrelated(terms: Glossary) -> frozenset[str]:
    """The types of fact that hold nothing of the stored state, and name no event."""
    stored = {held for kind in STORED_TYPES.values() for held in _held(kind)}
    return frozenset(
        name
        for name, kind in terms.types.items()
        if issubclass(kind, Struct)
        and not any(
            each in stored or not _POINTING.isdisjoint(each.__struct_fields__)
            for each in _held(kind)
        )
    )


@cache
def _held(kind: Any) -> frozenset[type[Struct]]:
    """A type of value, and every type of value within it."""
    if isinstance(kind, type) and issubclass(kind, Struct):
        inner = (held for each in fields(kind) for held in _held(each.type))
        return frozenset((kind, *inner))
    return frozenset(held for each in get_args(kind) for held in _held(each))
