"""The books and the mail of every scenario, where features meet."""

import re
from datetime import date
from decimal import Decimal

import pytest
from support.stories import ROOT

from meterlaw.engine.books.aging import age_ledger
from meterlaw.engine.books.chart import RECEIVABLE
from meterlaw.engine.books.entries import entries_of
from meterlaw.engine.books.mail.pieces import mail_of
from meterlaw.engine.books.reading import Period, account_books
from meterlaw.engine.books.statement import rows_of
from meterlaw.engine.explain.casefile import file_cases
from meterlaw.engine.formats.inputs import read_sources
from meterlaw.engine.formats.options import ReadOptions

pytestmark = pytest.mark.slow
FILES = sorted(file for file in ROOT.glob("scenarios/**/*.yaml") if "prices" not in file.stem)


@pytest.fixture(scope="module", params=FILES, ids=lambda file: str(file.relative_to(ROOT)))
def cases(request):
    sources = read_sources([request.param], ReadOptions(), expectations=False)
    return list(file_cases(each for each in sources if not each.expect_error))


def test_the_books_agree(cases):
    for book in account_books(cases, date.max, lambda problem: pytest.fail(str(problem))):
        entries, rows = entries_of(book, Period()), list(rows_of(book, Period()))
        postings = [posting for entry in entries for posting in entry.postings]
        aged = age_ledger(book.ledger, book.case.events[-1].date)
        receivable = sum(amount for place, amount in postings if place == RECEIVABLE)
        assert receivable == sum(aged[:6]) == aged.balance == (rows[-1].balance if rows else 0)
        assert not any(sum(amount for _, amount in entry.postings) for entry in entries)
        held = sum(credit.amount for credit in book.ledger.credits if credit.payment)
        assert sum(row.held or 0 for row in rows) == held, book.case.scenario_name


def test_the_box_on_a_bill_dates_all_of_its_amount(cases):
    for piece in mail_of(cases, Period(), ["bill"] if cases else []):
        texts = [each.text for each in piece.demand.deadlines]
        parts = [re.match(r"\$([\d,.]+)", text) for text in texts]
        amount = Decimal(piece.demand.amount.strip("$").replace(",", ""))
        assert bool(texts) == bool(amount)
        if any(parts):
            assert sum(Decimal(part[1].replace(",", "")) for part in parts if part) == amount
