"""The aging of many accounts, and its total."""

import pickle
from collections.abc import Iterable, Iterator
from datetime import date
from tempfile import TemporaryFile

from rich.cells import cell_len

from meterlaw.engine.books.aging import Aging, age_ledger
from meterlaw.engine.books.reading import AccountBook, csv_rows, json_line, shown
from meterlaw.engine.explain.views.terminal import aligned

_HEADINGS = ("Account", "Not due", "1-30", "31-60", "61-90", "Over 90", "Credit", "Balance")
_AMOUNT_WIDTH = len("-999,999.99")

# The row of totals has no account.
_Rows = Iterable[tuple[str | None, Aging]]


def aging_report(
    books: Iterable[AccountBook], as_of: date | None, form: str, *, totals_only: bool = False
) -> Iterator[str]:
    """The date may be that of the last event, so the ledgers wait on disk until all are read."""
    with TemporaryFile() as waiting:
        count, width, latest = 0, len(_HEADINGS[0]), date.min
        for book in books:
            pickle.dump((book.name, book.ledger), waiting)
            count, width = count + 1, max(width, cell_len(shown(book.name)))
            latest = max(latest, *(each.date for each in book.case.events))
        waiting.seek(0)
        day = as_of or latest
        ledgers = (pickle.load(waiting) for _ in range(count))
        aged = ((name, age_ledger(ledger, day)) for name, ledger in ledgers)
        # A spreadsheet adds a column itself, and would count a row of totals twice.
        rows = _with_total(aged, each=not totals_only, total=totals_only or form == "text")
        if form == "text":
            yield from _text(rows, day, width)
        elif form == "csv":
            yield csv_rows([("account", *Aging._fields)])
            yield from (csv_rows([(name, *row)]) for name, row in rows)
        else:
            yield from (json_line({"account": n, "as_of": day, **r._asdict()}) for n, r in rows)


def _with_total(rows: _Rows, *, each: bool, total: bool) -> _Rows:
    summed = Aging()
    for name, row in rows:
        summed = summed.plus(row)
        if each:
            yield name, row
    if total:
        yield None, summed


def _text(rows: _Rows, day: date, width: int) -> Iterator[str]:
    widths = [width, *[_AMOUNT_WIDTH] * len(Aging._fields)]
    right = [False, *[True] * len(Aging._fields)]
    heading = aligned(_HEADINGS, widths, right)
    yield f"Aging as of {day}, in dollars, by days past the due date\n\n{heading}\n"
    for name, row in rows:
        if name is None:
            yield f"{'-' * len(heading)}\n"
        cells = ["Total" if name is None else shown(name), *(f"{amount:,}" for amount in row)]
        yield f"{aligned(cells, widths, right)}\n"
