"""From the facts behind an outcome back to the earlier events that made them so."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from msgspec.json import encode

from meterlaw.engine.explain.casefile import Applied, Case, Fields, Fired, FiredFact
from meterlaw.engine.explain.chain import Link
from meterlaw.engine.explain.glossary import Glossary
from meterlaw.facts.base import Record
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.ledger import Ledger

# The fields in which facts name an event.
_NAMING = ("event", "reopened_by")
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
        self._of_links: dict[tuple[Link, bool], set[int]] = {}

    def behind(self, outcome: Fields, chain: list[Link]) -> list[Applied]:
        """The earlier events that the outcome rests on, in the order in which they applied."""
        now = self._places[outcome["event"]]
        trace, owing = self._events[now].trace, outcome["code"] == "bill"
        found: set[int] = set()
        for link in chain:
            if link.bears:
                if (key := (link, owing)) not in self._of_links:
                    self._of_links[key] = self._of_link(trace[link.number], link, now, owing=owing)
                found |= self._of_links[key]
        if self._events[now].event["type"] == "disconnection_requested":
            found.update(self._past_due(trace, outcome["date"]))
        if outcome["code"] == "payment_applied":
            settled = (d for k in trace[chain[-1].number].kept for d in k.values.get("settled", ()))
            found.update(self._places[due["event"]] for due in settled)
        # A return means little without the payment that it undid.
        for applied in [self._events[place] for place in found]:
            if applied.event["type"] in ("payment_returned", "payment_reversed"):
                for entry in (entry for fired in applied.trace for entry in fired.recalled):
                    found.update(self._sources(entry.values, owing=False))
        return [self._events[place] for place in sorted(found) if place < now]

    def _of_link(self, fired: Fired, link: Link, now: int, *, owing: bool) -> set[int]:
        found = set(self._of_records(fired, link.derived, now))
        for fact in (*link.derived, *fired.recalled):
            found.update(self._sources(fact.values, owing=owing))
        return found

    def _past_due(self, trace: list[Fired], day: str) -> set[int]:
        ledgers = (f.values for fired in trace for f in fired.facts if f.type == Ledger.__name__)
        dues = next(ledgers, {}).get("dues", ())
        return {self._places[due["event"]] for due in dues if due.get("due", day) < day}

    def _sources(self, values: Fields, *, owing: bool) -> Iterator[int]:
        """Only a bill rests on all that is `owing`, so only then is a whole ledger followed."""
        for part in _parts(values, skip=("settled",) if owing else ("settled", "ledger")):
            if (place := self._first_kept.get(encode(part))) is not None:
                yield place
            yield from (self._places[part[n]] for n in _NAMING if part.get(n) in self._places)
            yield from self._billed_on.get(part.get("last_actual"), ())

    def _of_records(self, fired: Fired, derived: tuple[FiredFact, ...], now: int) -> Iterator[int]:
        if any(each.field in _OF_AGREEMENT and each.actual for each in fired.conditions):
            yield from self._giving("time_payment_terms", now)[-1:]
        for each in fired.conditions:
            yield from self._billed_on.get(each.actual, ()) if each.field in _OF_BILL else ()
        for record in fired.facts:
            if self._terms.is_a(record, (Account,)):
                tested = {each.field for each in fired.conditions if each.fact == record.id}
                copied = {name for fact in derived for name in fact.values} - tested
                for name in _fields(record.values).keys() & (tested | copied):
                    place = self._setting(record, name, now)
                    if place or name in tested:  # the opening alone is no news
                        yield place
            elif self._terms.is_a(record, (Record,)) and not self._terms.is_a(record, (Ledger,)):
                yield from self._shaping(record.type, now)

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
                for key in map(encode, _parts(values)):
                    found[key] = min(place, found.get(key, place))
        return found


def _fields(account: Fields) -> Fields:
    """With those that its tariff adds."""
    return account | account["added"] if "added" in account else account


def _parts(value: Any, skip: tuple[str, ...] = ()) -> Iterator[Fields]:
    """Every mapping within a value, itself included."""
    if isinstance(value, dict) and value:
        yield value
        value = [each for name, each in value.items() if name not in skip]
    if isinstance(value, list):
        for each in value:
            if isinstance(each, dict | list):
                yield from _parts(each, skip)
