"""The workflow as a host uses it."""

import os
import threading
import time
from collections.abc import Callable, Mapping
from contextlib import ExitStack, closing, suppress
from contextvars import Context
from datetime import date
from typing import Any, Literal, Self

from dbos import DBOS

from meterlaw.engine.api import load_book
from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.hosts.deadlines import Clock
from meterlaw.engine.hosts.reviews import answer_event
from meterlaw.engine.hosts.workflow import old_queue, settings
from meterlaw.engine.hosts.workflow.dispatcher import log
from meterlaw.engine.hosts.workflow.submitting import POLL_SECONDS, Submission
from meterlaw.engine.hosts.workflow.worker import Callbacks, Worker
from meterlaw.engine.store import StoreError, open_store
from meterlaw.engine.store.additions import refuse_unstorable
from meterlaw.engine.store.claims import Claims
from meterlaw.engine.store.lookup import account_of
from meterlaw.facts.errors import InputError, refusal
from meterlaw.facts.events import Event
from meterlaw.facts.outcomes import Outcome

# DBOS is one to a process.
_THE_WORKFLOW = threading.Lock()


class BillingWorkflow:
    """Queues events by account, applies each once, delivers the outcomes and keeps deadlines."""

    def __init__(
        self,
        prices: str | os.PathLike[str] | Mapping[str, Any],
        store: str | os.PathLike[str],
        *,
        on_outcome: Callable[[Outcome], object],
        on_review: Callable[[Outcome], object] | None = None,
        on_refusal: Callable[[Event, InputError], object] | None = None,
        today: Callable[[], date] | None = None,
        check_seconds: float = 60,
        worker: str = "local",
        launch_dbos: bool = True,
        letters: str | os.PathLike[str] | None = None,
    ) -> None:
        if not check_seconds > 0:
            raise refusal("check_seconds", f"{check_seconds} is not above 0", "Give seconds.")
        self._check_seconds = check_seconds
        self._name = worker if launch_dbos else None
        book = load_book(prices, letters)
        if not _THE_WORKFLOW.acquire(blocking=False):
            raise RuntimeError(
                "A process has one BillingWorkflow at a time. Close the other first."
            )
        with ExitStack() as cleanup:
            cleanup.callback(_THE_WORKFLOW.release)
            opened = cleanup.enter_context(open_store(store))
            claims = cleanup.enter_context(closing(Claims(opened.database)))
            self._clock = Clock(opened, today)
            host = Callbacks(on_outcome, on_review, on_refusal)
            self._worker = Worker(opened, claims, book, self._clock, host)
            self._cleanup = cleanup.pop_all()
        self._dispatcher = self._worker.dispatcher

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_error: object) -> None:
        self.close()

    def start(self) -> None:
        """Resumes whatever an earlier process left unfinished."""
        try:
            if self._name is not None:
                settings.launch(self._worker.store.database, self._name)
                self._cleanup.callback(DBOS.destroy)
            Context().run(old_queue.take_over, self._worker.store)
        except BaseException:
            self.close()
            raise
        self._dispatcher.start(self._watch)

    def close(self) -> None:
        """What is still queued is done after the next start."""
        self._dispatcher.stop(wait=not self._worker.in_callback)
        self._cleanup.close()

    def submit(self, event: Event | Mapping[str, Any]) -> Submission:
        """Returns once the event is in the store's inbox. Submitting it again is harmless."""
        parsed = event if isinstance(event, Event) else parse_event(event)
        for name in ("account", "id"):
            if getattr(parsed, name) is None:
                mend = "Give it one, and the same one when the event is sent again."
                raise refusal(name, f"an event in a workflow needs its {name}", mend)
            refuse_unstorable(name, getattr(parsed, name))
        self._require_running()
        return Submission(parsed, self._worker)

    def open_reviews(self) -> list[Outcome]:
        """The `review` decisions that wait for a person."""
        return [Outcome.model_validate(fields) for fields in self._worker.store.open_reviews()]

    def answer(
        self,
        review: str,
        result: Literal["eligible", "ineligible"],
        *,
        by: str,
        note: str | None = None,
    ) -> Submission:
        """Submit a person's answer to the decision with the id `review`, dated today."""
        today = self._clock.of(account_of(str(review)))
        return self.submit(answer_event(review, result, by, note, today))

    def settle(self, timeout: float = 60) -> None:
        """Wait until the inbox is empty and every deadline up to today has been acted on."""
        self._require_running()
        if self._worker.in_callback:
            raise RuntimeError("A callback cannot settle the workflow, which is waiting for it.")
        give_up, first = time.monotonic() + timeout, True
        while True:
            turns = self._dispatcher.turns_ended
            with suppress(StoreError):
                if first or self._dispatcher.idle:
                    found = self._worker.look_for_work(deliveries=first)
                    if not (first or found) and self._dispatcher.idle:
                        return
                    first = False
                    if self._dispatcher.idle and not found:
                        continue
            if time.monotonic() > give_up:
                raise TimeoutError(f"The workflow still has work after {timeout:g} seconds.")
            self._dispatcher.await_a_turn(turns, POLL_SECONDS)

    def _require_running(self) -> None:
        if not self._dispatcher.started:
            raise RuntimeError(
                "The workflow is not running: use it in a `with` block, or start it."
            )

    def _watch(self) -> None:
        while not self._dispatcher.stopping.is_set():
            pause = self._check_seconds
            try:
                self._worker.look_for_work(deliveries=True)
            except Exception as error:
                log.warning("The store could not be checked for work, and will be again: %s", error)
                pause = min(pause, 5)
            self._dispatcher.stopping.wait(pause)
