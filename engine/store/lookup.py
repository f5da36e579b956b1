"""Stored outcomes, found by their ids."""

from collections.abc import Iterable
from typing import Any
from urllib.parse import unquote

from msgspec.json import Decoder
from sqlalchemy import Connection

from meterlaw.engine.store import rows
from meterlaw.engine.store.chain import Entry
from meterlaw.engine.store.errors import DamageError
from meterlaw.facts.errors import refusal

Fields = dict[str, Any]

_decode_lines = Decoder(Fields).decode_lines


def outcomes_of(entry: Entry) -> list[Fields]:
    return _decode_lines(entry.outcomes)


def account_of(outcome_id: str) -> str:
    return unquote(outcome_id.partition(":")[0])


def outcomes_after(
    connection: Connection, account: str, after: str | None, limit: int
) -> list[Fields]:
    found: list[Fields] = []
    position = 0
    if after is not None:
        last = Finder(connection).find(after)
        entry = last and rows.entry_of(connection, account, last["event"])
        if not (last and entry) or last["account"] != account:
            mend = "Give the `id` of the last outcome that you have, or leave it out."
            raise refusal("after", "the account has no outcome with this id", mend)
        position, given = entry.position, outcomes_of(entry)
        found = given[given.index(last) + 1 :]
    while len(found) < limit and (entries := rows.log_after(connection, account, position, limit)):
        found += (each for entry in entries for each in outcomes_of(entry.checked()))
        position = entries[-1].position
    return found[:limit]


class Finder:
    """An outcome's id names its account and event. Neighbours mostly share an entry."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._recent: dict[str, Fields] = {}

    def find(self, outcome_id: str) -> Fields | None:
        parts = [unquote(part) for part in outcome_id.split(":")]
        if outcome_id not in self._recent and len(parts) == 3 and all(map(rows.storable, parts)):
            entry = rows.entry_of(self._connection, parts[0], parts[1])
            self._recent = {each["id"]: each for each in outcomes_of(entry)} if entry else {}
        return self._recent.get(outcome_id)

    def all_of(self, outcome_ids: Iterable[object]) -> list[Fields]:
        """For ids that the store itself holds, so that a missing one is damage."""
        found = []
        for outcome_id in outcome_ids:
            if (outcome := self.find(str(outcome_id))) is None:
                raise DamageError(f"the outcome {outcome_id} is awaited, and is not in the log")
            found.append(outcome)
        return found
