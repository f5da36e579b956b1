"""An audit as tables, for a CSV or a workbook."""

from collections.abc import Iterator, Sequence
from typing import Literal

from meterlaw.engine.audit.findings import Audit
from meterlaw.engine.explain.wording import counted
from meterlaw.engine.formats.writers.text import ILLUSTRATIVE
from meterlaw.facts.money import dollars

TableName = Literal["findings", "causes", "refunds"]

# Users' spreadsheets count on these places: a new column goes at the end.
COLUMNS = (
    *("number", "account", "date", "code", "finding", "billed", "allowed", "difference"),
    *("counted", "follows_from", "clause", "clause_title", "why", "reading", "outcomes", "lines"),
    "cause",
)
_CAUSES = (
    *("story", "finding", "code", "accounts", "findings", "first", "last", "net", "refund"),
    *("tariff", "clause", "clause_title", "reading", "example"),
)


def table_of(
    audit: Audit, name: TableName, *, with_files: bool = False
) -> tuple[Sequence[str], Iterator[list[object]]]:
    if name == "causes":
        rows = ([each.number, *_cells(each, _CAUSES)] for each in audit.causes)
        return ("cause", *_CAUSES), rows
    if name == "refunds":
        refunds = ([each.account, each.amount, _joined(each.causes)] for each in audit.refunds)
        return ("account", "refund", "causes"), refunds
    columns = (*COLUMNS, "file") if with_files else COLUMNS
    return columns, (_cells(each, columns) for each in audit.findings)


def left_unchecked(audit: Audit) -> str | None:
    if not any(each.finding == "unchecked" for each in audit.causes):
        return None
    lines, amount = counted(audit.unchecked_lines, "line"), dollars(audit.unchecked_amount)
    return f"Left unchecked: {lines}, {amount}."


def all_notes(audit: Audit) -> list[str]:
    notes = [left_unchecked(audit), *audit.notes, ILLUSTRATIVE if audit.illustrative else None]
    return list(filter(None, notes))


def _cells(item: object, columns: Sequence[str]) -> list[object]:
    return [_joined(getattr(item, name)) for name in columns]


def _joined(value: object) -> object:
    return "; ".join(map(str, value)) if isinstance(value, tuple) else value
