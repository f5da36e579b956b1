"""An account's turn as a DBOS workflow.

Nothing rests on DBOS's records: the work to do is in the store, and a turn that DBOS loses, fails
or recovers elsewhere is simply taken again.
"""

import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass, field

from dbos import DBOS

# How long DBOS may take to begin a workflow that it has accepted.
_PATIENCE_SECONDS = 5


@dataclass
class _Turn:
    steps: dict[str, Callable[[], None]]
    finished: bool = False
    error: Exception | None = None
    ended: threading.Event = field(default_factory=threading.Event)

    def run(self, step: str) -> None:
        """DBOS would take an exception as final, and log it with its traceback."""
        try:
            if self.error is None:
                self.steps[step]()
        except Exception as error:
            self.error = error


# By token, so that a workflow which another process or an earlier one began does nothing here.
_offered: dict[str, _Turn] = {}
_taken: dict[str, _Turn] = {}


def take_turn(account: str, apply: Callable[[], None], deliver: Callable[[], None]) -> None:
    """Raises whatever kept either step from its end."""
    token = secrets.token_hex(16)
    turn = _offered[token] = _Turn({"apply": apply, "deliver": deliver})
    try:
        DBOS.start_workflow(_turn, account, token)
        turn.ended.wait(_PATIENCE_SECONDS)
    finally:
        if _offered.pop(token, None) is None:  # it has begun
            turn.ended.wait()
    if not turn.finished or turn.error:
        raise turn.error or RuntimeError("DBOS did not run the workflow to its end")


@DBOS.workflow(name="meterlaw.turn", max_recovery_attempts=None)
def _turn(account: str, token: str) -> None:
    if (turn := _offered.pop(token, None)) is None:
        return
    _taken[token] = turn
    try:
        _apply(token)
        _deliver(token)
        turn.finished = True
    finally:
        del _taken[token]
        turn.ended.set()


@DBOS.step(name="meterlaw.apply")
def _apply(token: str) -> None:
    _taken[token].run("apply")


@DBOS.step(name="meterlaw.deliver")
def _deliver(token: str) -> None:
    _taken[token].run("deliver")
