"""An account's log as a hash chain. Stores hold these hashes, so their recipe may not change."""

import threading
from collections.abc import Iterator, Sequence
from datetime import date
from hashlib import sha256
from typing import Any

import zstandard
from msgspec import Struct
from msgspec.json import Decoder, Encoder
from msgspec.structs import replace

from meterlaw.engine.inference.registry import find_tariff
from meterlaw.engine.inference.step import Step
from meterlaw.engine.store.errors import DamageError, ForeignStateError
from meterlaw.facts.conclusions import OpenReview
from meterlaw.facts.errors import InputError
from meterlaw.facts.identity import event_json
from meterlaw.facts.state import AccountState, StoredState

_json, _read = Encoder(), Decoder()
# A damaged frame may claim any size; nothing that is stored comes near this one.
_LARGEST_FRAME = 1 << 31


class Entry(Struct, array_like=True, gc=False):
    """One event in an account's log, with all that came of it. The fields are its columns."""

    account: str
    position: int
    event_id: str
    prices_version: str
    ruleset_version: str
    previous_hash: str
    hash: str
    event: str
    outcomes: str
    trace: bytes

    @classmethod
    def of_step(cls, done: Step, prices_version: str, position: int, previous: str) -> "Entry":
        trace = done.trace_json()
        entry = cls(
            done.state.account,
            position,
            str(done.event.id),
            prices_version,
            done.tariff.version,
            previous,
            "",
            event_json(done.event, done.content).decode(),
            _json.encode_lines(done.rows).decode(),
            packed(trace),
        )
        entry.hash = entry._hash(trace)
        return entry

    @property
    def event_json(self) -> bytes:
        return self.event.encode()

    @property
    def outcomes_json(self) -> bytes:
        return self.outcomes.encode()

    @property
    def trace_json(self) -> bytes:
        return expanded(self.trace)

    @property
    def intact(self) -> bool:
        try:
            return self.hash == self._hash(self.trace_json)
        except (zstandard.ZstdError, TypeError, AttributeError):  # SQLite holds any type anywhere
            return False

    def checked(self) -> "Entry":
        if not self.intact:
            raise DamageError(f"entry {self.position} of account {self.account} was altered")
        return self

    def _hash(self, trace_json: bytes) -> str:
        return digest(
            self.previous_hash,
            self.account,
            self.position,
            self.event_id,
            self.prices_version,
            self.ruleset_version,
            self.event_json,
            self.outcomes_json,
            trace_json,
        )


class Head(Struct, array_like=True, gc=False):
    """The end of an account's log, and the state that it leads to. The fields are its columns."""

    account: str
    length: int = 0
    last_hash: str = ""
    next_tick: date | None = None
    open_reviews: int = 0
    seal: str = ""
    state: bytes = b""

    @classmethod
    def after(cls, entry: Entry, state: AccountState, text: bytes | None = None) -> "Head":
        """`text` is the state as it is to be stored, where that is not all of it."""
        reviews = len(state.history.get(OpenReview, ()))
        head = cls(entry.account, entry.position, entry.hash, state.next_tick, reviews)
        return head.holding(text or state.to_json())

    def holding(self, state_json: bytes) -> "Head":
        return replace(self, seal=self._seal(state_json), state=packed(state_json))

    def state_json(self) -> bytes:
        try:
            text = expanded(self.state)
            if self.seal == self._seal(text):
                return text
        except (zstandard.ZstdError, TypeError):
            pass
        raise DamageError(f"the state of account {self.account} was altered")

    def load(self) -> AccountState | None:
        """None for an account that has no event yet."""
        return state_of(self.account, self.state_json()) if self.length or self.seal else None

    def _seal(self, state_json: bytes) -> str:
        tick, reviews = self.next_tick or "", self.open_reviews
        return digest(self.last_hash, self.account, self.length, tick, reviews, state_json)


def state_of(account: str, state_json: bytes, log: Sequence[Entry] = ()) -> AccountState:
    try:
        stored = StoredState.from_json(state_json)
        find_tariff(stored.tariff)  # its package defines the records
        return stored.decode(past_of(log))
    except InputError as error:  # no fault of the event that is waiting
        reason = error.problems[0].message
        raise ForeignStateError(f"the state of account {account}: {reason}") from None


def past_of(log: Sequence[Entry]) -> Iterator[tuple[Any, list[Any]]]:
    return ((_read.decode(each.event), _read.decode_lines(each.outcomes)) for each in log)


def digest(*parts: object) -> str:
    """Each part follows its length, so that no bytes can pass from one part to the next."""
    encoded = [part if isinstance(part, bytes) else str(part).encode() for part in parts]
    return sha256(b"".join([b"%d:%s" % (len(data), data) for data in encoded])).hexdigest()


class _Codec(threading.local):
    """Costly to make, and not safe to share between threads."""

    def __init__(self) -> None:
        self.compressor = zstandard.ZstdCompressor(level=1)
        self.decompressor = zstandard.ZstdDecompressor()


_codec = _Codec()


def packed(text: bytes) -> bytes:
    return _codec.compressor.compress(text)


def expanded(frame: bytes) -> bytes:
    if not 0 <= zstandard.frame_content_size(frame) < _LARGEST_FRAME:
        raise zstandard.ZstdError("the frame's size is not credible")
    return _codec.decompressor.decompress(frame, allow_extra_data=False)
