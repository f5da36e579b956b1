"""The engine as a host embeds it."""

import os
import threading
from collections.abc import Iterable, Mapping
from datetime import date
from itertools import count
from typing import TYPE_CHECKING, Any, Self

from pydantic import TypeAdapter, ValidationError

from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.formats.letters import reworded
from meterlaw.engine.formats.prices.price_files import load_prices
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.step import load_state
from meterlaw.engine.process.forks import renew_after_fork
from meterlaw.engine.result import Result
from meterlaw.engine.store import open_store
from meterlaw.engine.store.memory import Memory
from meterlaw.facts.errors import did_you_mean, refusal
from meterlaw.facts.events import Event
from meterlaw.facts.fields import Identifier
from meterlaw.facts.identity import DEFAULT_ACCOUNT, generated_id, identified
from meterlaw.facts.outcomes import Outcome
from meterlaw.facts.state import AccountState

if TYPE_CHECKING:
    from meterlaw.engine.store.store import Store

_NAMES_SUGGESTED = 20
_IDENTIFIER = TypeAdapter(Identifier)


class Engine:
    """Applies events as they arrive. Threads may share one; it starts none of its own."""

    def __init__(
        self,
        prices: str | os.PathLike[str] | Mapping[str, Any] | PriceBook,
        store: str | os.PathLike[str] | None = None,
        *,
        letters: str | os.PathLike[str] | None = None,
    ) -> None:
        """Accounts are kept in `store`, a path or a URL, or else in memory.

        `letters` is a folder of reworded templates.
        """
        self._book = load_book(prices, letters)
        self._accounts: Memory | Store = Memory() if store is None else open_store(store)
        # How many equal events without an id this engine has put in its store.
        self._occurrences: dict[tuple[str, str], int] = {}
        self._renew_lock()
        renew_after_fork(self, Engine._renew_lock)

    def _renew_lock(self) -> None:
        self._lock = threading.Lock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_error: object) -> None:
        self.close()

    def close(self) -> None:
        """Release the store's connections. All that was applied is stored already."""
        if not isinstance(self._accounts, Memory):
            self._accounts.close()

    def apply(self, event: Event | Mapping[str, Any], *, dry_run: bool = False) -> Result:
        """Raises `InputError`, and changes nothing, where the event is refused."""
        parsed = event if isinstance(event, Event) else parse_event(event)
        if parsed.account and parsed.id and not isinstance(self._accounts, Memory):
            # The store locks the account, so that other accounts go on.
            return self._accounts.apply(parsed, self._book, dry_run=dry_run)
        with self._lock:
            account = parsed.account or self._only_account()
            if parsed.id:
                named = identified(parsed, account, parsed.id)
                return self._accounts.apply(named, self._book, dry_run=dry_run)
            return self._apply_unnamed(parsed, account, dry_run)

    def next_tick(self, account: str | None = None) -> date | None:
        """The first date on which the account needs a `tick`, unless another event comes."""
        return self._state(account).next_tick

    def ticks_due(self, day: date) -> dict[str, date]:
        """The accounts that need a `tick` on or before a day, with their dates, soonest first."""
        if isinstance(self._accounts, Memory):
            with self._lock:
                ticks = {name: state.next_tick for name, state in self._accounts.states.items()}
            due = {name: tick for name, tick in ticks.items() if tick and tick <= day}
        else:
            due = self._accounts.ticks_due(day)
        return dict(sorted(due.items(), key=lambda each: (each[1], each[0])))

    def undelivered(self, account: str | None = None, *, limit: int | None = None) -> list[Outcome]:
        """The stored outcomes that were not acknowledged, oldest first."""
        if limit is not None and limit < 0:
            raise refusal("limit", f"{limit} is negative", "Give a count, or leave it out.")
        found = self._store().undelivered(None if account is None else _as_read(account), limit)
        return [Outcome.model_validate(fields) for fields in found]

    def acknowledge(self, outcome_ids: str | Iterable[str]) -> None:
        """Take delivered outcomes out of the outbox. Doing so twice is harmless."""
        listed = [outcome_ids] if isinstance(outcome_ids, str) else list(outcome_ids)
        if not all(isinstance(each, str) for each in listed):
            raise refusal("id", "outcomes are acknowledged by their ids", "Give each `outcome.id`.")
        self._store().acknowledge(listed)

    def open_reviews(self) -> list[Outcome]:
        """The stored `review` decisions that no `review_answered` has yet answered."""
        return [Outcome.model_validate(fields) for fields in self._store().open_reviews()]

    def export_state(self, account: str | None = None) -> str:
        """All that the rules remember of an account, as JSON."""
        return self._state(account).to_json().decode()

    def load_state(self, exported: str | bytes) -> None:
        """Take up an exported account, in place of any of the same name."""
        if not isinstance(self._accounts, Memory):
            raise refusal(
                "store",
                "a store holds only what its own events led to, so that it can be verified",
                "Apply the account's events to it, or load the state into an engine with no store.",
            )
        state = load_state(exported)
        with self._lock:
            self._accounts.take_up(state)

    def _apply_unnamed(self, event: Event, account: str, dry_run: bool) -> Result:
        """Equal events stay apart, as in one file; on a store, each engine counts from one."""
        if isinstance(self._accounts, Memory):
            state = self._accounts.state(account)
            ids = (generated_id(event, occurrence) for occurrence in count(1))
            unused = next(each for each in ids if state is None or each not in state.applied)
            named = identified(event, account, unused)
            return self._accounts.apply(named, self._book, dry_run=dry_run)
        key = (account, generated_id(event))
        occurrence = self._occurrences.get(key, 0) + 1
        named = identified(event, account, generated_id(event, occurrence))
        result = self._accounts.apply(named, self._book, dry_run=dry_run)
        if not dry_run:
            self._occurrences[key] = occurrence
        return result

    def _store(self) -> "Store":
        if isinstance(self._accounts, Memory):
            raise refusal("store", "this engine has no store", "Use Engine(prices, store=URL).")
        return self._accounts

    def _state(self, account: str | None) -> AccountState:
        with self._lock:
            name = self._only_account() if account is None else _as_read(account)
            if (state := self._accounts.state(name)) is None:
                mend = did_you_mean(name, self._accounts.some_accounts(_NAMES_SUGGESTED))
                raise refusal("account", f"no account is named '{name}'", mend)
            return state

    def _only_account(self) -> str:
        names = self._accounts.some_accounts(2)
        if len(names) > 1:
            raise refusal("account", "there are several accounts", "Name the one that is meant.")
        return names[0] if names else DEFAULT_ACCOUNT


def load_book(
    prices: str | os.PathLike[str] | Mapping[str, Any] | PriceBook,
    letters: str | os.PathLike[str] | None,
) -> PriceBook:
    return reworded(prices if isinstance(prices, PriceBook) else load_prices(prices), letters)


def _as_read(account: str) -> str:
    """The name as an event that gave it was read, so that the same text finds the same account."""
    try:
        return _IDENTIFIER.validate_python(str(account))
    except ValidationError:
        raise refusal("account", f"{account!r} cannot be a name", "Check the name.") from None
