"""What the three books share: the part of an account that they cover, and their rows' forms."""

import csv
import io
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any

from msgspec import json

from meterlaw.engine.books.items import Item, items_of, name_of
from meterlaw.engine.books.standing import ledger_on
from meterlaw.engine.explain.casefile import Case
from meterlaw.engine.formats.values.safe_text import for_spreadsheet, for_terminal
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.errors import Problem
from meterlaw.facts.money import dollars, total

Warn = Callable[[Problem], None]
_INERT = str.maketrans(
    {code: f"\\u{code:04x}" for code in range(0x7F, 0x2070) if for_terminal(chr(code)) != chr(code)}
)


@dataclass(frozen=True)
class Period:
    """Both days are in it."""

    first: date = date.min
    last: date = date.max

    def __contains__(self, day: date) -> bool:
        return self.first <= day <= self.last


@dataclass(frozen=True)
class AccountBook:
    """An account up to the end of a period."""

    name: str
    case: Case
    items: list[Item]
    ledger: Ledger


def account_books(cases: Iterable[Case], last: date, warn: Warn) -> Iterator[AccountBook]:
    """Those that were open by the last day. Each one's outcomes are checked against its ledger."""
    for case in cases:
        if case.events[0].date > last:
            continue
        items = items_of(case, last)
        book = AccountBook(name_of(case), case, items, ledger_on(case, items, last))
        if (added := total(item.amount for item in items)) != book.ledger.balance:
            message = (
                f"its charges and payments come to {dollars(added)}, and its ledger to "
                f"{dollars(book.ledger.balance)}, so the aging and the journal differ"
            )
            mend = "Have the tariff's author check that each charge is entered in the ledger."
            warn(Problem(message, mend=mend, account=book.name))
        yield book


def csv_rows(rows: Iterable[Iterable[object]]) -> str:
    text = io.StringIO()
    cells = (["" if cell is None else for_spreadsheet(str(cell)) for cell in row] for row in rows)
    csv.writer(text, lineterminator="\n").writerows(cells)
    return text.getvalue()


def json_line(row: Any) -> str:
    """JSON lets some control characters through; as escapes they read back the same."""
    line = json.encode(row).decode()
    return f"{line if line.isascii() and line.isprintable() else line.translate(_INERT)}\n"


def shown(text: str) -> str:
    return for_terminal(text, one_line=True)
