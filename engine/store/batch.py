"""A file run: draft every account with no lock held, then write them all in one transaction."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from typing import Any, NamedTuple

from sqlalchemy import Connection

from meterlaw.engine.formats.source import Located, Source
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.replay import batched
from meterlaw.engine.store import additions, archive, rows
from meterlaw.engine.store.chain import Entry, Head
from meterlaw.engine.store.database import Database
from meterlaw.engine.store.drafts import Draft, drafts_of, drafts_of_task, located, packed_task
from meterlaw.engine.store.spool import Spool
from meterlaw.facts.errors import InputError, Problem

# Calls a function on each tuple of arguments, anywhere, and gives the results in order.
Spread = Callable[[Callable[..., Any], Iterable[tuple[bytes, ...]]], Iterator[Any]]

_EVENTS_AT_ONCE = 2000


class _Terms(NamedTuple):
    book: PriceBook
    pays_on_time: bool


class Batch:
    def __init__(
        self, database: Database, skip: Callable[[Problem], None] | None, spread: Spread | None
    ) -> None:
        self._database = database
        self._spread = spread
        self._problems: list[Problem] = []
        self._refuse = skip or self._problems.append
        self._spool = Spool()
        # Each source's terms, and the places of its drafts in the spool.
        self._sources: list[tuple[_Terms, list[int]]] = []
        # By account: the stored hash that its first draft follows, and the place of its last.
        self._drafted: dict[str, tuple[str, int]] = {}

    def run(self, sources: Iterable[Source], *, dry_run: bool) -> Iterator[Entry]:
        try:
            with self._database.explained():
                for source in sources:
                    self._draft(source)
            self._raise_problems()
            if self._drafted and not dry_run:
                with self._database.writing() as connection:
                    self._write(connection)
        except BaseException:
            self._spool.close()
            raise
        return self._entries()

    def _draft(self, source: Source) -> None:
        if source.prices is None:
            raise InputError(*self._problems, *source.problems)
        terms = _Terms(source.prices, source.pays_on_time)
        places: list[int] = []
        self._sources.append((terms, places))
        for draft in self._drafts(source.accounts, terms):
            for problem in draft.problems:
                self._refuse(problem)
            if draft.addition.entries:
                places.append(self._spool.add(draft))
                account = draft.addition.head.account
                follows, _ = self._drafted.get(account, (draft.follows, 0))
                self._drafted[account] = (follows, places[-1])
        for problem in source.problems:  # a reader may find some only as it is read
            if problem.account is None:
                self._problems.append(problem)
            else:
                self._refuse(problem)

    def _drafts(self, accounts: Iterable[list[Located]], terms: _Terms) -> Iterator[Draft]:
        groups = map(self._with_heads, batched(filter(None, accounts), len, _EVENTS_AT_ONCE))
        if self._spread is None:
            return (draft for group in groups for draft in drafts_of(group, *terms))
        prices = terms.book.to_json()
        tasks = ((prices, packed_task(terms.pays_on_time, group)) for group in groups)
        return (draft for drafts in self._spread(drafts_of_task, tasks) for draft in drafts)

    def _with_heads(self, group: list[list[Located]]) -> list[tuple[Head, list[Located]]]:
        with self._database.reading() as connection:
            names = [str(events[0].event.account) for events in group]
            heads = archive.whole_heads(connection, names)
            for place, head in enumerate(heads):
                if head.account in self._drafted:  # by an earlier source of this run
                    heads[place] = self._spool.read(self._drafted[head.account][1]).addition.head
        return list(zip(heads, group, strict=True))

    def _write(self, connection: Connection) -> None:
        rows.lock(connection, self._drafted)
        books = {terms.book.version: terms.book for terms, places in self._sources if places}
        for version in sorted(books):
            rows.record_prices(connection, books[version])
        overtaken = self._overtaken(connection)
        for terms, places in self._sources:
            waiting, events = [], 0
            for number, place in enumerate(places):
                draft = self._spool.read(place)
                if (account := draft.addition.head.account) in overtaken:
                    (head,) = archive.whole_heads(connection, [account])
                    (draft,) = drafts_of([(head, located(draft.events))], *terms)
                    places[number] = self._spool.add(draft)
                    for problem in draft.problems:
                        self._refuse(problem)
                waiting.append(draft.addition)
                events += len(draft.addition.entries)
                if events >= _EVENTS_AT_ONCE:
                    _write_whole(connection, waiting)
                    waiting, events = [], 0
            _write_whole(connection, waiting)
        self._raise_problems()

    def _overtaken(self, connection: Connection) -> set[str]:
        """The accounts to which another writer has added since they were drafted."""
        found: set[str] = set()
        for names in rows.in_groups(self._drafted):
            stored = rows.last_hashes(connection, names)
            found.update(name for name in names if stored.get(name, "") != self._drafted[name][0])
        return found

    def _raise_problems(self) -> None:
        if self._problems:
            raise InputError(*self._problems)

    def _entries(self) -> Iterator[Entry]:
        with closing(self._spool):
            for _, places in self._sources:
                for place in places:
                    yield from self._spool.read(place).addition.entries


def _write_whole(connection: Connection, waiting: list[additions.Addition]) -> None:
    archive.clear(connection, [each.head.account for each in waiting if each.entries])
    additions.write(connection, waiting)
