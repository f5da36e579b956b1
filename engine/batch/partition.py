"""Records grouped by account, whatever their order, in memory that does not grow with the input."""

import io
import pickle
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain, groupby
from operator import itemgetter
from typing import TYPE_CHECKING, NamedTuple

from meterlaw.engine.formats.events.accounts import (
    Settled,
    owner_of_unnamed,
    settle_account,
    unnamed_problem,
)
from meterlaw.engine.formats.events.raw import RawEvent
from meterlaw.engine.formats.values.conventions import Conventions
from meterlaw.facts.errors import Problem, refusal

if TYPE_CHECKING:
    import sqlite3

# A file, and how it writes numbers and dates. Packed records give its place in a list.
Origin = tuple[str, Conventions]

RECORDS_IN_MEMORY = 200_000

# Each spill adds its accounts in the order in which they appeared, so the lowest rowid of an
# account tells when it first appeared. As a join, SQLite would take quadratic time.
_IN_ORDER = """
    SELECT account, records FROM pieces ORDER BY min(rowid) OVER (PARTITION BY account), rowid
"""
_STEPS_BETWEEN_SIGNAL_CHECKS = 100_000


class Packed(NamedTuple):
    """One account's records, in the order of the input and not yet validated."""

    name: str
    size: int
    records: bytes

    def settle(self, origins: Sequence[Origin]) -> Settled:
        return settle_account(self.name, self.unpacked(origins))

    def unpacked(self, origins: Sequence[Origin]) -> list[RawEvent]:
        stream, records = io.BytesIO(self.records), []
        for _ in range(self.size):
            origin, line, fields = pickle.load(stream)
            file, conventions = origins[origin]
            records.append(RawEvent(self.name, file, line, fields, conventions))
        return records


class Partition:
    """What does not fit in memory goes to a nameless SQLite file, which sorts on disk."""

    def __init__(self) -> None:
        self.records = 0
        # Of records that name no account, in an input that has several.
        self.problems: list[Problem] = []
        self._origins: dict[Origin, int] = {}
        self._held: dict[str, list[bytes]] = {}
        self._disk: sqlite3.Connection | None = None

    @property
    def origins(self) -> list[Origin]:
        return list(self._origins)

    def fill(self, found: Iterable[RawEvent]) -> None:
        records = iter(found)
        # Whose the unnamed records are is known only at a second name, or at the end.
        early: list[RawEvent] = []
        named: set[str] = set()
        for record in records:
            early.append(record)
            if record.account is not None:
                named.add(record.account)
                if len(named) > 1:
                    break
        owner = owner_of_unnamed(named)
        for record in chain(early, records):
            if account := record.account or owner:
                self.add(account, record)
            else:
                self.problems.append(unnamed_problem(record))

    def accounts(self) -> Iterator[Packed]:
        """In the order in which they first appeared."""
        if self._disk is None:
            for account, held in self._held.items():
                yield Packed(account, len(held), b"".join(held))
            return
        self._spill()
        with _temporary_space():
            for name, pieces in groupby(self._disk.execute(_IN_ORDER), itemgetter(0)):
                packed = [record for _, piece in pieces for record in pickle.loads(piece)]
                yield Packed(name.decode(errors="surrogatepass"), len(packed), b"".join(packed))

    def close(self) -> None:
        if self._disk is not None:
            self._disk.close()

    def add(self, account: str, record: RawEvent) -> None:
        origin = self._origins.setdefault((record.file, record.conventions), len(self._origins))
        packed = pickle.dumps((origin, record.line, record.fields))
        self._held.setdefault(account, []).append(packed)
        self.records += 1
        if self.records % RECORDS_IN_MEMORY == 0:
            self._spill()

    def _spill(self) -> None:
        with _temporary_space():
            self._disk = self._disk or _nameless_database()
            pieces = (
                (name.encode(errors="surrogatepass"), pickle.dumps(held))
                for name, held in self._held.items()
            )
            with self._disk:
                self._disk.executemany("INSERT INTO pieces VALUES (?, ?)", pieces)
        self._held = {}


def _nameless_database() -> "sqlite3.Connection":
    import sqlite3

    database = sqlite3.connect("")
    database.executescript(
        "PRAGMA journal_mode = OFF; PRAGMA temp_store = FILE; PRAGMA cache_size = -32000;"
        "CREATE TABLE pieces (account BLOB, records BLOB);"
    )
    # Python handles Ctrl-C only while it runs, and a long sort never leaves SQLite by itself.
    database.set_progress_handler(lambda: 0, _STEPS_BETWEEN_SIGNAL_CHECKS)
    return database


@contextmanager
def _temporary_space() -> Iterator[None]:
    import sqlite3

    try:
        yield
    except sqlite3.OperationalError as error:
        if error.sqlite_errorcode == sqlite3.SQLITE_INTERRUPT:
            raise KeyboardInterrupt from None
        mend = "Set TMPDIR to a folder with room for five times the input."
        raise refusal(None, f"the input cannot be sorted on disk: {error}", mend) from None
