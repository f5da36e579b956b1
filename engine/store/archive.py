"""An account's old history, in pages that are written once and read only when a rule needs them.

So one event reads and writes as much in an account's twentieth year as in its second. A file run
works on whole states, and takes its accounts' pages back into them.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

import zstandard
from msgspec import Raw, Struct, json
from msgspec.structs import replace
from sqlalchemy import Connection, bindparam, select

from meterlaw.engine.inference.registry import find_tariff
from meterlaw.engine.store import rows
from meterlaw.engine.store.chain import Head, digest, expanded, packed, state_of
from meterlaw.engine.store.errors import DamageError
from meterlaw.engine.store.lazy_table import Contents, LazyTable, Older, Shelf, mark
from meterlaw.engine.store.tables import archive
from meterlaw.facts.base import Entry
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.state import AccountState

# As far as an ordinary event looks back: over a year of bills, and a few of anything else.
_BILLS_AT_HAND, _OTHERS_AT_HAND = 14, 4
_SMALLEST_PAGE = 8

# The table of the events applied. No class of entry can have this name.
_APPLIED = "applied events"
# How a stored state begins if a part of it is archived.
_BEGINNING = b'{"archive":'
_FIRST_FORMAT = b'{"format":1,'

_OF_KIND = (archive.c.account == bindparam("owner"), archive.c.kind == bindparam("of"))
_PAGES = select(archive.c.content).where(*_OF_KIND).order_by(archive.c.page)

_connection: ContextVar[Connection] = ContextVar("connection")


class _Index(Struct):
    # Other rules may give entries other keys, and cannot go by these shelves' marks.
    ruleset: str
    shelves: dict[str, Shelf]


class _Indexed(Struct):
    archive: _Index


class Opened(NamedTuple):
    state: AccountState | None
    # The tables that have pages in the archive.
    archived: frozenset[str] = frozenset()


@contextmanager
def read_through(connection: Connection) -> Iterator[None]:
    """A state from `open_state` may be used only here, in the transaction that read its head."""
    token = _connection.set(connection)
    try:
        yield
    finally:
        _connection.reset(token)


def open_state(connection: Connection, head: Head) -> Opened:
    if not (head.length or head.seal):
        return Opened(None)
    text = head.state_json()
    if text.startswith(_FIRST_FORMAT):
        return Opened(_upgraded(connection, head))
    if not text.startswith(_BEGINNING):
        return Opened(state_of(head.account, text))
    index = json.decode(text, type=_Indexed).archive
    state, archived = state_of(head.account, text), frozenset(index.shelves)
    if index.ruleset != find_tariff(state.tariff).version:
        return Opened(state_of(head.account, _whole(connection, head.account, text)), archived)

    def lazy(kind: type[Entry] | None, recent: Any) -> Any:
        if (shelf := index.shelves.get(_name(kind))) is None:
            return recent
        return LazyTable(Older(shelf, partial(_contents, head.account, kind)), recent)

    history = {kind: lazy(kind, table) for kind, table in state.history.items()}
    return Opened(replace(state, history=history, applied=lazy(None, state.applied)), archived)


def put_away(
    connection: Connection, before: Opened, state: AccountState, ruleset: str
) -> tuple[Opened, bytes]:
    """Archive what has grown old. Gives the state as it then is, and the text for its head."""
    shelves: dict[str, Shelf] = {}
    tables: dict[Any, Any] = {None: state.applied, **state.history}
    at_hand: dict[Any, Any] = {}
    for kind, table in tables.items():
        name = _name(kind)
        older, recent = (table.older, table.recent) if type(table) is LazyTable else (None, table)
        if older is None and name in before.archived:
            connection.execute(
                archive.delete().where(*_OF_KIND), {"owner": state.account, "of": name}
            )
        aged = len(recent) - (_BILLS_AT_HAND if kind is BillRecord else _OTHERS_AT_HAND)
        if aged >= _SMALLEST_PAGE:
            items = iter(recent.items())
            page, recent = dict(islice(items, aged)), dict(items)
            older = _with_page(connection, state.account, kind, older, page)
        if older:
            shelves[name] = older.shelf
        tables[kind], at_hand[kind] = LazyTable(older, recent) if older else recent, recent
    text = replace(state, applied=at_hand.pop(None), history=at_hand).to_json()
    if shelves:
        text = b"%s%s,%s" % (_BEGINNING, json.encode(_Index(ruleset, shelves)), text[1:])
    kept = replace(state, applied=tables.pop(None), history=tables)
    return Opened(kept, frozenset(shelves)), text


def whole_heads(connection: Connection, names: Sequence[str]) -> list[Head]:
    """Each as it would be with nothing archived, and in the present format."""
    return [whole_head(connection, head) for head in rows.heads(connection, names)]


def whole_head(connection: Connection, head: Head) -> Head:
    text = head.state_json() if head.length or head.seal else b""
    if text.startswith(_BEGINNING):
        return head.holding(_whole(connection, head.account, text))
    if text.startswith(_FIRST_FORMAT):
        return head.holding(_upgraded(connection, head).to_json())
    return head


def check_pages(connection: Connection, head: Head) -> None:
    if (text := head.state_json()).startswith(_BEGINNING):
        _whole(connection, head.account, text)


def clear(connection: Connection, names: Sequence[str]) -> None:
    """For accounts that are about to get whole heads."""
    for group in rows.in_groups(names):
        connection.execute(archive.delete().where(archive.c.account.in_(group)))


def _upgraded(connection: Connection, head: Head) -> AccountState:
    """What the first release left out of a state is in its log. It is stored at the next write."""
    return state_of(head.account, head.state_json(), rows.checked_log(connection, head))


def _name(kind: type[Entry] | None) -> str:
    return kind.__name__ if kind else _APPLIED


def _with_page(
    connection: Connection,
    account: str,
    kind: type[Entry] | None,
    older: Older | None,
    page: Contents,
) -> Older:
    shelf, known = (older.shelf, older.known) if older else (Shelf(), None)
    text = json.encode(list(page.values()) if kind else page)
    row = {"account": account, "kind": _name(kind), "page": shelf.pages, "content": packed(text)}
    connection.execute(archive.insert(), row)
    marks = shelf.marks + "".join(map(mark, page))
    shelf = Shelf(shelf.count + len(page), shelf.pages + 1, digest(shelf.digest, text), marks)
    return Older(shelf, partial(_contents, account, kind), known and {**known, **page})


def _contents(account: str, kind: type[Entry] | None, shelf: Shelf) -> Contents:
    text = _joined(_pages(_connection.get(), account, _name(kind), shelf))
    if kind is None:
        return json.decode(text)  # type: ignore[no-any-return]
    entries: list[Entry] = json.decode(text, type=list[kind])  # type: ignore[valid-type]
    return {entry.key: entry for entry in entries}


def _pages(connection: Connection, account: str, name: str, shelf: Shelf) -> list[bytes]:
    chained = ""
    try:
        pages = list(map(expanded, connection.scalars(_PAGES, {"owner": account, "of": name})))
    except (zstandard.ZstdError, TypeError):
        pages = []
    for page in pages:
        chained = digest(chained, page)
    if chained != shelf.digest:
        raise DamageError(f"the archived state of account {account} was altered")
    return pages


def _joined(parts: Sequence[bytes]) -> bytes:
    """JSON arrays as one, or objects as one."""
    inside = b",".join([part[1:-1] for part in parts if len(part) > 2])
    return parts[0][:1] + inside + parts[0][-1:]


def _whole(connection: Connection, account: str, text: bytes) -> bytes:
    """No entry is decoded, so this needs none of the tariff's classes."""
    state = json.decode(text, type=dict[str, Raw])
    shelves: Mapping[str, Shelf] = json.decode(state.pop("archive"), type=_Index).shelves
    history = json.decode(state["history"], type=dict[str, Raw])
    for name, shelf in shelves.items():
        holder, key = (state, "applied") if name == _APPLIED else (history, name)
        holder[key] = Raw(_joined([*_pages(connection, account, name, shelf), bytes(holder[key])]))
    return json.encode({**state, "history": history})
