"""The workflow as a host uses it."""

import os
import threading
import time
from collections.abc import Callable, Mapping
from contextlib import ExitStack
from datetime import date, datetime
from typing import Any, Literal, Self
from zoneinfo import ZoneInfo

from dbos import DBOS, WorkflowHandle

from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.formats.prices.price_files import load_prices
from meterlaw.engine.hosts.workflow import settings, tasks
from meterlaw.engine.hosts.workflow.worker import Problems, Worker, log
from meterlaw.engine.store import open_store
from meterlaw.engine.store.additions import refuse_unstorable
from meterlaw.engine.store.lookup import account_of
from meterlaw.facts.errors import InputError, Problem, refusal
from meterlaw.facts.events import Event
from meterlaw.facts.identity import event_json, generated_id, identified
from meterlaw.facts.outcomes import Outcome


def _pacific_today() -> date:
    """The last zone of Oregon, Washington and Idaho to reach a date, so no deadline ends early."""
    return datetime.now(ZoneInfo("America/Los_Angeles")).date()


class Submission:
    """An event that is safely in its account's queue."""

    def __init__(self, event: Event, handle: WorkflowHandle[Problems], worker: Worker) -> None:
        self._event = event
        self._handle = handle
        self._worker = worker

    def wait(self) -> list[Outcome]:
        """The event's outcomes, once it has had its turn. Raises `InputError` if it was refused."""
        if problems := self._handle.get_result(polling_interval_sec=tasks.POLL_SECONDS):
            raise InputError(*(Problem(**fields) for fields in problems))
        return self._worker.store.apply(self._event, self._worker.book, dry_run=True).outcomes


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
        today: Callable[[], date] = _pacific_today,
        check_seconds: float = 60,
        worker: str = "local",
        launch_dbos: bool = True,
    ) -> None:
        if not check_seconds > 0:
            raise refusal("check_seconds", f"{check_seconds} is not above 0", "Give seconds.")
        self._today = today
        self._check_seconds = check_seconds
        self._name = worker if launch_dbos else None
        book = load_prices(prices)
        with ExitStack() as cleanup:
            opened = cleanup.enter_context(open_store(store))
            self._worker = Worker(opened, book, on_outcome, on_review, on_refusal)
            tasks.bind(self._worker)
            cleanup.callback(tasks.bind, None)
            self._cleanup = cleanup.pop_all()
        self._watcher = threading.Thread(target=self._watch, name="meterlaw-timers", daemon=True)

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
            tasks.register_queue()
        except BaseException:
            self.close()
            raise
        self._watcher.start()
        self._cleanup.callback(self._watcher.join)

    def close(self) -> None:
        """What is still queued is done after the next start."""
        self._worker.stopping.set()
        self._cleanup.close()

    def submit(self, event: Event | Mapping[str, Any]) -> Submission:
        """Returns once the event is durably queued. Submitting it again is harmless."""
        parsed = event if isinstance(event, Event) else parse_event(event)
        for name in ("account", "id"):
            if getattr(parsed, name) is None:
                mend = "Give it one, and the same one when the event is sent again."
                raise refusal(name, f"an event in a workflow needs its {name}", mend)
            refuse_unstorable(name, getattr(parsed, name))
        self._require_running()
        with self._worker.store.database.explained():
            text = event_json(parsed).decode()
            handle = tasks.enqueue(tasks.event_task, str(parsed.account), text)
        return Submission(parsed, handle, self._worker)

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
        given = {"review": review, "result": result, "by": by, "note": note}
        place = {"account": account_of(str(review)), "date": self._today()}
        event = parse_event({"type": "review_answered", **place, **given})
        return self.submit(identified(event, str(event.account), generated_id(event)))

    def settle(self, timeout: float = 60) -> None:
        """Wait until the queue is empty and every deadline up to today has been acted on."""
        self._require_running()
        give_up = time.monotonic() + timeout
        self._queue_deliveries()
        while not tasks.is_idle() or self._queue_deadlines() or not tasks.is_idle():
            if time.monotonic() > give_up:
                raise TimeoutError(f"The workflow still has work after {timeout:g} seconds.")
            time.sleep(tasks.POLL_SECONDS)

    def _require_running(self) -> None:
        if not self._watcher.is_alive():
            raise RuntimeError(
                "The workflow is not running: use it in a `with` block, or start it."
            )

    def _watch(self) -> None:
        """A timer is a date in the store, set with its event, so that no crash can lose one."""
        while not self._worker.stopping.is_set():
            try:
                self._queue_deadlines()
                self._queue_deliveries()
            except Exception as error:
                log.warning("Deadlines could not be checked, and will be again: %s", error)
            self._worker.stopping.wait(self._check_seconds)

    def _queue_deadlines(self) -> bool:
        due = self._worker.store.ticks_due(self._today()).items() - self._worker.stuck
        for account, day in sorted(due):
            if not self._worker.stopping.is_set():
                key = f"deadline:{day}:{account}"
                tasks.enqueue(tasks.deadline_task, account, str(day), unless_queued=key)
        return bool(due)

    def _queue_deliveries(self) -> None:
        for account in self._worker.store.accounts_with_undelivered():
            if not self._worker.stopping.is_set():
                tasks.enqueue(tasks.delivery_task, account, unless_queued=f"delivery:{account}")
