"""What some events add to one account's log: worked out apart from the database, then written."""

from collections.abc import Iterable, Sequence

from msgspec import Struct
from sqlalchemy import Connection

from meterlaw.engine.inference.step import Step
from meterlaw.engine.store import outbox, rows
from meterlaw.engine.store.chain import Entry, Head
from meterlaw.facts.errors import refusal


class Addition(Struct, array_like=True, gc=False):
    head: Head
    entries: list[Entry]
    # The position of each outcome's entry, and the outcome's id.
    outcomes: list[tuple[int, str]]


def addition_of(
    head: Head, steps: Iterable[Step], prices_version: str, state_json: bytes | None = None
) -> Addition:
    """`steps` start from the head's state. One that repeats an event adds nothing."""
    added = Addition(head, [], [])
    position, previous, state = head.length, head.last_hash, None
    for done in steps:
        if done.duplicate:
            continue
        refuse_unstorable("id", str(done.event.id))
        position += 1
        entry = Entry.of_step(done, prices_version, position, previous)
        previous, state = entry.hash, done.state
        added.entries.append(entry)
        added.outcomes += [(position, row["id"]) for row in done.rows]
    if state is not None:
        refuse_unstorable("account", head.account)
        added.head = Head.after(added.entries[-1], state, state_json)
    return added


def write(connection: Connection, additions: Sequence[Addition]) -> None:
    """The accounts must be locked, and still have the heads from which these were worked out."""
    if additions := [each for each in additions if each.entries]:
        entries = [entry for each in additions for entry in each.entries]
        rows.append(connection, entries, [each.head for each in additions])
        outbox.add(connection, ((each.head.account, each.outcomes) for each in additions))


def refuse_unstorable(field: str, name: str) -> None:
    if not rows.storable(name):
        raise refusal(field, "a store cannot hold a name with a NUL character", "Remove it.")
