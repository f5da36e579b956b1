"""Where a run's bytes go. Nobody sees any of them until the run has succeeded."""

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import SpooledTemporaryFile, gettempdir
from typing import IO, Protocol

from meterlaw.engine.process.signals import uninterrupted
from meterlaw.engine.process.streams import STANDARD_STREAM
from meterlaw.facts.errors import InputError, Problem

_HELD_IN_MEMORY = 8 << 20
_COPIED_AT_ONCE = 1 << 20
_DESCRIPTORS = ("/dev/fd/", "/dev/stdout", "/dev/stderr", "/proc/")


class Destination(Protocol):
    def write(self, data: bytes) -> None: ...

    def publish(self) -> None: ...

    def close(self) -> None:
        """Whatever was not published is thrown away."""


class Output:
    """A run's outcomes, and its trace if one was asked for."""

    def __init__(self, outcomes: str, trace: str | None) -> None:
        self._outcomes = destination(outcomes)
        try:
            self._trace = None if trace is None else destination(trace)
        except BaseException:
            self._outcomes.close()
            raise

    def write(self, outcomes: bytes, trace: bytes = b"") -> None:
        self._outcomes.write(outcomes)
        if self._trace:
            self._trace.write(trace)

    def publish(self) -> None:
        """Files come first, and together: a reader that leaves a pipe early does not undo them."""
        both = [each for each in (self._trace, self._outcomes) if each]
        files = [each for each in both if isinstance(each, _Replacement)]
        with uninterrupted():
            for file in files:
                file.publish()
        for stream in both:
            if stream not in files:
                stream.publish()

    def close(self) -> None:
        self._outcomes.close()
        if self._trace:
            self._trace.close()


def destination(name: str) -> Destination:
    """Raises now, before any work is done, if the place cannot be written."""
    if name == STANDARD_STREAM:
        return _Spool(None)
    with writing(name):
        path = Path(name)
        if path.is_dir():
            raise IsADirectoryError(0, "it is a folder")
        # A device or a pipe must be written to, never replaced.
        is_stream = (path.exists() and not path.is_file()) or name.startswith(_DESCRIPTORS)
        return _Spool(path) if is_stream else _Replacement(name)


@contextmanager
def writing(name: str) -> Iterator[None]:
    """Names the file in an error that the system reports without one, such as a full disk."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        mend = "Check that the folder exists, may be written to and has room."
        message = f"cannot be written: {error.strerror or error}"
        raise InputError(Problem(message, mend=mend, file=name)) from None


def send(stream: IO[bytes], data: bytes) -> None:
    """An unbuffered stream, as standard output may be, can take a part and report no error."""
    rest = memoryview(data)
    while rest:
        rest = rest[stream.write(rest) :]
    stream.flush()


class _Spool:
    """Held in memory, then in a nameless temporary file, and copied out at the end."""

    def __init__(self, stream: Path | None) -> None:
        self._stream = stream
        self._held = SpooledTemporaryFile(_HELD_IN_MEMORY)  # noqa: SIM115

    def write(self, data: bytes) -> None:
        with writing(gettempdir()):
            self._held.write(data)

    def publish(self) -> None:
        with writing(str(self._stream or "standard output")):
            if self._stream is None:
                self._copy_to(sys.stdout.buffer)
            else:
                with self._stream.open("ab") as stream:
                    self._copy_to(stream)

    def close(self) -> None:
        with suppress(OSError):
            self._held.close()

    def _copy_to(self, stream: IO[bytes]) -> None:
        self._held.seek(0)
        while data := self._held.read(_COPIED_AT_ONCE):
            send(stream, data)


class _Replacement:
    """Written beside its final name and then renamed, so that the file is whole or untouched."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._final = Path(os.path.realpath(name))
        self._partial = self._final.with_name(f".meterlaw-{os.urandom(6).hex()}.partial")
        self._file = self._partial.open("xb", buffering=0)
        with suppress(OSError):  # outcomes are private: keep the permissions of the old file
            self._partial.chmod(stat.S_IMODE(self._final.stat().st_mode))

    def write(self, data: bytes) -> None:
        with writing(self._name):
            send(self._file, data)

    def publish(self) -> None:
        with writing(self._name):
            self._file.close()
            self._partial.replace(self._final)

    def close(self) -> None:
        with suppress(OSError):
            self._file.close()
        self._partial.unlink(missing_ok=True)
