"""Check each account's chain, and replay its events at the prices that were recorded."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, partial

from msgspec import DecodeError, json
from sqlalchemy import Connection, select

from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.inference.step import load_state, step
from meterlaw.engine.store import rows, tables
from meterlaw.engine.store.chain import Entry, Head
from meterlaw.engine.store.database import Database
from meterlaw.engine.store.errors import DamageError
from meterlaw.engine.store.lookup import Fields, outcomes_of
from meterlaw.facts.errors import InputError
from meterlaw.facts.state import AccountState

# An account's length and last hash, as they once stood.
Anchor = tuple[int, str]

# What a later ruleset may change while the result stays the same.
_WORDING = ("text", "rule")


@dataclass
class Verification:
    # The first fault of each account that has one, and those of the store as a whole.
    faults: list[str] = field(default_factory=list)
    anchors: dict[str, Anchor] = field(default_factory=dict)
    entries: int = 0
    under_other_rules: int = 0


def verify(
    database: Database, anchors: Mapping[str, Anchor], *, replay: bool = True
) -> Verification:
    """One snapshot is read throughout, so that writers may go on."""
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

    def account(self, account: str, anchor: Anchor | None) -> None:
        """Raises the first fault."""
        log = rows.log(self._connection, account) if rows.storable(account) else []
        state, others = None, self._found.under_other_rules
        for entry in _chained(log):
            if anchor and anchor[0] == entry.position and anchor[1] != entry.hash:
                raise DamageError(f"{_named(entry)}, or one before it, differs from the saved head")
            try:
                state = self._replayed(state, entry)
            except DamageError as fault:
                raise DamageError(f"{_named(entry)}: {fault}") from None
            self._found.entries += 1
        (head,) = rows.heads(self._connection, [account])
        _check_end(log, head, anchor)
        if state and others == self._found.under_other_rules:
            _check_state(head, state)
        self._check_outbox(account, log)
        self._found.anchors[account] = (head.length, head.last_hash)

    def _replayed(self, state: AccountState | None, entry: Entry) -> AccountState | None:
        book = self._prices(entry.prices_version)
        if not self._replay:
            return None
        try:
            done = step(state, parse_event(json.decode(entry.event)), book)
        except DecodeError:
            raise DamageError("its event is not JSON") from None
        except InputError as error:
            raise DamageError(f"it is now refused: {error.problems[0]}") from None
        now = Entry.of_step(done, book.version, entry.position, entry.previous_hash)
        same_rules = now.ruleset_version == entry.ruleset_version
        self._found.under_other_rules += not same_rules
        if now.hash == entry.hash:
            return done.state
        ignored = () if same_rules else _WORDING
        if difference := _difference(outcomes_of(entry), outcomes_of(now), ignored):
            versions = f" (ruleset {entry.ruleset_version} then, {now.ruleset_version} now)"
            raise DamageError(
                f"it now gives another result: {difference}{versions * (not same_rules)}"
            )
        if same_rules:
            raise DamageError("it now gives another trace")
        return done.state

    def _check_outbox(self, account: str, log: list[Entry]) -> None:
        columns = tables.outbox.c
        issued = {each["id"] for entry in log for each in outcomes_of(entry)}
        waiting = select(columns.outcome_id).where(columns.account == account)
        if strays := set(self._connection.scalars(waiting)) - issued:
            raise DamageError(f"the outbox holds {min(map(str, strays))}, and the log does not")


def _named(entry: Entry) -> str:
    return f"entry {entry.position} (event {entry.event_id})"


def _chained(log: list[Entry]) -> Iterator[Entry]:
    previous = None
    for position, entry in enumerate(log, 1):
        if not entry.intact:
            raise DamageError(f"{_named(entry)} was altered")
        if entry.position != position:
            raise DamageError(f"entry {position} was removed, before {_named(entry)}")
        if entry.previous_hash != (previous.hash if previous else ""):
            raise DamageError(f"{_named(previous or entry)} was altered, and its hash made anew")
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
        raise DamageError(f"its state was put back to before {_named(log[head.length])}")
    if head.last_hash != log[-1].hash:
        raise DamageError(f"{_named(log[-1])} was altered, and its hash made anew")
    head.state_json()


def _check_state(head: Head, replayed: AccountState) -> None:
    if head.load() != load_state(replayed.to_json()):
        raise DamageError("its state is not the one that its events lead to")


def _difference(stored: list[Fields], now: list[Fields], ignored: tuple[str, ...]) -> str | None:
    """Outcomes are paired by id: the order in which rules fire is no part of the result."""
    before, after = ({each["id"]: each for each in side} for side in (stored, now))
    for outcome_id in {**before, **after}:
        if outcome_id not in after:
            return f"{outcome_id} is no longer given"
        if outcome_id not in before:
            return f"{outcome_id} is given now, and was not then"
        old, new = before[outcome_id], after[outcome_id]
        for name in {**old, **new}:
            if name not in ignored and old.get(name) != new.get(name):
                if name == "text":
                    return f"the text of {outcome_id} differs"
                was, is_now = old.get(name, "none"), new.get(name, "none")
                return f"the {name} of {outcome_id} was {was}, and is now {is_now}"
    return None
