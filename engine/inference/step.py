"""The pure core: (state, event, prices) to (next state, outcomes, trace).

It sees only its arguments and the installed tariffs, and an event that fails changes nothing.
"""

from collections.abc import Hashable, Sequence
from decimal import localcontext
from typing import Any

from msgspec import Struct

from meterlaw.engine.inference.chaining import Firing, WorkingMemory
from meterlaw.engine.inference.issuing import OutcomeRow, issue
from meterlaw.engine.inference.lockstep import TooManyFactsError, derive
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.registry import find_tariff
from meterlaw.engine.inference.scope import Scope
from meterlaw.engine.inference.strata import Program
from meterlaw.engine.inference.tariff import Tariff
from meterlaw.engine.inference.trace import trace_json
from meterlaw.facts.base import Entry, Keep, Record
from meterlaw.facts.errors import InputError, RulesetError, refusal
from meterlaw.facts.events import AccountOpened, Event
from meterlaw.facts.identity import content_digest, content_json, event_json
from meterlaw.facts.money import ARITHMETIC
from meterlaw.facts.state import AccountState, StoredState

Turn = tuple[AccountState | None, Event, PriceBook]


class Step(Struct):
    event: Event
    content: bytes
    state: AccountState
    rows: list[OutcomeRow]
    tariff: Tariff
    # None where the event had been applied before, and so did nothing now.
    memory: WorkingMemory | None

    @property
    def duplicate(self) -> bool:
        return self.memory is None

    def trace_json(self) -> bytes:
        if self.memory is None:
            return b""
        with localcontext(ARITHMETIC):
            return trace_json(self.tariff, self.memory, event_json(self.event, self.content))


def step(state: AccountState | None, event: Event, book: PriceBook) -> Step:
    """Apply an event that has its `account` and `id`. `state` is None for a new account."""
    (done,) = steps([(state, event, book)])
    if isinstance(done, Exception):
        raise done
    return done


def steps(turns: Sequence[Turn]) -> list[Step | Exception]:
    """`step` for events of different accounts, together. One that fails gives its error."""
    results: list[Step | Exception] = []
    by_program: dict[Program, list[WorkingMemory]] = {}
    with localcontext(ARITHMETIC):
        for state, event, book in turns:
            try:
                results.append(begun := _begun(state, event, book))
                if memory := begun.memory:
                    by_program.setdefault(memory.program, []).append(memory)
            except Exception as error:
                results.append(_of_account(error, event))
        for memories in by_program.values():
            derive(memories)
        for place, done in enumerate(results):
            if isinstance(done, Step) and (memory := done.memory):
                if memory.failure is None:
                    results[place] = _finished(done, memory)
                elif isinstance(memory.failure, TooManyFactsError) and len(turns) > 1:
                    # It may only have outgrown its slot.
                    (results[place],) = steps([turns[place]])
                else:
                    results[place] = _of_account(memory.failure, done.event)
    return results


def _begun(state: AccountState | None, event: Event, book: PriceBook) -> Step:
    if event.account is None or event.id is None:
        raise ValueError("The step needs an event with its account and id.")
    content = content_json(event)
    if state is not None and event.id in state.applied:
        _refuse_other_content(event, state.applied[event.id] == content_digest(event, content))
        return Step(event, content, state, [], find_tariff(state.tariff), None)
    state = _opened(state, event, event.account)
    tariff, day, history = find_tariff(state.tariff), event.date, state.history
    scope = Scope(state, event.id, day, tariff.utility, tariff.parameters, book)
    given: list[Event | Record] = [event]
    for record in state.records.values():
        given.append(record.as_of(day, history))
    memory = WorkingMemory(tariff.program(type(event)), scope, given)
    return Step(event, content, state, [], tariff, memory)


def _finished(done: Step, memory: WorkingMemory) -> Step | Exception:
    try:
        done.rows = issue(memory)
        if not done.rows and done.event.needs_outcome:
            return _of_account(done.tariff.no_rule_for(type(done.event)), done.event)
        applied = _copy(done.state.applied)
        applied[done.event.id] = content_digest(done.event, done.content)
        done.state = _next_state(done.state, memory.firings, applied)
    except Exception as error:
        return error
    return done


def _of_account(error: Exception, event: Event) -> Exception:
    return error.at(account=event.account) if isinstance(error, InputError) else error


def load_state(text: str | bytes) -> AccountState:
    """The state that `AccountState.to_json` wrote."""
    stored = StoredState.from_json(text)
    find_tariff(stored.tariff)  # its package defines the records
    return stored.decode()


def _refuse_other_content(event: Event, same: bool) -> None:
    if not same:
        raise refusal(
            "id",
            f"an event with the id '{event.id}' was already applied, with different content",
            "Give this event an id of its own, or send the first one unchanged.",
        )


def _opened(state: AccountState | None, event: Event, account: str) -> AccountState:
    if isinstance(event, AccountOpened):
        if state is not None:
            raise refusal(
                "type",
                "the account is already open",
                "Use account_changed, or open the new account under another name.",
            )
        return AccountState(account, event.tariff)
    if state is None:
        raise refusal(
            "account",
            f"this {event.type} of {event.date} comes before any account_opened",
            "Check the account's name, or add an account_opened that is dated no later.",
        )
    return state


def _next_state(
    state: AccountState, firings: list[Firing], applied: dict[str, str]
) -> AccountState:
    """Of two firings that change one record, the later must build on the earlier, and stands."""
    records: dict[Any, Any] = dict(state.records)
    tables: dict[type[Entry], dict[Hashable, Entry]] = {}
    writers: dict[Any, Firing] = {}
    for firing in firings:
        for change in firing.changes:
            stored: Any = change.kept if isinstance(change, Keep) else change.dropped
            kind = type(stored)
            if Record in kind.__mro__:
                table, key = records, kind
            else:
                if kind not in tables:
                    tables[kind] = _copy(state.history.get(kind, {}))
                table, key = tables[kind], stored.key
            if (earlier := writers.setdefault((kind, key), firing)) is not firing:
                _refuse_overwriting(kind, earlier, firing, firings)
                writers[kind, key] = firing
            if isinstance(change, Keep):
                table[key] = stored
            else:
                table.pop(key, None)
    history = {**state.history, **tables} if tables else state.history
    return AccountState(state.account, state.tariff, records, history, applied)


def _copy(table: Any) -> Any:
    """By its own method: `dict(table)` would read all of one that a store holds in part."""
    return table.copy()


def _refuse_overwriting(kind: type, earlier: Firing, later: Firing, firings: list[Firing]) -> None:
    following = set(earlier.derived)
    for firing in firings:
        if not following.isdisjoint(firing.facts):
            if firing is later:
                return
            following.update(firing.derived)
    raise RulesetError(
        f"Rules {earlier.rule.name} and {later.rule.name} both keep or drop one {kind.__name__}, "
        "and neither builds on the other, so one change would be lost. Have one of them match a "
        "fact that the other gives, or let both give facts that a third rule keeps."
    )
