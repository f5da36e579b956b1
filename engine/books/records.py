"""What an event left in its account's state, read back from the trace."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from msgspec import Raw, Struct, json

from meterlaw.engine.explain.casefile import Applied
from meterlaw.facts.base import Entry, Record
from meterlaw.facts.billing.ledger import Ledger

_Kept = TypeVar("_Kept", bound=Record | Entry)


class _Stored(Struct, gc=False):
    type: str
    values: Raw


class _Line(Struct, gc=False):
    kept: list[_Stored] = []


_read_lines = json.Decoder(_Line).decode_lines


def kept(applied: Applied, *kinds: type[_Kept]) -> Iterator[_Kept]:
    """The records and entries of these kinds, in the order in which rules kept them."""
    named = {kind.__name__: kind for kind in kinds}
    for line in _read_lines(applied.trace_json()):
        for stored in line.kept:
            if stored.type in named:
                yield json.decode(stored.values, type=named[stored.type])


def ledger_after(events: Sequence[Applied]) -> Ledger:
    for applied in reversed(events):
        if ledgers := list(kept(applied, Ledger)):
            return ledgers[-1]
    return Ledger()
