"""Check each account's chain, and replay its events at the prices that were recorded."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, partial

from sqlalchemy import Connection, select

from meterlaw.engine.inference.step import load_state
from meterlaw.engine.store import archive, rows, tables
from meterlaw.engine.store.chain import Entry, Head
from meterlaw.engine.store.database import Database
from meterlaw.engine.store.errors import DamageError, OvertakenError
from meterlaw.engine.store.lookup import outcomes_of
from meterlaw.engine.store.replaying import EarlierResult, Replay, named
from meterlaw.facts.state import AccountState

# An account's length and last hash, as they once stood.
Anchor = tuple[int, str]

_ATTEMPTS = 3


@dataclass
class Verification:
    # The first fault of each account that has one, and those of the store as a whole.
    faults: list[str] = field(default_factory=list)
    earlier_results: list[EarlierResult] = field(default_factory=list)
    anchors: dict[str, Anchor] = field(default_factory=dict)
    entries: int = 0
    under_other_rules: int = 0


def verify(
    database: Database, anchors: Mapping[str, Anchor], *, replay: bool = True
) -> Verification:
    """One snapshot is read throughout, so that writers may go on."""
    for _ in range(_ATTEMPTS - 1):
        with suppress(OvertakenError):
            return _verified(database, anchors, replay)
    return _verified(database, anchors, replay)


def _verified(database: Database, anchors: Mapping[str, Anchor], replay: bool) -> Verification:
    found = Verification()
    with database.reading() as connection:
        if database.is_sqlite:
            reported = connection.exec_driver_sql("PRAGMA integrity_check(1)").scalar()
            if reported != "ok":
                found.faults.append(f"the file is damaged: {' '.join(str(reported).split())}")
        checker = _Checker(connection, found, replay)
        logged = connection.scalars(select(tables.entries.c.account).distinct()).all()
        for account in dict.fromkeys([*rows.account_names(connection), *logged, *anchors]):
            try:
                checker.account(str(account), anchors.get(account))
            except DamageError as fault:
                found.faults.append(f"account {account}: {fault}")
    return found


class _Checker:
    def __init__(self, connection: Connection, found: Verification, replay: bool) -> None:
        self._connection = connection
        self._found = found
        self._replay = replay
        self._prices = cache(partial(rows.recorded_prices, connection))
        first = select(tables.first_rulesets.c.version)
        self._first_rulesets = cache(lambda: set(connection.scalars(first)))

    def account(self, account: str, anchor: Anchor | None) -> None:
        """Raises the first fault."""
        log = rows.log(self._connection, account) if rows.storable(account) else []
        replay = Replay(log, self._first_rulesets)
        for entry in _chained(log):
            if anchor and anchor[0] == entry.position and anchor[1] != entry.hash:
                raise DamageError(f"{named(entry)}, or one before it, differs from the saved head")
            try:
                book = self._prices(entry.prices_version)
                if self._replay:
                    replay.check(entry, book)
            except DamageError as fault:
                raise DamageError(f"{named(entry)}: {fault}") from None
            self._found.entries += 1
        (head,) = rows.heads(self._connection, [account])
        _check_end(log, head, anchor)
        if replay.state:
            _check_state(archive.whole_head(self._connection, head), replay.state)
        else:
            archive.check_pages(self._connection, head)
        self._check_outbox(account, log)
        self._found.anchors[account] = (head.length, head.last_hash)
        self._found.earlier_results += replay.earlier_results
        self._found.under_other_rules += replay.under_other_rules

    def _check_outbox(self, account: str, log: list[Entry]) -> None:
        columns = tables.outbox.c
        issued = {each["id"] for entry in log for each in outcomes_of(entry)}
        waiting = select(columns.outcome_id).where(columns.account == account)
        if strays := set(self._connection.scalars(waiting)) - issued:
            raise DamageError(f"the outbox holds {min(map(str, strays))}, and the log does not")


def _chained(log: list[Entry]) -> Iterator[Entry]:
    previous = None
    for position, entry in enumerate(log, 1):
        if not entry.intact:
            raise DamageError(f"{named(entry)} was altered")
        if entry.position != position:
            raise DamageError(f"entry {position} was removed, before {named(entry)}")
        if entry.previous_hash != (previous.hash if previous else ""):
            raise DamageError(f"{named(previous or entry)} was altered, and its hash made anew")
        yield entry
        previous = entry


def _check_end(log: list[Entry], head: Head, anchor: Anchor | None) -> None:
    if log and head == Head(head.account):
        raise DamageError("its state was removed")
    if head.seal:
        head.state_json()
    if len(log) < max(head.length, anchor[0] if anchor else 1):
        raise DamageError(f"entry {len(log) + 1} was removed, with any that followed it")
    if len(log) > head.length:
        raise DamageError(f"its state was put back to before {named(log[head.length])}")
    if head.last_hash != log[-1].hash:
        raise DamageError(f"{named(log[-1])} was altered, and its hash made anew")
    head.state_json()


def _check_state(head: Head, replayed: AccountState) -> None:
    if head.load() != load_state(replayed.to_json()):
        raise DamageError("its state is not the one that its events lead to")
