"""What a turn does. Any part may be cut short and run again, here or in another process."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial

from msgspec import json

from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.hosts.deadlines import Clock, Deadlines
from meterlaw.engine.hosts.workflow import tasks
from meterlaw.engine.hosts.workflow.dispatcher import BusyError, Dispatcher, log
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.store import inbox
from meterlaw.engine.store.claims import Claims
from meterlaw.engine.store.errors import StoreError
from meterlaw.engine.store.store import Store
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.events import Event
from meterlaw.facts.outcomes import Outcome

# Of one account in one turn, so that a long history does not keep the others waiting.
_AT_ONCE = 100


@dataclass(frozen=True)
class Callbacks:
    on_outcome: Callable[[Outcome], object]
    on_review: Callable[[Outcome], object] | None
    on_refusal: Callable[[Event, InputError], object] | None


class Worker:
    def __init__(
        self, store: Store, claims: Claims, book: PriceBook, clock: Clock, host: Callbacks
    ) -> None:
        self.store = store
        self.book = book
        self.dispatcher = Dispatcher(self._take_turn)
        self._claims = claims
        self._host = host
        self._deadlines = Deadlines(store, book, clock, self._tick_failed)
        self._due: set[str] = set()
        self._thread = threading.local()

    @property
    def in_callback(self) -> bool:
        return getattr(self._thread, "in_callback", False)

    def look_for_work(self, *, deliveries: bool) -> bool:
        """Whether there was any."""
        due = self._deadlines.due()
        self._due.update(due)
        with self.store.database.reading() as connection:
            accounts = [*inbox.accounts_with(connection, inbox.WAITING), *due]
            accounts += inbox.accounts_with(connection, inbox.REFUSED) if deliveries else ()
        accounts += self.store.accounts_with_undelivered() if deliveries else ()
        self.dispatcher.want(accounts)
        return bool(accounts)

    def apply_waiting(self, account: str) -> bool:
        """Whether more may be left. `StoreError` stops it, so that no event overtakes another."""
        with self.store.database.reading() as connection:
            waiting = inbox.waiting(connection, account, _AT_ONCE)
        for accepted in waiting:
            if self.dispatcher.stopping.is_set():
                return True
            try:
                event = parse_event(json.decode(accepted.event))
                self.store.apply_accepted(accepted, event, self.book)
            except StoreError:
                raise
            except Exception as error:
                self._move_on(accepted, accepted.refused(_as_refusal(account, error).problems))
        return len(waiting) == _AT_ONCE

    def _take_turn(self, account: str) -> None:
        tasks.take_turn(account, partial(self._apply, account), partial(self._deliver, account))

    def _apply(self, account: str) -> None:
        if self.apply_waiting(account):
            self.dispatcher.want([account])
        elif account in self._due:
            self._deadlines.meet(account)
            self._due.discard(account)

    def _deliver(self, account: str) -> None:
        with self._claims.of(account) as claimed:
            if not claimed:
                raise BusyError
            self._report_refusals(account)
            self._deliver_outcomes(account)

    def _deliver_outcomes(self, account: str) -> None:
        """In order. What a callback could not take stays in the outbox, for a later try."""
        while waiting := self.store.undelivered(account, _AT_ONCE):
            for outcome in map(Outcome.model_validate, waiting):
                if self.dispatcher.stopping.is_set():
                    return
                try:
                    with self._calling_host():
                        self._host.on_outcome(outcome)
                        if self._host.on_review and outcome.result == "review":
                            self._host.on_review(outcome)
                except Exception:
                    log.exception("%r was not delivered, and will be offered again.", outcome.id)
                    return
                self.store.acknowledge([outcome.id])

    def _report_refusals(self, account: str) -> None:
        with self.store.database.reading() as connection:
            unreported = inbox.unreported(connection, account, _AT_ONCE)
        for refused in unreported:
            if not self._reported(_event_of(refused), refused.error):
                return
            self._move_on(refused, refused._replace(status=inbox.REPORTED))
        if len(unreported) == _AT_ONCE:
            self.dispatcher.want([account])

    def _tick_failed(self, tick: Event, cause: Exception) -> None:
        self._reported(tick, _as_refusal(str(tick.account), cause))

    def _reported(self, event: Event, error: InputError) -> bool:
        if self._host.on_refusal is None:
            log.error("Event %r was refused: %r", event.id, str(error))
            return True
        try:
            with self._calling_host():
                self._host.on_refusal(event, error)
        except Exception:
            log.exception("on_refusal failed for event %r: %r", event.id, str(error))
            return False
        return True

    def _move_on(self, was: inbox.Accepted, now: inbox.Accepted) -> None:
        with self.store.database.writing() as connection:
            inbox.move_on(connection, was, now)

    @contextmanager
    def _calling_host(self) -> Iterator[None]:
        self._thread.in_callback = True
        try:
            yield
        finally:
            self._thread.in_callback = False


def _as_refusal(account: str, cause: Exception) -> InputError:
    if isinstance(cause, InputError):
        return cause
    log.error("The rules failed on an event of account %r.", account, exc_info=cause)
    return InputError(Problem(f"the rules failed on this event: {cause!r}", account=account))


def _event_of(accepted: inbox.Accepted) -> Event:
    """One of a tariff that is no longer installed still has what every event has."""
    fields = json.decode(accepted.event)
    try:
        return parse_event(fields)
    except InputError:
        return Event(**{name: fields[name] for name in ("type", "date", "id", "account")})
