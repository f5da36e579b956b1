"""The statements that read and write accounts, entries and prices."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from hashlib import sha256
from importlib import import_module
from itertools import islice
from typing import Any, TypeVar

from msgspec.structs import asdict
from sqlalchemy import Connection, Table, bindparam, false, select

from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.store.chain import Entry, Head
from meterlaw.engine.store.errors import DamageError
from meterlaw.engine.store.tables import accounts, entries, prices

_T = TypeVar("_T")

AT_ONCE = 500

ENTRIES = select(*(entries.c[name] for name in Entry.__struct_fields__))
_NAMED = accounts.c.account.in_(bindparam("names", expanding=True))
_HEADS = select(*(accounts.c[name] for name in Head.__struct_fields__)).where(_NAMED)
_LAST_HASHES = select(accounts.c.account, accounts.c.last_hash).where(_NAMED)
_RECORDED = select(prices.c.version).where(prices.c.version == bindparam("version"))
_OF_ACCOUNT = ENTRIES.where(entries.c.account == bindparam("account"))
_LOG = _OF_ACCOUNT.order_by(entries.c.position)
_OF_EVENT = _OF_ACCOUNT.where(entries.c.event_id == bindparam("event_id"))


def in_groups(items: Iterable[_T], size: int = AT_ONCE) -> Iterator[list[_T]]:
    rest = iter(items)
    while group := list(islice(rest, size)):
        yield group


def storable(name: str) -> bool:
    """PostgreSQL's text holds no NUL, and no database holds half of a surrogate pair."""
    return "\0" not in name and (name.isascii() or name.encode(errors="ignore").decode() == name)


def account_names(connection: Connection) -> list[str]:
    """In the order in which they were opened. Both tables are asked, as either may be damaged."""
    openings = select(entries.c.account).where(entries.c.position == 1).order_by(entries.c.number)
    listed = [*connection.scalars(openings), *connection.scalars(select(accounts.c.account))]
    return list(dict.fromkeys(map(str, listed)))


def openings_after(connection: Connection, number: int) -> list[tuple[int, str]]:
    """The next few accounts that were opened, each with the number of its first entry."""
    later = select(entries.c.number, entries.c.account).where(entries.c.number > number)
    page = later.where(entries.c.position == 1).order_by(entries.c.number).limit(AT_ONCE)
    return [(row[0], str(row[1])) for row in connection.execute(page)]


def never_opened(connection: Connection) -> list[str]:
    """Accounts whose first entry was removed."""
    first = select(1).where(entries.c.account == accounts.c.account, entries.c.position == 1)
    return list(map(str, connection.scalars(select(accounts.c.account).where(~first.exists()))))


def heads(connection: Connection, names: Sequence[str]) -> list[Head]:
    """One for each name; an account that is not stored has an empty one."""
    try:
        rows = connection.execute(_HEADS, {"names": list(filter(storable, names))}).all()
    except (ValueError, TypeError):  # from reading SQLite's text as a date
        raise DamageError("an account's next tick is not a date") from None
    found = {row[0]: Head(*row) for row in rows}
    return [found.get(name) or Head(name) for name in names]


def last_hashes(connection: Connection, names: Sequence[str]) -> dict[str, str]:
    return {row[0]: row[1] for row in connection.execute(_LAST_HASHES, {"names": names})}


def log(connection: Connection, account: str) -> list[Entry]:
    """As it is stored, unchecked."""
    return [Entry(*row) for row in connection.execute(_LOG, {"account": account})]


def checked_log(connection: Connection, head: Head) -> list[Entry]:
    found = log(connection, head.account) if storable(head.account) else []
    hashes = ["", *(entry.checked().hash for entry in found)]
    if hashes != [*(entry.previous_hash for entry in found), head.last_hash]:
        raise DamageError(f"the log of account {head.account} is broken")
    return found


def log_after(connection: Connection, account: str, position: int, most: int) -> list[Entry]:
    later = _LOG.where(entries.c.position > position).limit(most)
    return [Entry(*row) for row in connection.execute(later, {"account": account})]


def entry_of(connection: Connection, account: str, event_id: str) -> Entry | None:
    row = connection.execute(_OF_EVENT, {"account": account, "event_id": event_id}).first()
    return None if row is None else Entry(*row).checked()


def lock(connection: Connection, names: Iterable[str]) -> None:
    """Hold these accounts until the transaction ends. SQLite's writer holds them all already."""
    if connection.dialect.name != "sqlite":
        # Every writer locks in sorted order, so that no two can wait for each other.
        for group in in_groups(sorted(names)):
            connection.execute(_lock_statement(), [asdict(Head(name)) for name in group])


def append(connection: Connection, added: Sequence[Entry], new_heads: Sequence[Head]) -> None:
    connection.execute(entries.insert(), [asdict(entry) for entry in added])
    connection.execute(_head_statement(connection.dialect.name), list(map(asdict, new_heads)))


def record_prices(connection: Connection, book: PriceBook) -> None:
    if connection.scalar(_RECORDED, {"version": book.version}) is None:
        statement = insert(connection.dialect.name, prices).on_conflict_do_nothing()
        connection.execute(statement, {"version": book.version, "content": book.to_json().decode()})


def recorded_prices(connection: Connection, version: str) -> PriceBook:
    content = connection.scalar(select(prices.c.content).where(prices.c.version == version))
    if content is None:
        raise DamageError(f"the prices {version} were removed")
    if sha256(str(content).encode()).hexdigest()[: len(version)] != version:
        raise DamageError(f"the prices {version} were altered")
    book = PriceBook.from_json(content)
    book.version = version  # a later release may write the same prices in other bytes
    return book


def insert(dialect: str, table: Table) -> Any:
    return import_module(f"sqlalchemy.dialects.{dialect}").insert(table)


@cache
def _lock_statement() -> Any:
    """Makes the row of a new account; locks, without changing, that of an old one."""
    return insert("postgresql", accounts).on_conflict_do_update(
        index_elements=["account"], set_={"length": 0}, where=false()
    )


@cache
def _head_statement(dialect: str) -> Any:
    upsert = insert(dialect, accounts)
    changed = {name: upsert.excluded[name] for name in Head.__struct_fields__[1:]}
    return upsert.on_conflict_do_update(index_elements=["account"], set_=changed)
