"""One account's events, outcomes and trace, read alike from files and from a store."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any

from msgspec import Raw, Struct, field, json

from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.formats.source import Located, Source
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.step import Step
from meterlaw.engine.replay import batched, replay_account, replay_accounts
from meterlaw.facts.errors import InputError
from meterlaw.facts.events import Event
from meterlaw.facts.identity import event_json

if TYPE_CHECKING:
    from meterlaw.engine.store.store import Store

# An event or an outcome as JSON gives it: money and dates are text.
Fields = dict[str, Any]
# Accounts are quicker to replay together, and each event's facts are held until it is read.
EVENTS_AT_ONCE = 2000


_read_fields = json.Decoder(Fields).decode


class FiredFact(Struct, gc=False, eq=False):
    """Most are never looked into, so the values stay JSON until they are."""

    type: str
    json: Raw = field(name="values")
    id: int | None = None
    _values: Fields | None = None

    @property
    def values(self) -> Fields:
        if self._values is None:
            self._values = _read_fields(self.json)
        return self._values

    def mentions(self, text: bytes) -> bool:
        return text in bytes(self.json)


class FiredCondition(Struct, gc=False):
    fact: int
    field: str
    actual: Any
    test: str
    needed: Any


class FiredParameter(Struct, gc=False):
    name: str
    json: Raw = field(name="value")
    effective: str
    source: str
    basis: str


class Fired(Struct, gc=False):
    """What an explanation needs of a `TraceLine`, in a form that is quick to read."""

    rule: str
    clause: str
    basis: str
    facts: list[FiredFact]
    parameters: list[FiredParameter]
    derived: list[FiredFact]
    outcomes: list[str]
    versions: dict[str, str]
    conditions: list[FiredCondition] = []
    unless: list[str] = []
    recalled: list[FiredFact] = []
    kept: list[FiredFact] = []
    dropped: list[FiredFact] = []


_read_trace = json.Decoder(Fired).decode_lines
_read_outcomes = json.Decoder(Fields).decode_lines


@dataclass(eq=False)
class Applied:
    """An event, and all that came of it."""

    event: Fields
    outcomes: list[Fields]
    prices: PriceBook
    trace_json: Callable[[], bytes]

    @property
    def id(self) -> str:
        return str(self.event["id"])

    @cached_property
    def date(self) -> date:
        return date.fromisoformat(self.event["date"])

    @cached_property
    def trace(self) -> list[Fired]:
        return _read_trace(self.trace_json())

    @cached_property
    def model(self) -> Event:
        return parse_event(self.event)

    @classmethod
    def of_step(cls, done: Step, prices: PriceBook) -> "Applied":
        outcomes = json.decode(json.encode(done.rows))
        return cls(json.decode(event_json(done.event)), outcomes, prices, done.trace_json)


@dataclass(eq=False)
class Case:
    """One account, with its events in the order in which they were applied."""

    account: str
    tariff: str
    events: list[Applied]
    # Where the input holds several scenarios: this one's place among them, from 1, and its name.
    scenario: int | None = None
    scenario_name: str | None = None

    @property
    def outcomes(self) -> Iterator[Fields]:
        return (outcome for applied in self.events for outcome in applied.outcomes)

    @property
    def illustrative(self) -> bool:
        return any(prices.illustrative for prices in {each.prices for each in self.events})


def replayed_case(events: list[Located], prices: PriceBook, *, pays_on_time: bool = False) -> Case:
    steps = replay_account(events, prices, pays_on_time=pays_on_time)
    return _case([Applied.of_step(done, prices) for done in steps if not done.duplicate])


def replayed_cases(
    stories: list[list[Located]], prices: PriceBook, *, pays_on_time: bool = False
) -> list[Case | InputError]:
    """Many accounts at once, which is quicker. One that is refused gives its error."""
    told: list[list[Applied]] = [[] for _ in stories]
    refused: dict[int, InputError] = {}
    for place, done in replay_accounts(
        ((each, None) for each in stories), prices, pays_on_time=pays_on_time
    ):
        if isinstance(done, InputError):
            refused[place] = done
        elif not done.duplicate:
            told[place].append(Applied.of_step(done, prices))
    return [refused.get(place) or _case(events) for place, events in enumerate(told)]


def file_cases(
    sources: Iterable[Source],
    wanted: Callable[[str], bool] = lambda account: True,
    scenario: int | None = None,
) -> Iterator[Case]:
    """Replay the wanted accounts, a few at a time.

    A scenario that expects a refusal is passed over, unless there is no other to look at.
    """
    listed = list(sources)
    chosen = [(n, source) for n, source in enumerate(listed, 1) if scenario in (None, n)]
    for place, source in [each for each in chosen if not each[1].expect_error] or chosen:
        if source.problems or source.prices is None:
            raise InputError(*source.problems)
        stories = (each for each in source.accounts if each and wanted(str(each[0].event.account)))
        for batch in batched(stories, len, EVENTS_AT_ONCE):
            cases = replayed_cases(batch, source.prices, pays_on_time=source.pays_on_time)[::-1]
            while cases:  # each is let go once it is read, with the traces that its reader decoded
                if isinstance(case := cases.pop(), InputError):
                    raise case
                if len(listed) > 1:
                    case.scenario, case.scenario_name = place, source.name
                yield case


def stored_cases(url: str, wanted: Callable[[str], bool] = lambda account: True) -> Iterator[Case]:
    """The wanted accounts as the store recorded them. Nothing is replayed."""
    from meterlaw.engine.store import open_store  # slow to import

    with open_store(url, create=False) as store:
        prices = cache(store.prices)
        for account in filter(wanted, store.each_account()):
            yield stored_case(store, account, prices)


def stored_case(store: "Store", account: str, prices: Callable[[str], PriceBook]) -> Case:
    return _case(
        [
            Applied(
                json.decode(entry.event_json),
                _read_outcomes(entry.outcomes_json),
                prices(entry.prices_version),
                _given(entry.trace_json),
            )
            for entry in store.entries(account)
        ]
    )


def _given(trace: bytes) -> Callable[[], bytes]:
    return lambda: trace


def _case(events: list[Applied]) -> Case:
    opened = events[0].event
    return Case(opened["account"], opened["tariff"], events)
