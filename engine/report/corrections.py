"""Each billing error with the window that the tariff lays over it, read from the trace."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Literal

from msgspec import Struct

from meterlaw.engine.explain.casefile import Applied, Case, Fields, FiredFact
from meterlaw.engine.explain.glossary import Glossary, glossary
from meterlaw.engine.explain.wording import sentence
from meterlaw.facts.billing.corrections import (
    BillingError,
    Counted,
    OverbillingDecision,
    UnderbillingDecision,
    Window,
)

_DECISIONS = (UnderbillingDecision.code, OverbillingDecision.code)

# A bill is `declined` where an exception stops the whole correction, whatever the window.
Standing = Literal["counted", "outside", "declined"]


class WrongBill(Struct, kw_only=True):
    date: str
    meter: str | None
    # None where the bill is not on record.
    billed: Decimal | None
    # Above zero where it errs in the direction reported.
    error: Decimal
    standing: Standing


class Reach(Struct, kw_only=True):
    # None where every bill counts.
    first: str | None
    working: str


class Correction(Struct, kw_only=True):
    # The id of the decision.
    outcome: str
    amount: Decimal
    # None where no window came into question.
    window: Reach | None
    bills: list[WrongBill]


def corrections_of(case: Case) -> list[Correction]:
    terms = glossary(case.tariff)
    found = (
        _correction(outcome, applied, terms)
        for applied in case.events
        for outcome in applied.outcomes
        if outcome["code"] in _DECISIONS
    )
    return [each for each in found if each]


def _correction(decision: Fields, applied: Applied, terms: Glossary) -> Correction | None:
    def first_of(kind: type, facts: Iterable[FiredFact]) -> Fields | None:
        return next((fact.values for fact in facts if terms.is_a(fact, (kind,))), None)

    error = first_of(BillingError, (fact for fired in applied.trace for fact in fired.derived))
    if error is None:  # the answer to a review has the code of its decision
        return None
    counting = [fired for fired in applied.trace if first_of(Counted, fired.derived)]
    window = first_of(Window, counting[0].facts) if counting else None
    counted = first_of(Counted, counting[0].derived) if counting else None
    outside = counted.get("outside", ()) if counted else ()
    inside: Standing = "counted" if decision["bill_count"] else "declined"
    reach = None
    if window:
        reach = Reach(first=window.get("first"), working=sentence(window["working"]))
    return Correction(
        outcome=decision["id"],
        amount=Decimal(error["amount"]),
        window=reach,
        bills=[
            WrongBill(
                date=bill["date"],
                meter=bill.get("meter"),
                billed=Decimal(bill["billed"]) if "billed" in bill else None,
                error=Decimal(bill["amount"]),
                standing="outside" if bill in outside else inside,
            )
            for bill in error["bills"]
        ],
    )
