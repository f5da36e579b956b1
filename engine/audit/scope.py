"""What an audit covers, and what the files as a whole show of their own reach."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date, timedelta

from meterlaw.engine.formats.exports.billed import BilledCharge
from meterlaw.engine.formats.exports.vocabulary import BILL, RowKind, kind_of
from meterlaw.engine.formats.values.words import squashed

# The rows of a few accounts do not show where an export begins and ends, or what it leaves out.
_ACCOUNTS_TO_SHOW_REACH = 10
_MOST_TYPES = 1000


@dataclass
class Scope:
    first: date = date.min
    last: date = date.max
    tolerance: timedelta = timedelta(0)
    # A utility's own ledger, read through a profile, and not a list in our columns.
    ledger: bool = False

    # These fill as the files are read.
    codes: set[str] = field(default_factory=set)
    event_types: set[str] = field(default_factory=set)
    spans: dict[RowKind | None, tuple[date, date]] = field(default_factory=dict)
    _accounts: set[str | None] = field(default_factory=set)

    def take(self, row: BilledCharge) -> None:
        self.codes.add(row.code)
        kind = kind_of(row.code)
        first, last = self.spans.get(kind, (date.max, date.min))
        if not first <= row.date <= last:
            self.spans[kind] = min(first, row.date), max(last, row.date)
        if len(self._accounts) < _ACCOUNTS_TO_SHOW_REACH:
            self._accounts.add(row.account)

    def take_all(self, rows: Iterable[BilledCharge]) -> None:
        for row in rows:
            self.take(row)

    def take_type(self, event_type: object) -> None:
        if isinstance(event_type, str) and len(self.event_types) < _MOST_TYPES:
            self.event_types.add(squashed(event_type))

    def holds(self, day: date) -> bool:
        return self.first <= day <= self.last

    @property
    def shows_reach(self) -> bool:
        return self.ledger and len(self._accounts) == _ACCOUNTS_TO_SHOW_REACH

    def lacks(self, event_type: str) -> bool:
        """Whether the export leaves out a whole type of event."""
        return self.shows_reach and squashed(event_type) not in self.event_types

    @property
    def begins(self) -> date:
        return min((first for first, _ in self.spans.values()), default=date.max)

    @property
    def ends(self) -> date:
        return max((last for _, last in self.spans.values()), default=date.min)

    @property
    def has_charges(self) -> bool:
        """An export may hold only letters or disconnections."""
        return "charge" in self.spans or not self.spans

    @property
    def totals_only(self) -> bool:
        return {code for code in self.codes if kind_of(code) == "charge"} == {BILL}
