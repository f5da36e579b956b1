"""Force majeure: the decision on a request, and the bills that relief touches."""

from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal

from meterlaw.engine.rules import History, Now, Parameters, rule
from meterlaw.facts.base import Citing, Keep
from meterlaw.facts.billing.bills import Billing, BillRecord, Rated
from meterlaw.facts.billing.lines import ForceMajeureCredit
from meterlaw.facts.billing.rating import TODAYS_BILL
from meterlaw.facts.billing.relief import (
    ForceMajeureDecision,
    HeldRelief,
    Overlap,
    Relief,
    ReliefGranted,
    ReliefObjection,
    Reliefs,
    ReliefSought,
)
from meterlaw.facts.billing.reviews import Answered
from meterlaw.facts.conclusions import weightiest
from meterlaw.facts.conditions import LAW, below, none_of
from meterlaw.facts.dates import Span, spoken
from meterlaw.facts.events import ForceMajeureRequested
from meterlaw.facts.money import PERCENT, ZERO, cents, dollars


def relief_from(
    start: date, request: ForceMajeureRequested, earlier: Reliefs | None
) -> ReliefSought:
    spans = Span(start=start, end=request.end).without(earlier.spans if earlier else ())
    relief = Relief(spans=spans, percent=request.curtailed_percent)
    days = ", ".join(f"{spoken(span.start)} to {spoken(span.end)}" for span in spans)
    working = f"{relief.days} days ({days})" if spans else "no days"
    return ReliefSought(relief=relief, days_left=relief.days, working=working)


def credits_on(
    overlap: Overlap, charges: Decimal, name: str, most: Decimal | None = None
) -> Iterator[ForceMajeureCredit]:
    """A credit for each grant that the bill overlaps, and no more than `most` in all."""
    for days, percent in overlap.shares:
        amount = cents(charges * percent * days / (PERCENT * overlap.period_days))
        share = f"{percent}% × {days}/{overlap.period_days} days"
        working = f"{dollars(charges)} {name} × {share} = {dollars(amount)}"
        if most is not None:
            if amount > most:
                amount, working = most, f"{working}, which the minimum cuts to {dollars(most)}"
            most -= amount
        yield ForceMajeureCredit(
            amount=ZERO - amount,
            bill=overlap.bill.number,
            bill_date=overlap.bill.date,
            label=f"Force majeure credit for {days} days",
            text=f"Force majeure credit on the bill of {spoken(overlap.bill.date)}: {working} off.",
        )


def _overlaps(bill: BillRecord, reliefs: Iterable[Relief]) -> Iterator[Overlap]:
    shares = tuple((days, each.percent) for each in reliefs if (days := each.days_of(bill)))
    if shares:
        yield Overlap(bill=bill, period_days=bill.rated_service.days, shares=shares)


@rule(when=[ForceMajeureRequested.where(written=False)])
def require_written_request() -> ReliefObjection:
    """Relief must be asked for in writing."""
    return ReliefObjection(reason="not_written", text="The request was not made in writing.")


@rule(when=[ForceMajeureRequested.where(avoidable=True)])
def require_unavoidable_cause() -> ReliefObjection:
    """There is no relief from a cause that could have been avoided."""
    return ReliefObjection(reason="avoidable", text="The cause could have been avoided.")


@rule(when=[ForceMajeureRequested.where(curtailed_percent=below(LAW.least_curtailed_percent))])
def require_deep_curtailment(request: ForceMajeureRequested, law: Parameters) -> ReliefObjection:
    """Use must have been cut by the tariff's share or more."""
    return ReliefObjection(
        reason="curtailment_too_small",
        text=f"Use was cut by {request.curtailed_percent}%, and the tariff needs "
        f"{law.least_curtailed_percent}%.",
    )


@rule(when=[ReliefSought.where(days_left=0)], reading="No day is relieved twice.")
def require_days_to_relieve() -> ReliefObjection:
    """A request must leave a day that can still be relieved."""
    return ReliefObjection(
        reason="no_days_left",
        text="No day is left that the request can reach and that an earlier one did not cover.",
    )


@rule(
    when=[ForceMajeureRequested.where(cause=none_of(LAW.force_majeure_causes))],
    reading="A cause that the text does not name is left to a person.",
)
def refer_unlisted_cause(request: ForceMajeureRequested) -> ReliefObjection:
    """A person decides on a cause that the tariff does not name."""
    return ReliefObjection(
        result="review",
        reason="cause_not_listed",
        text=f"The tariff does not name the cause given ({request.cause.replace('_', ' ')}).",
    )


@rule(when=[ReliefObjection])
def withhold_relief(
    sought: ReliefSought, objections: list[ReliefObjection], now: Now
) -> Iterator[ForceMajeureDecision | Citing | Keep]:
    """Nothing is credited on a request that fails, or that awaits a person."""
    objection = weightiest(objections)
    yield Citing(objection)
    if objection.result == "review":
        yield Keep(
            HeldRelief(review=now.outcome_id(ForceMajeureDecision.code), relief=sought.relief)
        )
    lead = "A person must decide on" if objection.result == "review" else "There is no"
    yield ForceMajeureDecision(
        result=objection.result,
        reason=objection.reason,
        text=f"{lead} force majeure relief. {objection.text}",
    )


@rule(unless=[ReliefObjection])
def grant_relief(sought: ReliefSought) -> Iterator[ForceMajeureDecision | ReliefGranted]:
    """A request that nothing stands in the way of is granted."""
    yield ForceMajeureDecision(
        result="eligible", text=f"Force majeure relief is granted for {sought.working}."
    )
    yield ReliefGranted(relief=sought.relief)


@rule(
    when=[Answered.where(code="force_majeure", approved=True)],
    reading="A person's approval releases what was held.",
)
def grant_approved_relief(
    answered: Answered, earlier: Reliefs | None, history: History
) -> ReliefGranted:
    """Relief that a person approves is granted, for the days still not relieved."""
    held = history.known(HeldRelief, answered.review).relief
    covered = earlier.spans if earlier else []
    spans = tuple(piece for span in held.spans for piece in span.without(covered))
    return ReliefGranted(relief=held.but(spans=spans))


@rule()
def find_relieved_bills(
    granted: ReliefGranted, earlier: Reliefs | None, history: History
) -> Iterator[Overlap | Keep]:
    """Relief reaches the bills already issued for its days, and is kept for those to come."""
    for bill in reversed(list(history.newest_first(BillRecord))):
        yield from _overlaps(bill, [granted.relief])
    yield Keep(Reliefs(granted=(*(earlier.granted if earlier else ()), granted.relief)))


@rule(when=[Rated.where(job=TODAYS_BILL)])
def find_relief_on_bill(billing: Billing, rated: Rated, reliefs: Reliefs) -> Iterator[Overlap]:
    """A later bill takes its days of relief among its own lines."""
    return _overlaps(rated.onto(billing.record), reliefs.granted)


@rule(when=[ReliefGranted, ForceMajeureCredit])
def post_relief(credits: list[ForceMajeureCredit], history: History) -> Iterator[Keep]:
    """Relief for days that are already billed comes as an immediate credit."""
    for credit in credits:
        bill = history.known(BillRecord, credit.bill)
        yield Keep(bill.but(relieved=bill.relieved - credit.amount))
