"""How each database is connected to. What a guarantee rests on is set here, never inherited."""

import math
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from typing import Any
from weakref import WeakSet

from sqlalchemy import URL, Engine, NullPool, create_engine, event

from meterlaw.engine.process.forks import around_fork
from meterlaw.engine.store.location import Location

# Without these, libpq waits for many minutes on a server that has gone silent.
_LIBPQ_DEFAULTS = {
    "keepalives_idle": "10",
    "keepalives_interval": "5",
    "keepalives_count": "4",
    "tcp_user_timeout": "30000",
    "application_name": "meterlaw",
}
_LONGEST_CONNECT_SECONDS = 10
# A workflow may use two for each account that has its turn.
_IDLE_CONNECTIONS, _MOST_CONNECTIONS = 8, 24
_FORK_WAIT_SECONDS = 5

# Every other value waits for the disk already, and some for a standby too.
_DURABLE_COMMITS = (
    "SELECT set_config('synchronous_commit', 'on', false) "
    "WHERE current_setting('synchronous_commit') = 'off'"
)


def sqlite_engine(location: Location) -> Engine:
    engine = create_engine(
        location.url,
        # The driver would begin a transaction only at the first write, after the state was read.
        connect_args={"isolation_level": None, "timeout": location.wait_seconds},
        max_overflow=-1,
    )

    @event.listens_for(engine, "connect")
    def configure(connection: Any, _record: Any) -> None:
        connection.execute("PRAGMA synchronous = FULL")

    open_files.engines.add(engine)
    return engine


def read_only_engine(path: Path, wait_seconds: float, *, immutable: bool) -> Engine:
    """An immutable file is read with no lock, and nothing is made beside it."""
    query = {"uri": "true", "mode": "ro", "immutable": str(int(immutable))}
    return create_engine(
        URL.create("sqlite", database=path.as_uri(), query=query),
        connect_args={"isolation_level": None, "timeout": wait_seconds},
        poolclass=NullPool,
    )


def postgres_engine(location: Location) -> Engine:
    connect_seconds = math.ceil(min(location.wait_seconds, _LONGEST_CONNECT_SECONDS))
    defaults = {**_LIBPQ_DEFAULTS, "connect_timeout": str(connect_seconds)}
    defaults = {name: value for name, value in defaults.items() if name not in location.url.query}
    engine = create_engine(
        location.url,
        connect_args={**defaults, **location.driver_options, "client_encoding": "utf8"},
        # A writer must see what was committed while it waited for an account's lock.
        isolation_level="READ COMMITTED",
        pool_pre_ping=True,
        pool_size=_IDLE_CONNECTIONS,
        max_overflow=_MOST_CONNECTIONS - _IDLE_CONNECTIONS,
        pool_timeout=location.wait_seconds,
    )

    @event.listens_for(engine, "connect")
    def configure(connection: Any, _record: Any) -> None:
        connection.execute(f"SET lock_timeout = {math.ceil(location.wait_seconds * 1000)}")
        connection.execute(_DURABLE_COMMITS)
        connection.commit()

    return engine


class _OpenFiles:
    """SQLite's connections are closed for a fork: a child would believe that it has their locks."""

    def __init__(self) -> None:
        self.engines: WeakSet[Engine] = WeakSet()
        self.reset()

    def reset(self) -> None:
        self._changed = threading.Condition()
        self._users = self._forks = 0

    @contextmanager
    def in_use(self) -> Iterator[None]:
        changed, process = self._changed, os.getpid()
        with changed:
            while self._forks:
                changed.wait()
            self._users += 1
        try:
            yield
        finally:
            if process == os.getpid():
                with changed:
                    self._users -= 1
                    changed.notify_all()

    def close(self) -> None:
        with self._changed:
            self._forks += 1
            self._changed.wait_for(lambda: not self._users, _FORK_WAIT_SECONDS)
        for engine in list(self.engines):
            engine.dispose()

    def reopen(self) -> None:
        with self._changed:
            self._forks -= 1
            self._changed.notify_all()


open_files = _OpenFiles()
# Hooks run in reverse, so the matcher's comes after this one: a transaction needs it to finish.
import_module("meterlaw.engine.inference.matcher")
around_fork(open_files.close, open_files.reopen, open_files.reset)
