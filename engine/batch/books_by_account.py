"""Events and billed rows, sorted together by account in memory that does not grow with them."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from meterlaw.engine.audit.checking import unnamed_row
from meterlaw.engine.audit.scope import Scope
from meterlaw.engine.batch.accounts import Choice
from meterlaw.engine.batch.partition import Origin, Packed, Partition
from meterlaw.engine.formats.events.accounts import owner_of_unnamed
from meterlaw.engine.formats.events.raw import RawEvent
from meterlaw.engine.formats.exports.billed import BilledCharge
from meterlaw.engine.formats.values.conventions import STANDARD
from meterlaw.facts.errors import Problem


class BooksByAccount:
    """The scope learns of every account, and only the chosen ones are kept."""

    def __init__(self, scope: Scope, choice: Choice) -> None:
        self.partition = Partition()
        self.choice = choice
        self._scope = scope
        self._wanted: dict[str, bool] = {}
        self._named: set[str] = set()

    def take_events(self, records: Iterable[RawEvent]) -> None:
        self.partition.fill(self._noted(records))
        if self.partition.records and not self._named:
            self.choice(str(owner_of_unnamed(())))

    def take_rows(self, rows: Iterable[BilledCharge | Problem]) -> list[Problem]:
        owner, problems, unnamed = owner_of_unnamed(self._named), [], None
        for row in rows:
            if isinstance(row, Problem):
                problems.append(row)
                continue
            self._scope.take(row)
            if (account := row.account or owner or self.choice.account) is None:
                unnamed = unnamed or unnamed_row(row)
            elif self._is_wanted(account):
                record = RawEvent(account, row.file, row.line, _packed(row), STANDARD)
                self.partition.add(account, record)
        wanted = [p for p in problems if self.choice.account in (None, p.account) or not p.account]
        return [*wanted, unnamed] if unnamed else wanted

    def close(self) -> None:
        self.partition.close()

    def _noted(self, records: Iterable[RawEvent]) -> Iterator[RawEvent]:
        for record in records:
            if isinstance(record.fields, dict):
                self._scope.take_type(record.fields.get("type"))
            if record.account is not None and len(self._named) < 2:
                self._named.add(record.account)
            if record.account is None or self._is_wanted(record.account):
                yield record

    def _is_wanted(self, account: str) -> bool:
        if self.choice.account is None and self._wanted:
            return True
        if account not in self._wanted:
            self._wanted[account] = self.choice(account)
        return self._wanted[account]


def split(account: Packed, origins: Sequence[Origin]) -> tuple[list[RawEvent], list[BilledCharge]]:
    events, rows = [], []
    for record in account.unpacked(origins):
        fields: Any = record.fields
        if type(fields) is tuple:
            day, code, amount, due, cancels = fields
            rows.append(
                BilledCharge(
                    *(account.name, date.fromordinal(day), code, amount and Decimal(amount)),
                    *(record.file, record.line, due and date.fromordinal(due), cancels),
                )
            )
        else:
            events.append(record)
    return events, rows


def _packed(row: BilledCharge) -> Any:
    """Plain numbers and text pickle several times faster. No file gives an event as a tuple."""
    amount = None if row.amount is None else str(row.amount)
    due = row.due_date and row.due_date.toordinal()
    return row.date.toordinal(), row.code, amount, due, row.cancels
