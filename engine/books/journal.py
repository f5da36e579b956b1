"""The double entries as a table or for Beancount, account by account."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal

from meterlaw.engine.books.chart import RECEIVABLE, Chart, customer_part
from meterlaw.engine.books.entries import JournalEntry, entries_of
from meterlaw.engine.books.reading import AccountBook, Period, csv_rows, json_line, shown
from meterlaw.facts.money import ZERO, total

_SIDES = ("ledger_account", "debit", "credit")
_COLUMNS = ("date", "entry", "account", *_SIDES, "code", "description")
_NAME_WIDTH = 44


def journal(
    books: Iterable[AccountBook], period: Period, chart: Chart, form: str, *, totals_only: bool
) -> Iterator[str]:
    accounts = ((book.name, entries_of(book, period)) for book in books)
    if form == "beancount":
        yield from _beancount(accounts, chart)
        return
    columns = _SIDES if totals_only else _COLUMNS
    yield {"csv": csv_rows([columns]), "text": _line("", "Debit", "Credit")}.get(form, "")
    totals: dict[str, Decimal] = defaultdict(lambda: ZERO)
    for account, entries in accounts:
        for entry in entries:
            named = entry._replace(postings=[(chart.named(p), n) for p, n in entry.postings])
            for name, amount in named.postings:
                totals[name] += amount
            if not totals_only:
                yield _written(account, named, form)
    if form == "text":
        yield from _totals(totals, headed=not totals_only)
    elif totals_only:
        yield _rows(columns, [(name, *_sides(totals[name])) for name in sorted(totals)], form)


def _sides(amount: Decimal) -> tuple[Decimal, Decimal]:
    return max(ZERO, amount), max(ZERO, -amount)


def _written(account: str, entry: JournalEntry, form: str) -> str:
    if form == "text":
        lines = (_posting(f"  {name}", amount) for name, amount in entry.postings)
        return f"{entry.date}  {shown(account)}: {shown(entry.description)}\n{''.join(lines)}"
    rows = [
        (entry.date, entry.id, account, name, *_sides(amount), entry.code, entry.description)
        for name, amount in entry.postings
    ]
    return _rows(_COLUMNS, rows, form)


def _rows(columns: tuple[str, ...], rows: Iterable[Iterable[object]], form: str) -> str:
    if form == "csv":
        return csv_rows(rows)
    return "".join(json_line(dict(zip(columns, row, strict=True))) for row in rows)


def _totals(totals: dict[str, Decimal], *, headed: bool) -> Iterator[str]:
    yield "\nTotals\n" * headed
    for name in sorted(totals):
        yield _posting(name, totals[name])
    debits, credits = (total(_sides(each)[side] for each in totals.values()) for side in (0, 1))
    yield _line("Total", f"{debits:,}", f"{credits:,}")


def _posting(name: str, amount: Decimal) -> str:
    return _line(name, f"{amount:,}", "") if amount >= 0 else _line(name, "", f"{-amount:,}")


def _line(name: str, debit: str, credit: str) -> str:
    return f"{shown(name):{_NAME_WIDTH}} {debit:>14} {credit:>14}".rstrip() + "\n"


def _beancount(accounts: Iterable[tuple[str, list[JournalEntry]]], chart: Chart) -> Iterator[str]:
    """Beancount sorts by date, so the accounts that customers share can be opened last."""
    yield 'option "operating_currency" "USD"\n'
    opened: dict[str, date] = {}
    for account, entries in accounts:
        own = f"{chart.named(RECEIVABLE)}:{customer_part(account)}"
        if entries:
            yield f"\n{entries[0].date} open {own} USD\n  customer: {_quoted(account)}\n"
        for entry in entries:
            yield f"\n{entry.date} * {_quoted(account)} {_quoted(entry.description)}\n"
            yield f"  outcome: {_quoted(entry.id)}\n"
            for place, amount in entry.postings:
                name = own if place == RECEIVABLE else chart.named(place)
                if place != RECEIVABLE:
                    opened[name] = min(entry.date, opened.get(name, date.max))
                yield f"  {name:{_NAME_WIDTH}} {amount:>14} USD\n"
    yield "\n" + "".join(f"{opened[name]} open {name} USD\n" for name in sorted(opened))


def _quoted(text: str) -> str:
    escaped = shown(text).replace("\\", "\\\\").replace('"', '\\"')
    return f'"{escaped}"'
