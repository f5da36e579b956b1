"""All that the engine remembers of one account, and its form as JSON."""

from collections.abc import Hashable, Mapping
from datetime import date
from typing import TYPE_CHECKING, Any

import msgspec

from meterlaw.facts.base import STORED_TYPES, Entry, Record
from meterlaw.facts.errors import refusal

if TYPE_CHECKING:
    from meterlaw.facts.billing.upgrades import Past

# The first release would drop the fields that it does not know, so it must refuse a later state.
STATE_FORMAT = 2


class AccountState(msgspec.Struct, frozen=True, gc=False):
    """Never changed in place: the step gives a new one, which shares what stayed the same."""

    account: str
    tariff: str
    records: Mapping[type[Record], Record] = {}
    history: Mapping[type[Entry], Mapping[Hashable, Entry]] = {}
    # The content digest of each event applied, by its id.
    applied: Mapping[str, str] = {}

    @property
    def next_tick(self) -> date | None:
        return min(filter(None, (each.wakes_on for each in self.records.values())), default=None)

    def to_json(self) -> bytes:
        return msgspec.json.encode(
            {
                "format": STATE_FORMAT,
                "account": self.account,
                "tariff": self.tariff,
                "records": {kind.__name__: record for kind, record in self.records.items()},
                "history": {
                    kind.__name__: list(entries.values()) for kind, entries in self.history.items()
                },
                "applied": self.applied,
            }
        )


class _Format(msgspec.Struct):
    format: int


class StoredState(msgspec.Struct):
    """State read as far as its tariff, whose package defines the types of the rest."""

    format: int
    account: str
    tariff: str
    records: dict[str, msgspec.Raw]
    history: dict[str, msgspec.Raw]
    applied: dict[str, str]

    @classmethod
    def from_json(cls, text: str | bytes) -> "StoredState":
        if (version := _decode(text, _Format).format) > STATE_FORMAT:
            raise refusal(
                "format",
                f"this state has format {version}, and this release reads up to {STATE_FORMAT}",
                "Upgrade meterlaw.",
            )
        stored: StoredState = _decode(text, cls)
        return stored

    def decode(self, past: "Past" = ()) -> AccountState:
        """`past` is read only for the first release's format, which kept too little of it."""
        if self.format == 1:
            from meterlaw.facts.billing.upgrades import with_added_fields_apart

            for table in (self.records, self.history):
                table.update({name: with_added_fields_apart(name, table[name]) for name in table})
        records = (_decode(raw, _stored_type(name)) for name, raw in self.records.items())
        history: dict[type[Entry], dict[Hashable, Entry]] = {}
        for name, raw in self.history.items():
            kind = _stored_type(name)
            history[kind] = {entry.key: entry for entry in _decode(raw, list[kind])}  # type: ignore[valid-type]
        by_type = {type(record): record for record in records}
        state = AccountState(self.account, self.tariff, by_type, history, self.applied)
        if self.format == 1:
            from meterlaw.facts.billing.upgrades import upgraded

            return upgraded(state, past)
        return state


def _stored_type(name: str) -> Any:
    if name not in STORED_TYPES:
        raise refusal(
            name,
            "the state holds a record that no installed tariff knows",
            "Upgrade meterlaw, or install the package that wrote it.",
        )
    return STORED_TYPES[name]


def _decode(text: str | bytes | msgspec.Raw, kind: Any) -> Any:
    try:
        return msgspec.json.decode(text, type=kind)
    except (msgspec.DecodeError, UnicodeError) as error:
        raise refusal(
            None, f"this is not an account's state: {error}", "Load the export unchanged."
        ) from None
