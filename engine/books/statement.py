"""An account's items with a running balance, and what each payment settled."""

from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal

from msgspec import Struct
from msgspec.structs import astuple

from meterlaw.engine.books.items import PAYMENT, WITHDRAWAL
from meterlaw.engine.books.reading import AccountBook, Period, csv_rows, json_line, shown
from meterlaw.engine.books.settlements import Settled, settlements
from meterlaw.facts.money import ZERO, total


class Row(Struct):
    account: str
    date: date
    code: str
    description: str
    amount: Decimal
    balance: Decimal
    # Of a payment: what it settled, and what is left of it.
    settled: list[Settled] | None = None
    held: Decimal | None = None
    # The outcome's, for `explain`.
    id: str | None = None


def statement(books: Iterable[AccountBook], period: Period, form: str) -> Iterator[str]:
    if form == "csv":
        yield csv_rows([Row.__struct_fields__])
    for place, book in enumerate(books):
        rows = list(rows_of(book, period))
        if form == "text":
            yield "\n" * bool(place) + "\n".join(_text(book, rows, period)) + "\n"
        elif form == "csv":
            yield csv_rows(map(_cells, rows))
        else:
            yield "".join(map(json_line, rows))


def rows_of(book: AccountBook, period: Period) -> Iterator[Row]:
    settled = _settled_by(book, period.last)
    # A payment that was taken back is held no longer.
    last = {each.payment: each for each in book.items if each.code in (PAYMENT, WITHDRAWAL)}
    balance = total(item.amount for item in book.items if item.date < period.first)
    if period.first > book.case.events[0].date:
        yield Row(book.name, period.first, "opening_balance", "Opening balance", balance, balance)
    for item in book.items:
        if item.date >= period.first:
            balance += item.amount
            row = Row(book.name, item.date, item.code, item.description, item.amount, balance)
            row.id = item.id if "kind" in item.outcome else None
            if item.code == PAYMENT:
                row.settled = settled[item.id]
                left = -item.amount - total(each.amount for each in row.settled)
                row.held = left if last[item.payment] is item else ZERO
            yield row


def _settled_by(book: AccountBook, day: date) -> dict[str, list[Settled]]:
    """A payment that was recorded late may have settled charges that are dated after it."""
    events = book.case.events
    counted = max(place for place, each in enumerate(events, 1) if each.date <= day)
    found = settlements(events[:counted], book.items)
    return {paid: [each for each in parts if each.date <= day] for paid, parts in found.items()}


def _cells(row: Row) -> list[object]:
    return ["; ".join(map(str, cell)) if isinstance(cell, list) else cell for cell in astuple(row)]


def _text(book: AccountBook, rows: list[Row], period: Period) -> Iterator[str]:
    to = "" if period.last == date.max else f", as of {period.last}"
    yield f"Statement of account {shown(book.name)}{to}, in dollars\n"
    yield _line("Date", "Amount", "Balance", "Item")
    for row in rows:
        yield _line(str(row.date), f"{row.amount:,}", f"{row.balance:,}", row.description)
        for part in row.settled or ():
            yield _line("", "", "", f"  settled {part}")
        if row.held:
            yield _line("", "", "", f"  {row.held:,} is held for later charges")
    yield _line("", "", f"{rows[-1].balance if rows else ZERO:,}", "Closing balance")


def _line(day: str, amount: str, balance: str, item: str) -> str:
    return f"{day:10} {amount:>12} {balance:>12}  {shown(item)}"
