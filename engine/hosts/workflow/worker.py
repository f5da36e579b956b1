"""What the steps do. Each may run twice, as DBOS repeats one that a crash cut short."""

import logging
import threading
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from datetime import date
from itertools import count
from typing import Any, TypeVar

from msgspec import json

from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.store.errors import StoreError
from meterlaw.engine.store.store import Store
from meterlaw.facts.errors import InputError, Problem, refusal
from meterlaw.facts.events import Event, Tick
from meterlaw.facts.outcomes import Outcome

_T = TypeVar("_T")

# A refusal's problems as JSON holds them. There are none where the event was applied.
Problems = list[dict[str, Any]]

log = logging.getLogger("meterlaw.workflow")

_FIRST_RETRY_SECONDS = 0.25
_LONGEST_RETRY_SECONDS = 30
_DELIVERED_AT_ONCE = 100


class Stopped(BaseException):
    """Not an `Exception`, which DBOS would record as final: the task must resume at next start."""


@dataclass
class Worker:
    store: Store
    book: PriceBook
    on_outcome: Callable[[Outcome], object]
    on_review: Callable[[Outcome], object] | None
    on_refusal: Callable[[Event, InputError], object] | None
    stopping: threading.Event = field(default_factory=threading.Event)
    # Deadlines that a tick could not clear. They are tried again at the next start.
    stuck: set[tuple[str, date]] = field(default_factory=set)

    def apply(self, event_json: str) -> Problems:
        event = parse_event(json.decode(event_json))
        try:
            self._patiently(lambda: self.store.apply(event, self.book))
        except Exception as error:
            return self._refused(event, error)
        return []

    def tick(self, account: str, day: date) -> None:
        """An event that was ahead in the queue, such as a payment, may have met the deadline."""
        try:
            state = self._patiently(lambda: self.store.state(account))
            if state is None or state.next_tick != day:
                return
            ids = (f"timer-{day}" + (f"-{n}" if n > 1 else "") for n in count(1))
            event = Tick(
                account=account, date=day, id=next(i for i in ids if i not in state.applied)
            )
            after = self._patiently(lambda: self.store.apply(event, self.book)).next_tick
            if after is not None and after <= day:
                raise refusal("date", f"a tick left the deadline of {day} open", "Mend the rule.")
        except Exception as error:
            self.stuck.add((account, day))
            self._refused(Tick(account=account, date=day), error)

    def deliver(self, account: str) -> None:
        """In order. What a callback could not take stays in the outbox, for a later try."""
        while waiting := self._patiently(
            lambda: self.store.undelivered(account, _DELIVERED_AT_ONCE)
        ):
            for outcome in map(Outcome.model_validate, waiting):
                try:
                    self.on_outcome(outcome)
                    if self.on_review and outcome.result == "review":
                        self.on_review(outcome)
                except Exception:
                    log.exception("%r was not delivered, and will be offered again.", outcome.id)
                    return
                self._acknowledge(outcome.id)

    def _acknowledge(self, outcome_id: str) -> None:
        self._patiently(lambda: self.store.acknowledge([outcome_id]))

    def _refused(self, event: Event, cause: Exception) -> Problems:
        if isinstance(cause, InputError):
            error = cause
        else:
            log.error("The rules failed on event %r.", event.id, exc_info=cause)
            message = f"the rules failed on this event: {cause!r}"
            error = InputError(Problem(message, account=event.account))
        if self.on_refusal is None:
            log.error("Event %r was refused: %r", event.id, str(error))
        else:
            try:
                self.on_refusal(event, error)
            except Exception:
                log.exception("on_refusal failed for event %r: %r", event.id, str(error))
        return [asdict(problem) for problem in error.problems]

    def _patiently(self, use_store: Callable[[], _T]) -> _T:
        """To give up would let the account's next event overtake this one."""
        pause = _FIRST_RETRY_SECONDS
        while not self.stopping.is_set():
            try:
                return use_store()
            except StoreError as error:
                log.warning("Trying again in %g s: %s", pause, error)
            self.stopping.wait(pause)
            pause = min(pause * 2, _LONGEST_RETRY_SECONDS)
        raise Stopped
