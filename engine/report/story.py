"""One account as the report tells it: each event, its outcomes and the balance after it."""

from collections.abc import Callable
from decimal import Decimal

from msgspec import Struct

from meterlaw.engine.explain.casefile import Applied, Case, Fields
from meterlaw.engine.explain.derivation import Derivation
from meterlaw.engine.report.bills import BillDetails, bills_of
from meterlaw.engine.report.corrections import Correction, corrections_of
from meterlaw.engine.report.shutoffs import Remark, Span, remarks_on, spans_of
from meterlaw.facts.money import ZERO, cents, total


class Told(Struct, kw_only=True):
    """An outcome, with what a search needs to know of its derivation."""

    outcome: Fields
    headline: str
    # Of every step that led to it.
    rules: list[str]
    clauses: list[str]
    # Of `reading` and `policy`, those that it rests on.
    bases: list[str]
    # The id of the decision that answered this review.
    answered_by: str | None

    @property
    def waiting(self) -> bool:
        return self.outcome.get("result") == "review" and self.answered_by is None


class Happening(Struct, kw_only=True):
    event: str
    date: str
    what: str
    outcomes: list[Told]
    remarks: list[Remark] = []
    # Below zero where a payment was returned or reversed.
    paid: Decimal
    balance: Decimal


class Summary(Struct, kw_only=True):
    account: str
    scenario: int | None
    scenario_name: str | None
    tariff: str
    # The latest.
    schedule: str
    first: str
    last: str
    bills: int
    estimated: int
    corrections: int
    charged: Decimal
    paid: Decimal
    balance: Decimal
    illustrative: bool


class Story(Struct, kw_only=True):
    summary: Summary
    # In the order in which the events were applied.
    timeline: list[Happening]
    bills: list[BillDetails]
    corrections: list[Correction]
    shutoffs: list[Span]


def story_of(
    case: Case, derivations: dict[str, Derivation], what: Callable[[Applied], str]
) -> Story:
    timeline, corrections = _timeline(case, derivations, what), corrections_of(case)
    if shutoffs := spans_of(case):
        for happening, applied in zip(timeline, case.events, strict=True):
            happening.remarks = remarks_on(applied)
    terms = [each.event for each in case.events if each.event["type"].startswith("account_")]
    bills = [outcome for outcome in case.outcomes if outcome["code"] == "bill"]
    dates = [each.date for each in timeline]
    paid, balance = total(each.paid for each in timeline), timeline[-1].balance
    summary = Summary(
        account=case.account,
        scenario=case.scenario,
        scenario_name=case.scenario_name,
        tariff=case.tariff,
        schedule=[each["schedule"] for each in terms if "schedule" in each][-1],
        first=min(dates),
        last=max(dates),
        bills=len(bills),
        estimated=sum(bill["estimated"] for bill in bills),
        corrections=len(corrections),
        charged=balance + paid,
        paid=paid,
        balance=balance,
        illustrative=case.illustrative,
    )
    return Story(
        summary=summary,
        timeline=timeline,
        bills=bills_of(case),
        corrections=corrections,
        shutoffs=shutoffs,
    )


def _timeline(
    case: Case, derivations: dict[str, Derivation], what: Callable[[Applied], str]
) -> list[Happening]:
    answers = {each["answers"]: each["id"] for each in case.outcomes if "answers" in each}
    events = {applied.id: applied.event for applied in case.events}
    timeline, balance = [], ZERO
    for applied in case.events:
        paid = _paid(applied.event, events)
        balance += _charged(applied) - paid
        happening = Happening(
            event=applied.id,
            date=applied.event["date"],
            what=what(applied),
            outcomes=[
                _told(derivations[each["id"]], answers.get(each["id"])) for each in applied.outcomes
            ],
            paid=paid,
            balance=balance,
        )
        timeline.append(happening)
    return timeline


def _paid(event: Fields, events: dict[str, Fields]) -> Decimal:
    if event["type"] in ("payment_returned", "payment_reversed"):
        return -_paid(events[event["payment"]], events)
    if event["type"] == "payment_reinstated":
        return _paid(events[event["payment"]], events)
    return cents(Decimal(event["amount"])) if event["type"] == "payment" else ZERO


def _charged(applied: Applied) -> Decimal:
    return total(Decimal(each["amount"]) for each in applied.outcomes if each["kind"] == "charge")


def _told(derivation: Derivation, answered_by: str | None) -> Told:
    rules, clauses, bases = set(), set(), set()
    for step in derivation.steps:
        rules.add(step.rule)
        clauses.add(step.clause)
        if not step.routine:
            bases.add(step.basis)
            if step.reading:
                bases.add("reading")
            for figure in step.figures:
                bases.add(figure.basis)
    return Told(
        outcome=derivation.outcome,
        headline=derivation.headline,
        rules=sorted(rules),
        clauses=sorted(clauses),
        bases=sorted(bases & {"reading", "policy"}),
        answered_by=answered_by,
    )
