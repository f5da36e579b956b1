"""An account's state as its traces tell it, which needs none of the rules that wrote them."""

from collections.abc import Container, Sequence
from itertools import takewhile
from typing import Any

from msgspec import DecodeError, Raw, Struct, json

from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.inference.registry import find_tariff
from meterlaw.engine.store.chain import Entry, past_of, state_of
from meterlaw.engine.store.errors import DamageError
from meterlaw.facts.base import STORED_TYPES, Record
from meterlaw.facts.billing.upgrades import upgraded, with_added_fields_apart
from meterlaw.facts.errors import InputError
from meterlaw.facts.identity import content_digest
from meterlaw.facts.state import AccountState


class _Stored(Struct, gc=False):
    type: str
    values: Raw


class _Changes(Struct, gc=False):
    kept: list[_Stored] = []
    dropped: list[_Stored] = []


_read_changes = json.Decoder(_Changes).decode_lines


def recorded_state(log: Sequence[Entry], first_rulesets: Container[str]) -> AccountState:
    """The state after these entries, which begin with the account's opening."""
    first = list(takewhile(lambda entry: entry.ruleset_version in first_rulesets, log))
    try:
        tariff = find_tariff(json.decode(log[0].event)["tariff"])
        state = upgraded(_after(AccountState(log[0].account, tariff.id), first), past_of(first))
        return state_of(state.account, _after(state, log[len(first) :]).to_json())
    except (DecodeError, InputError, KeyError) as error:
        raise DamageError(f"the entries before it cannot be read ({error})") from None


def _after(state: AccountState, log: Sequence[Entry]) -> AccountState:
    records, applied = dict(state.records), dict(state.applied)
    history = {kind: dict(table) for kind, table in state.history.items()}
    for entry in log:
        applied[entry.event_id] = content_digest(parse_event(json.decode(entry.event)))
        for line in _read_changes(entry.trace_json):
            for keeps, changes in ((False, line.dropped), (True, line.kept)):
                for change in changes:
                    _enter(change, keeps, records, history)
    return AccountState(state.account, state.tariff, records, history, applied)


def _enter(
    change: _Stored, keeps: bool, records: dict[Any, Any], history: dict[Any, dict[Any, Any]]
) -> None:
    kind = STORED_TYPES[change.type]
    stored = json.decode(with_added_fields_apart(change.type, change.values), type=kind)
    key: Any
    if isinstance(stored, Record):
        table, key = records, kind
    else:
        table, key = history.setdefault(kind, {}), stored.key
    if keeps:
        table[key] = stored
    else:
        table.pop(key, None)
