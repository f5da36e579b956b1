"""What some events add to one account's log: worked out apart from the database, then written."""

from collections.abc import Sequence

from msgspec import Struct
from sqlalchemy import Connection

from meterlaw.engine.inference.step import Step
from meterlaw.engine.store import outbox, rows
from meterlaw.engine.store.chain import Entry, Head
from meterlaw.facts.errors import refusal
from meterlaw.facts.state import AccountState


class Addition(Struct, array_like=True, gc=False):
    head: Head
    entries: list[Entry]
    # The position of each outcome's entry, and the outcome's id.
    outcomes: list[tuple[int, str]]

    def add(self, done: Step, prices_version: str) -> None:
        """The step follows the last that was added, or else the head."""
        refuse_unstorable("account", self.head.account)
        refuse_unstorable("id", str(done.event.id))
        position = self.head.length + len(self.entries) + 1
        previous = self.entries[-1].hash if self.entries else self.head.last_hash
        self.entries.append(Entry.of_step(done, prices_version, position, previous))
        self.outcomes += [(position, row["id"]) for row in done.rows]

    def to(self, state: AccountState, state_json: bytes | None = None) -> "Addition":
        """Ready to write, with the head that the last step leads to."""
        return Addition(
            Head.after(self.entries[-1], state, state_json), self.entries, self.outcomes
        )


def write(connection: Connection, additions: Sequence[Addition]) -> None:
    """The accounts must be locked, and still have the heads from which these were worked out."""
    if additions := [each for each in additions if each.entries]:
        entries = [entry for each in additions for entry in each.entries]
        rows.append(connection, entries, [each.head for each in additions])
        outbox.add(connection, ((each.head.account, each.outcomes) for each in additions))


def refuse_unstorable(field: str, name: str) -> None:
    if not rows.storable(name):
        raise refusal(field, "a store cannot hold a name with a NUL character", "Remove it.")
