"""An event's way into the store's inbox, and the wait for what came of it."""

import secrets
import threading
import time
from concurrent.futures import Future, wait
from contextlib import suppress

from meterlaw.engine.hosts.workflow.worker import Worker
from meterlaw.engine.store import inbox
from meterlaw.engine.store.database import Database
from meterlaw.engine.store.errors import StoreError
from meterlaw.facts.events import Event
from meterlaw.facts.identity import event_json
from meterlaw.facts.outcomes import Outcome

POLL_SECONDS = 0.25


class Submission:
    """An event that is safely in the store's inbox."""

    def __init__(self, event: Event, worker: Worker) -> None:
        self._event = event
        self._worker = worker
        text = event_json(event).decode()
        self._accepted = inbox.Accepted(secrets.token_hex(16), str(event.account), text)
        _accept(worker.store.database, self._accepted)
        worker.dispatcher.want([self._accepted.account])

    def wait(self) -> list[Outcome]:
        """The event's outcomes, once it has had its turn. Raises `InputError` if it was refused."""
        dispatcher = self._worker.dispatcher
        while True:
            stopped, turns = dispatcher.stopping.is_set(), dispatcher.turns_ended
            with suppress(StoreError):
                if (outcomes := self._outcomes()) is not None:
                    return outcomes
            if stopped:
                raise RuntimeError("The workflow was closed. The event waits for its next start.")
            dispatcher.await_a_turn(turns, POLL_SECONDS)

    def _outcomes(self) -> list[Outcome] | None:
        worker, account = self._worker, self._accepted.account
        if worker.in_callback:  # the turn that would apply it may be the one that is waiting
            worker.apply_waiting(account)
        with worker.store.database.reading() as connection:
            found = inbox.find(connection, self._accepted.ticket)
        if found and found.status == inbox.WAITING:
            return None
        if worker.in_callback:
            worker.dispatcher.want([account])
        else:
            worker.dispatcher.await_turn_of(account)
        if found:
            raise found.error
        return worker.store.apply(self._event, worker.book, dry_run=True).outcomes


def _accept(database: Database, accepted: inbox.Accepted) -> None:
    """Tries until the store's timeout. A write that ends after that is a harmless repeat."""
    give_up = time.monotonic() + database.location.wait_seconds
    error = database.error("does not answer", "Submit the same event again later.")
    while (left := give_up - time.monotonic()) > 0:
        written = _writing(database, accepted)
        if not wait([written], left + POLL_SECONDS).done:
            break
        try:
            return written.result()
        except StoreError as latest:
            error = latest
        time.sleep(POLL_SECONDS)
    raise error


def _writing(database: Database, accepted: inbox.Accepted) -> Future[None]:
    """On a thread of its own, as no timeout of libpq's ends the wait for a frozen server."""
    written: Future[None] = Future()

    def write() -> None:
        try:
            with database.writing() as connection:
                inbox.add(connection, [accepted])
            written.set_result(None)
        except Exception as error:
            written.set_exception(error)

    threading.Thread(target=write, name="meterlaw-submit", daemon=True).start()
    return written
