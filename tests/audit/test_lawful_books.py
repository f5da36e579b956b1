"""What the rules give in the acceptance stories, posted as a utility would, is never accused."""

from datetime import date, timedelta
from decimal import Decimal
from random import Random

import pytest
from support.stories import ACCEPTANCE

from meterlaw.engine.audit.account import audit_account
from meterlaw.engine.audit.scope import Scope
from meterlaw.engine.cli.cases import open_cases
from meterlaw.engine.formats.exports.billed import BilledCharge
from meterlaw.engine.formats.options import ReadOptions

TOLERANCE = 4


def posted(case, random, *, totals):
    for applied in case.events:
        day = applied.date + timedelta(days=random.randint(0, TOLERANCE))
        bill = next((each for each in applied.outcomes if each["code"] == "bill"), None)
        for each in applied.outcomes:
            in_total = totals and bill and each["kind"] == "charge" and each["code"] != "refund"
            if each["kind"] == "decision" or in_total or (each is bill and not totals):
                continue
            amount = each.get("new_charges", each.get("amount"))
            due = each.get("due_date") or (bill and bill["due_date"])
            due = due and date.fromisoformat(due) + (day - applied.date)
            yield BilledCharge(None, day, each["code"], amount and Decimal(amount), "f", 1, due)


@pytest.mark.parametrize("path", ACCEPTANCE, ids=lambda path: path.stem)
def test_no_lawful_book_is_accused(path):
    random = Random(path.stem)
    for case in open_cases([str(path)], None, ReadOptions()):
        for totals in (False, True):
            rows = list(posted(case, random, totals=totals))
            scope = Scope(tolerance=timedelta(days=TOLERANCE), ledger=True)
            scope.take_all(rows)
            assert audit_account(case, rows, scope).findings == [], (case.scenario_name, totals)
