"""An open store. Threads may share one."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from datetime import date
from typing import Self

from sqlalchemy import Connection, select

from meterlaw.engine.formats.source import Source
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.step import step
from meterlaw.engine.result import Result
from meterlaw.engine.store import additions, archive, formats, inbox, outbox, rows, tables
from meterlaw.engine.store.batch import Batch, Spread
from meterlaw.engine.store.chain import Entry, Head
from meterlaw.engine.store.database import Database
from meterlaw.engine.store.errors import DamageError
from meterlaw.engine.store.location import locate
from meterlaw.engine.store.lookup import Fields, Finder, outcomes_after, outcomes_of
from meterlaw.engine.store.recent import RecentStates
from meterlaw.facts.conclusions import OpenReview
from meterlaw.facts.errors import Problem
from meterlaw.facts.events import Event
from meterlaw.facts.state import AccountState


class Store:
    def __init__(self, url: str | os.PathLike[str], *, create: bool) -> None:
        location = locate(url)
        self.database = Database(location, may_write=create or location.writable)
        self._recent = RecentStates()
        try:
            formats.prepare(self.database, create=create)
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_error: object) -> None:
        self.close()

    def close(self) -> None:
        self.database.close()

    def apply(self, event: Event, book: PriceBook, *, dry_run: bool = False) -> Result:
        """One event, which has its account and id, in one transaction."""
        account = str(event.account)
        additions.refuse_unstorable("account", account)
        with self._account(account, locked=not dry_run) as (connection, head, opened):
            return self._apply(connection, head, opened, event, book, dry_run=dry_run)

    def apply_accepted(self, accepted: inbox.Accepted, event: Event, book: PriceBook) -> None:
        """The event leaves the inbox in the transaction that applies it, if it is still there."""
        with self._account(accepted.account) as (connection, head, opened):
            if inbox.take(connection, accepted.ticket):
                self._apply(connection, head, opened, event, book)
            else:
                connection.rollback()

    def apply_chosen(
        self, account: str, choose: Callable[[AccountState], Event | None], book: PriceBook
    ) -> Result | None:
        """An event chosen under the account's lock, unless an accepted one is waiting its turn."""
        with self._account(account) as (connection, head, opened):
            clear = not inbox.waiting(connection, account, 1)
            if clear and opened.state and (event := choose(opened.state)):
                return self._apply(connection, head, opened, event, book)
            connection.rollback()
            return None

    @contextmanager
    def _account(
        self, account: str, *, locked: bool = True
    ) -> Iterator[tuple[Connection, Head, archive.Opened]]:
        with (
            self.database.writing() if locked else self.database.reading() as connection,
            archive.read_through(connection),
        ):
            if locked:
                rows.lock(connection, [account])
            (head,) = rows.heads(connection, [account])
            yield connection, head, self._recent.get(head) or archive.open_state(connection, head)

    def _apply(
        self,
        connection: Connection,
        head: Head,
        opened: archive.Opened,
        event: Event,
        book: PriceBook,
        *,
        dry_run: bool = False,
    ) -> Result:
        done = step(opened.state, event, book)
        if done.duplicate:
            first = _first_entry(connection, head.account, str(event.id))
            return Result(done, outcomes_of(first), lambda: first.trace_json)
        additions.refuse_unstorable("id", str(event.id))
        if not dry_run:
            kept, text = archive.put_away(connection, opened, done.state, done.tariff.version)
            addition = additions.Addition(head, [], [])
            addition.add(done, book.version)
            addition = addition.to(done.state, text)
            rows.record_prices(connection, book)
            additions.write(connection, [addition])
            self._recent.keep(addition.head, kept)
        return Result(done, done.rows, done.trace_json)

    def apply_all(
        self,
        sources: Iterable[Source],
        *,
        dry_run: bool = False,
        skip: Callable[[Problem], None] | None = None,
        spread: Spread | None = None,
    ) -> Iterator[Entry]:
        """Store all the new events, or none. Their entries are given after the commit.

        With `skip`, an account that is refused is reported to it and left out, and the rest stored.
        """
        return Batch(self.database, skip, spread).run(sources, dry_run=dry_run)

    def accounts(self) -> list[str]:
        """In the order in which they were opened."""
        with self.database.reading() as connection:
            return rows.account_names(connection)

    def each_account(self) -> Iterator[str]:
        """As `accounts`, in memory that does not grow with their number."""
        number = 0
        while True:
            with self.database.reading() as connection:
                page = rows.openings_after(connection, number)
                names = [name for _, name in page] or rows.never_opened(connection)
            yield from names
            if not page:
                return
            number = page[-1][0]

    def some_accounts(self, most: int) -> list[str]:
        with self.database.reading() as connection:
            return list(connection.scalars(select(tables.accounts.c.account).limit(most)))

    def entries(self, account: str) -> list[Entry]:
        """An account's whole log, oldest first. One that was altered is an error."""
        with self.database.reading() as connection:
            return rows.checked_log(connection, *rows.heads(connection, [account]))

    def outcome(self, outcome_id: str) -> Fields | None:
        with self.database.reading() as connection:
            return Finder(connection).find(outcome_id)

    def outcomes(self, account: str, after: str | None, limit: int) -> list[Fields]:
        """Oldest first, from the one that follows the outcome with the id `after`."""
        with self.database.reading() as connection:
            return outcomes_after(connection, account, after, limit)

    def holds(self, account: str, event_id: str | None = None) -> bool:
        """Whether the account, or that event of it, is stored."""
        with self.database.reading() as connection:
            if event_id is None or not rows.storable(event_id):
                return event_id is None and rows.heads(connection, [account])[0].length > 0
            return rows.storable(account) and bool(rows.entry_of(connection, account, event_id))

    def prices(self, version: str) -> PriceBook:
        with self.database.reading() as connection:
            return rows.recorded_prices(connection, version)

    def any_prices_illustrative(self) -> bool:
        with self.database.reading() as connection:
            versions = connection.scalars(select(tables.prices.c.version)).all()
            return any(rows.recorded_prices(connection, each).illustrative for each in versions)

    def state(self, account: str) -> AccountState | None:
        with self.database.reading() as connection:
            return archive.whole_heads(connection, [account])[0].load()

    def ticks_due(self, day: date) -> dict[str, date]:
        columns = tables.accounts.c
        due = select(columns.account, columns.next_tick).where(columns.next_tick <= day)
        with self.database.reading() as connection:
            return {row[0]: row[1] for row in connection.execute(due)}

    def open_reviews(self) -> list[Fields]:
        """The `review` decisions that nobody has answered."""
        columns = tables.accounts.c
        waiting = select(columns.account).where(columns.open_reviews > 0)
        ids: list[object] = []
        with self.database.reading() as connection:
            for names in rows.in_groups(sorted(connection.scalars(waiting))):
                states = (head.load() for head in archive.whole_heads(connection, names))
                ids += (key for state in states if state for key in state.history[OpenReview])
            return Finder(connection).all_of(ids)

    def accounts_with_undelivered(self) -> list[str]:
        with self.database.reading() as connection:
            return outbox.waiting_accounts(connection)

    def undelivered(self, account: str | None, limit: int | None) -> list[Fields]:
        with self.database.reading() as connection:
            return outbox.undelivered(connection, account, limit)

    def acknowledge(self, outcome_ids: Iterable[str]) -> None:
        with self.database.writing() as connection:
            outbox.acknowledge(connection, outcome_ids)


def _first_entry(connection: Connection, account: str, event_id: str) -> Entry:
    if (entry := rows.entry_of(connection, account, event_id)) is None:
        raise DamageError(f"the entry of event {event_id} of account {account} was removed")
    return entry
