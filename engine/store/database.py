"""Connections and transactions. A driver's error leaves here as a `StoreError`."""

import os
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path

from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError, OperationalError
from sqlalchemy.exc import TimeoutError as PoolTimeoutError

from meterlaw.engine.process.forks import renew_after_fork
from meterlaw.engine.store import connections
from meterlaw.engine.store.errors import DamageError, OvertakenError, StoreError, diagnosis
from meterlaw.engine.store.location import Location


class Database:
    def __init__(self, location: Location, *, may_write: bool = True) -> None:
        self.location = location
        self.is_sqlite = location.path is not None
        make = connections.sqlite_engine if self.is_sqlite else connections.postgres_engine
        self._engine = make(location)
        self._read_only = (
            None if may_write or not location.path else Path(os.path.realpath(location.path))
        )
        # SQLite's waiting writers poll, so that one may starve. Threads queue here first.
        self._turn = threading.Lock()
        renew_after_fork(self, Database._leave_to_parent)

    def _leave_to_parent(self) -> None:
        self._engine.dispose(close=False)
        self._turn = threading.Lock()

    def close(self) -> None:
        self._engine.dispose()

    def error(self, fault: str, mend: str) -> StoreError:
        return StoreError(f"the store {self.location.shown} {fault}. {mend}")

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        """Sees the store as it stood at one moment, and holds up no writer."""
        with self._connected() as connection:
            connection.exec_driver_sql(
                "BEGIN"
                if self.is_sqlite
                else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY"
            )
            yield connection

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """Commits unless the block raises."""
        turn = self._turn
        queued = self.is_sqlite and turn.acquire(timeout=self.location.wait_seconds)
        try:
            with self._connected() as connection:
                if self.is_sqlite:
                    connection.exec_driver_sql("BEGIN IMMEDIATE")
                yield connection
                connection.commit()
        finally:
            if queued:
                turn.release()

    def log_ahead(self) -> None:
        """Put a SQLite file in WAL mode, where readers and the writer do not block each other."""
        give_up = time.monotonic() + self.location.wait_seconds
        with self._connected() as connection:
            while True:
                try:
                    connection.exec_driver_sql("PRAGMA journal_mode = WAL").all()
                    return
                except OperationalError as error:
                    # This statement does not always wait for a lock as others do.
                    busy = getattr(error.orig, "sqlite_errorcode", None) == sqlite3.SQLITE_BUSY
                    if not busy or time.monotonic() > give_up:
                        raise
                time.sleep(0.01)

    @contextmanager
    def _connected(self) -> Iterator[Connection]:
        path = self._read_only
        with (
            connections.open_files.in_use() if self.is_sqlite else nullcontext(),
            self.explained(),
            self._as_reader(path) if path else self._engine.connect() as connection,
        ):
            yield connection

    @contextmanager
    def _as_reader(self, path: Path) -> Iterator[Connection]:
        """One who may not write can share a writer's locks, and has none while there is no writer.

        So a read without them counts only if the file has stayed as it was.
        """
        before = _stamp(path)
        alone = not any(os.path.lexists(f"{path}-{part}") for part in ("wal", "journal"))
        engine = connections.read_only_engine(path, self.location.wait_seconds, immutable=alone)
        try:
            with engine.connect() as connection:
                yield connection
        finally:
            if alone and _stamp(path) != before:
                error = self.error("was written to while it was being read", "Try again.")
                raise OvertakenError(*error.args)

    @contextmanager
    def explained(self) -> Iterator[None]:
        try:
            yield
        except DBAPIError as error:
            cause = error.orig or error
            fault, mend = diagnosis(cause, sqlite=self.is_sqlite)
            detail = self.location.without_password(str(cause)).partition("\n")[0]
            raise self.error(f"{fault} ({detail[:300]})", mend) from None
        except PoolTimeoutError:
            raise self.error("has no free connection", "Try again, with fewer threads.") from None
        except DamageError as damage:
            raise self.error(f"{damage.fault}: {damage}", damage.mend) from None


def _stamp(path: Path) -> tuple[int, ...]:
    try:
        status = path.stat()
    except OSError:
        return ()
    return status.st_ino, status.st_size, status.st_mtime_ns
