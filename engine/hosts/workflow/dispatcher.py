"""Gives each account that has work its turn, on threads that owe nothing to any caller."""

import logging
import threading
import time
from collections.abc import Callable, Iterable
from contextvars import Context

from meterlaw.engine.store.errors import StoreError

log = logging.getLogger("meterlaw.workflow")

_ACCOUNTS_AT_ONCE = 8
_FIRST_RETRY_SECONDS = 0.25
_LONGEST_RETRY_SECONDS = 5
_SECONDS_TO_STOP = 10


class BusyError(Exception):
    """Another process has the account just now."""


class Dispatcher:
    def __init__(self, take_turn: Callable[[str], None]) -> None:
        self._take_turn = take_turn
        self.stopping = threading.Event()
        self._changed = threading.Condition()
        # In order of asking, each with the time before which it must wait.
        self._wanted: dict[str, float] = {}
        self._pauses: dict[str, float] = {}
        # Each turn under way has an object of its own.
        self._running: dict[str, object] = {}
        self.turns_ended = 0
        self._threads: list[threading.Thread] = []

    @property
    def started(self) -> bool:
        return bool(self._threads) and not self.stopping.is_set()

    @property
    def idle(self) -> bool:
        with self._changed:
            return not (self._wanted or self._running)

    def start(self, watch: Callable[[], None]) -> None:
        for work in [watch, *[self._work] * _ACCOUNTS_AT_ONCE]:
            thread = threading.Thread(
                target=Context().run, args=(work,), name="meterlaw-workflow", daemon=True
            )
            thread.start()
            self._threads.append(thread)

    def stop(self, *, wait: bool) -> None:
        with self._changed:
            self.stopping.set()
            self._changed.notify_all()
        give_up = time.monotonic() + _SECONDS_TO_STOP
        for thread in self._threads if wait else ():
            thread.join(max(0, give_up - time.monotonic()))

    def want(self, accounts: Iterable[str]) -> None:
        with self._changed:
            for account in accounts:
                self._wanted.setdefault(account, 0)
            self._changed.notify_all()

    def await_a_turn(self, turns_ended: int, seconds: float) -> None:
        with self._changed:
            self._changed.wait_for(lambda: self.turns_ended != turns_ended, seconds)

    def await_turn_of(self, account: str) -> None:
        """The one that is under way, if there is one."""
        with self._changed:
            if turn := self._running.get(account):
                self._changed.wait_for(
                    lambda: self._running.get(account) is not turn or self.stopping.is_set()
                )

    def _work(self) -> None:
        while (account := self._next()) is not None:
            pause = min(
                self._pauses.pop(account, 0) * 2 or _FIRST_RETRY_SECONDS, _LONGEST_RETRY_SECONDS
            )
            try:
                self._take_turn(account)
                pause = 0
            except BusyError:
                pass
            except Exception as error:
                if not self.stopping.is_set():
                    shown = error if isinstance(error, StoreError) else repr(error)[:300]
                    log.warning("Trying again in %g s: %s", pause, shown)
            with self._changed:
                if pause:
                    self._pauses[account] = pause
                    self._wanted[account] = time.monotonic() + pause
                del self._running[account]
                self.turns_ended += 1
                self._changed.notify_all()

    def _next(self) -> str | None:
        with self._changed:
            while not self.stopping.is_set():
                now, soonest = time.monotonic(), None
                for account, not_before in self._wanted.items():
                    if account in self._running:
                        continue
                    if not_before <= now:
                        del self._wanted[account]
                        self._running[account] = object()
                        return account
                    soonest = min(not_before, soonest or not_before)
                self._changed.wait(soonest and soonest - now)
        return None
