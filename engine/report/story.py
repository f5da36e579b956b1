"""One account as the report tells it: each event, its outcomes and the balance after it."""

from collections.abc import Callable
from decimal import Decimal

from msgspec import Struct

from meterlaw.engine.explain.casefile import Applied, Case, Fields
from meterlaw.engine.explain.derivation import Derivation
from meterlaw.engine.report.bills import BillDetails, bills_of
from meterlaw.engine.report.corrections import Correction, corrections_of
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
    # Below zero where a payment was returned.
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


def story_of(
    case: Case, derivations: dict[str, Derivation], what: Callable[[Applied], str]
) -> Story:
    timeline, corrections = _timeline(case, derivations, what), corrections_of(case)
    bills = [outcome for outcome in case.outcomes if outcome["code"] == "bill"]
    dates = [each.date for each in timeline]
    paid, balance = total(each.paid for each in timeline), timeline[-1].balance
    summary = Summary(
        account=case.account,
        scenario=case.scenario,
        scenario_name=case.scenario_name,
        tariff=case.tariff,
        schedule=[each.event["schedule"] for each in case.events if "schedule" in each.event][-1],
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
    return Story(summary=summary, timeline=timeline, bills=bills_of(case), corrections=corrections)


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
    steps = derivation.steps
    bearing = [step for step in steps if not step.routine]
    bases = {step.basis for step in bearing} | {f.basis for step in bearing for f in step.figures}
    if any(step.reading for step in bearing):
        bases.add("reading")
    return Told(
        outcome=derivation.outcome,
        headline=derivation.headline,
        rules=sorted({step.rule for step in steps}),
        clauses=sorted({step.clause for step in steps}),
        bases=sorted(bases & {"reading", "policy"}),
        answered_by=answered_by,
    )
