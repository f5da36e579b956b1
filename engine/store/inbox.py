"""Events that a workflow has accepted. One leaves when it is applied; a refused one stays."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict
from typing import NamedTuple

from msgspec import json
from sqlalchemy import Connection, select

from meterlaw.engine.store import rows
from meterlaw.engine.store.tables import inbox
from meterlaw.facts.errors import InputError, Problem

WAITING, REFUSED, REPORTED = "waiting", "refused", "reported"


class Accepted(NamedTuple):
    # Names this submission: an event that was refused may be submitted again.
    ticket: str
    account: str
    event: str
    status: str = WAITING
    problems: str | None = None

    @property
    def error(self) -> InputError:
        return InputError(*(Problem(**fields) for fields in json.decode(self.problems or "[]")))

    def refused(self, problems: Iterable[Problem]) -> "Accepted":
        return self._replace(
            status=REFUSED, problems=json.encode(list(map(asdict, problems))).decode()
        )


_ACCEPTED = select(*(inbox.c[name] for name in Accepted._fields)).order_by(inbox.c.number)


def add(connection: Connection, accepted: Sequence[Accepted]) -> None:
    """In order. A ticket that is there already is left as it is."""
    statement = rows.insert(connection.dialect.name, inbox).on_conflict_do_nothing()
    for each in accepted:
        connection.execute(statement, each._asdict())


def waiting(connection: Connection, account: str, most: int) -> list[Accepted]:
    return _with_status(connection, account, WAITING, most)


def unreported(connection: Connection, account: str, most: int) -> list[Accepted]:
    return _with_status(connection, account, REFUSED, most)


def accounts_with(connection: Connection, status: str) -> list[str]:
    return list(
        connection.scalars(select(inbox.c.account).where(inbox.c.status == status).distinct())
    )


def find(connection: Connection, ticket: str) -> Accepted | None:
    """None for one that was applied."""
    row = connection.execute(_ACCEPTED.where(inbox.c.ticket == ticket)).first()
    return None if row is None else Accepted(*row)


def take(connection: Connection, ticket: str) -> bool:
    """False where another process has been first."""
    taken = inbox.delete().where(inbox.c.ticket == ticket, inbox.c.status == WAITING)
    return connection.execute(taken).rowcount == 1


def move_on(connection: Connection, was: Accepted, now: Accepted) -> None:
    unmoved = inbox.update().where(inbox.c.ticket == was.ticket, inbox.c.status == was.status)
    connection.execute(unmoved.values(status=now.status, problems=now.problems))


def _with_status(connection: Connection, account: str, status: str, most: int) -> list[Accepted]:
    chosen = _ACCEPTED.where(inbox.c.status == status, inbox.c.account == account).limit(most)
    return [Accepted(*row) for row in connection.execute(chosen)]
