"""The right to deliver an account's outcomes, which one process has at a time and a crash frees."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from zlib import crc32

from sqlalchemy import text

from meterlaw.engine.store.database import Database

# The table's own number tells apart two stores in one database.
_TRY = text("SELECT pg_try_advisory_xact_lock('meterlaw_outbox'::regclass::oid::int, :key)")


class Claims:
    """It does not keep one process's threads apart."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._file: int | None = None
        if path := database.location.path:
            beside = f"{os.path.realpath(path)}.delivery"
            self._file = os.open(beside, os.O_CREAT | os.O_RDWR, 0o600)

    def close(self) -> None:
        if self._file is not None:
            os.close(self._file)

    @contextmanager
    def of(self, account: str) -> Iterator[bool]:
        """False, at once, where another process has it."""
        key = crc32(account.encode()) >> 1
        if self._file is None:
            with self._database.writing() as connection:
                yield bool(connection.scalar(_TRY, {"key": key}))
        elif sys.platform == "win32":
            yield True
        else:
            import fcntl

            try:
                fcntl.lockf(self._file, fcntl.LOCK_EX | fcntl.LOCK_NB, 1, key)
            except (BlockingIOError, PermissionError):
                held = False
            else:
                held = True
            try:
                yield held
            finally:
                fcntl.lockf(self._file, fcntl.LOCK_UN, 1, key)
