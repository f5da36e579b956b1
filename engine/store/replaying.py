"""An account's stored events through the installed rules again."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from msgspec import DecodeError, json

from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.registry import find_tariff
from meterlaw.engine.inference.step import step
from meterlaw.engine.store.chain import Entry
from meterlaw.engine.store.differences import any_difference, charged, differences_in_result
from meterlaw.engine.store.errors import DamageError
from meterlaw.engine.store.lookup import outcomes_of
from meterlaw.engine.store.recorded import recorded_state
from meterlaw.facts.errors import InputError
from meterlaw.facts.events import Event
from meterlaw.facts.state import AccountState


@dataclass(frozen=True)
class EarlierResult:
    """An intact entry of an earlier release, to which the installed rules give another result."""

    account: str
    entry: str
    # All that the event charged and credited, then and now.
    billed: Decimal
    right: Decimal
    differences: list[str]


class Replay:
    """An entry of the installed rules must follow, byte for byte, from what was stored before it.

    An earlier one is compared with what it would have been had those rules always been in use.
    """

    def __init__(self, log: list[Entry], first_rulesets: Callable[[], set[str]]) -> None:
        self._log = log
        self._first_rulesets = first_rulesets
        # As the store had it; None after an entry of other rules.
        self.state: AccountState | None = None
        self._right: AccountState | None = None
        self.earlier_results: list[EarlierResult] = []
        self.under_other_rules = 0

    @cached_property
    def _installed(self) -> str:
        try:
            return find_tariff(json.decode(self._log[0].event)["tariff"]).version
        except (DecodeError, KeyError, TypeError):
            raise DamageError("it does not open the account") from None
        except InputError as error:
            raise DamageError(f"it is now refused: {error.problems[0]}") from None

    @cached_property
    def _last_earlier(self) -> int:
        """The position of the last entry that other rules wrote."""
        others = (n for n, e in enumerate(self._log, 1) if e.ruleset_version != self._installed)
        return max(others, default=0)

    def check(self, entry: Entry, book: PriceBook) -> None:
        is_earlier = entry.ruleset_version != self._installed
        if entry.position <= self._last_earlier:
            result = self._compared(entry, book)
            self.earlier_results += [result] if is_earlier and result.differences else []
        self.under_other_rules += is_earlier
        self.state = None if is_earlier else self._repeated(entry, book)

    def _compared(self, entry: Entry, book: PriceBook) -> EarlierResult:
        stored, now = outcomes_of(entry), []
        try:
            done = step(self._right, _event_of(entry), book)
        except InputError as error:
            differences = [f"the event is now refused: {error.problems[0].message}"]
        else:
            self._right, now = done.state, json.decode(json.encode(done.rows))
            differences = differences_in_result(stored, now)
        return EarlierResult(
            entry.account, named(entry), charged(stored), charged(now), differences
        )

    def _repeated(self, entry: Entry, book: PriceBook) -> AccountState:
        before = self.state
        if before is None and entry.position > 1:
            before = recorded_state(self._log[: entry.position - 1], self._first_rulesets())
        try:
            done = step(before, _event_of(entry), book)
        except InputError as error:
            raise DamageError(f"it is now refused: {error.problems[0]}") from None
        now = Entry.of_step(done, book.version, entry.position, entry.previous_hash)
        if now.hash == entry.hash:
            return done.state
        if difference := any_difference(outcomes_of(entry), outcomes_of(now)):
            raise DamageError(f"it now gives another result: {difference}")
        raise DamageError("it now gives another trace")


def _event_of(entry: Entry) -> Event:
    try:
        return parse_event(json.decode(entry.event))
    except DecodeError:
        raise DamageError("its event is not JSON") from None


def named(entry: Entry) -> str:
    return f"entry {entry.position} (event {entry.event_id})"
