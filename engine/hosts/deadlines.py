"""Ticks that nobody sends. A timer is a date stored with its event, so no crash loses it."""

from collections.abc import Callable
from datetime import UTC, date, datetime, timedelta
from itertools import count
from zoneinfo import ZoneInfo

from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.registry import find_tariff
from meterlaw.engine.store.errors import StoreError
from meterlaw.engine.store.store import Store
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import Event, Tick
from meterlaw.facts.state import AccountState

# No time zone is this far from UTC.
_WIDEST_OFFSET = timedelta(hours=15)


def _now() -> datetime:
    return datetime.now(UTC)


class Clock:
    """The date where an account's utility is, unless the host has a clock of its own."""

    def __init__(self, store: Store, today: Callable[[], date] | None = None) -> None:
        self._store = store
        self._today = today

    def under(self, tariff: str) -> date:
        if self._today:
            return self._today()
        return _now().astimezone(ZoneInfo(find_tariff(tariff).utility.timezone)).date()

    def of(self, account: str) -> date:
        state = None if self._today else self._store.state(account)
        return self.under(state.tariff) if state else self.anywhere()[0]

    def anywhere(self) -> tuple[date, date]:
        """The earliest and the latest that it may be."""
        if self._today:
            return (today := self._today()), today
        return (_now() - _WIDEST_OFFSET).date(), (_now() + _WIDEST_OFFSET).date()


class Deadlines:
    def __init__(
        self,
        store: Store,
        book: PriceBook,
        clock: Clock,
        on_failure: Callable[[Event, Exception], object],
    ) -> None:
        self._store = store
        self._book = book
        self._clock = clock
        self._on_failure = on_failure
        # Those that a tick could not clear. They are tried again at the next start.
        self._stuck: set[tuple[str, date]] = set()

    def due(self) -> list[str]:
        earliest, latest = self._clock.anywhere()
        found = sorted(self._store.ticks_due(latest).items() - self._stuck)
        return [name for name, day in found if day <= earliest or self._reached(name, day)]

    def meet(self, account: str) -> None:
        """Tick each deadline that has come, at its own date. `StoreError` means: try again."""
        ticks: list[Tick] = []

        def choose(state: AccountState) -> Tick | None:
            day = state.next_tick
            if not day or day > self._clock.under(state.tariff) or (account, day) in self._stuck:
                return None
            ids = (f"timer-{day}" + (f"-{n}" if n > 1 else "") for n in count(1))
            unused = next(each for each in ids if each not in state.applied)
            ticks.append(Tick(account=account, date=day, id=unused))
            return ticks[-1]

        try:
            while result := self._store.apply_chosen(account, choose, self._book):
                if result.next_tick and result.next_tick <= (day := ticks[-1].date):
                    message = f"a tick left the deadline of {day} open"
                    raise refusal("date", message, "Mend the rule.")
        except Exception as error:
            if isinstance(error, StoreError) or not ticks:
                raise
            self._stuck.add((account, ticks[-1].date))
            self._on_failure(ticks[-1], error)

    def _reached(self, account: str, day: date) -> bool:
        try:
            return day <= self._clock.of(account)
        except StoreError:  # one damaged account must not hold up the rest; `meet` reports it
            return True
