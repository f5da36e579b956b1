"""Force majeure: the decision on a request."""

from collections.abc import Iterator
from datetime import date

from meterlaw.engine.rules import History, Now, Parameters, rule
from meterlaw.facts.base import Citing, Keep
from meterlaw.facts.billing.relief import (
    ForceMajeureDecision,
    HeldRelief,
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


def relief_from(
    start: date, request: ForceMajeureRequested, earlier: Reliefs | None
) -> ReliefSought:
    spans = Span(start=start, end=request.end).without(earlier.spans if earlier else ())
    relief = Relief(spans=spans, percent=request.curtailed_percent)
    days = ", ".join(f"{spoken(span.start)} to {spoken(span.end)}" for span in spans)
    working = f"{relief.days} days ({days})" if spans else "no days"
    return ReliefSought(relief=relief, days_left=relief.days, working=working)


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
