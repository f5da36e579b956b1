"""The days that a bill gave to pay, against the fewest that the rules ever give."""

from collections.abc import Iterator
from datetime import date
from functools import cache

from meterlaw.engine.audit.asking import at_shortest_terms
from meterlaw.engine.audit.drafts import Draft, accusation
from meterlaw.engine.audit.pairing import BROUGHT_FORWARD, Pair, Statement
from meterlaw.engine.audit.verdicts import Grounds
from meterlaw.engine.explain.casefile import Applied, Fields
from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.explain.wording import counted
from meterlaw.engine.formats.exports.billed import BilledCharge
from meterlaw.engine.formats.exports.vocabulary import BILL
from meterlaw.engine.inference.clauses import clauses_of

_TERMS = "due_days"


def early_due_dates(statement: Statement) -> Iterator[Draft]:
    case = statement.case
    shortest = cache(lambda: at_shortest_terms(case))
    for outcome, rows in _bills(statement):
        sent, due = _tightest(rows, statement.rebills)
        # The company's own terms may be longer than the law's, and only the law's are judged.
        if (days := (due - sent).days) >= _days_to_pay(outcome):
            continue
        if (applied := shortest().get(outcome["event"])) is None:
            continue
        least = min(_days_to_pay(each) for each in applied.outcomes if each["id"] == outcome["id"])
        if days < least:
            why = (
                f"The bill of {sent} was due on {due}, after {counted(days, 'day')}. "
                f"The rules allow no fewer than {least}."
            )
            grounds = _grounds(case.tariff, applied, outcome, why)
            shown = [row for row in rows if row.due_date == due]
            yield accusation(case.account, sent, BILL, "due_too_early", grounds, shown)


def _bills(statement: Statement) -> Iterator[tuple[Fields, list[BilledCharge]]]:
    """Each bill or corrected bill, with those of its rows that give a due date."""
    for day in filter(statement.scope.holds, statement.days):
        pairs = statement.days[day].values()
        for pair in pairs:
            if pair.outcomes and "due_date" in pair.outcomes[0] and pair.code != BROUGHT_FORWARD:
                own = [each for each in pairs if each is pair or _on(pair, each)]
                if rows := [row for each in own for row in each.rows if row.due_date]:
                    yield pair.outcomes[0], rows


def _on(bill: Pair, line: Pair) -> bool:
    return bill.code == BILL and (line.on_bill or not line.outcomes)


def _tightest(rows: list[BilledCharge], rebills: set[int]) -> tuple[date, date]:
    """A bill was sent when its first line was posted, and a rebill on its own date."""
    sent: dict[tuple[date, date | None], date] = {}
    for row in rows:
        key = (row.due_date or date.max, row.date if id(row) in rebills else None)
        sent[key] = min(sent.get(key, date.max), row.date)
    return min(((day, due) for (due, _), day in sent.items()), key=lambda each: each[1] - each[0])


def _days_to_pay(outcome: Fields) -> int:
    return (date.fromisoformat(outcome["due_date"]) - date.fromisoformat(outcome["date"])).days


def _grounds(tariff: str, applied: Applied, outcome: Fields, why: str) -> Grounds:
    """The clause is that of the rule which counted the days."""
    terms = glossary(tariff)
    counting = (f for f in applied.trace if any(each.name == _TERMS for each in f.parameters))
    fired = next(counting, None)
    clause = fired.clause if fired else outcome["clause"]
    known = clauses_of(terms.tariff).get(clause)
    reading = bool(fired and terms.reading(fired.rule)) or bool(known and known.readings)
    return Grounds(clause, why, [outcome], reading)
