"""A run that is told to stop cleans up first, whichever signal tells it."""

import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import FrameType

_STOPPING = [each for each in signal.Signals if each.name in ("SIGINT", "SIGTERM", "SIGHUP")]
_STATUS_OF_SIGNAL_ZERO = 128


@contextmanager
def stopping_cleanly() -> Iterator[None]:
    """A signal ends the run with the shell's status for it. A second lets the cleaning finish."""
    received: list[int] = []

    def stop(number: int, frame: FrameType | None) -> None:
        if not isinstance(sys.exception(), KeyboardInterrupt):
            received.append(number)
            raise KeyboardInterrupt

    try:
        with _handled_by(stop):
            yield
    except (KeyboardInterrupt, Exception) as error:
        # Python and some libraries turn an interrupt that strikes inside them into another error.
        if not (received or isinstance(error, KeyboardInterrupt)):
            raise
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # one more, as Python exits, prints nothing
        raise SystemExit(_STATUS_OF_SIGNAL_ZERO + (received or [signal.SIGINT])[0]) from None


@contextmanager
def uninterrupted() -> Iterator[None]:
    """For a few quick steps that must all happen. A signal takes effect after them."""
    received: list[int] = []
    with _handled_by(lambda number, frame: received.append(number)):
        yield
    if received:
        signal.raise_signal(received[0])


@contextmanager
def _handled_by(handler: Callable[[int, FrameType | None], None]) -> Iterator[None]:
    in_main_thread = threading.current_thread() is threading.main_thread()
    # An ignored signal stays ignored, as `nohup` intends.
    earlier = {
        number: signal.signal(number, handler)
        for number in _STOPPING
        if in_main_thread and signal.getsignal(number) not in (signal.SIG_IGN, None)
    }
    try:
        yield
    finally:
        for number, restored in earlier.items():
            signal.signal(number, restored)
