"""6 and 7: billing errors, and billing on the wrong schedule. Both have the same limits."""

from collections.abc import Iterator
from datetime import date
from typing import TypeVar

from meterlaw.engine.rules import Now, Parameters, rule
from meterlaw.facts.base import Citing
from meterlaw.facts.billing.corrections import (
    BillingError,
    Dismissal,
    ErrorClause,
    Overbilling,
    WidenedWindow,
    Window,
)
from meterlaw.facts.billing.wrong_bills import ErrorReport
from meterlaw.facts.dates import first_of_months_ending, spoken
from meterlaw.facts.events import ErrorDiscovered, UnderbillingDiscovered

_NEVER = "The text says that no adjustment is required, so we make none."
_Window = TypeVar("_Window", bound=Window)


def _most_recent(kind: type[_Window], months: int, discovered: date) -> _Window:
    first = first_of_months_ending(discovered, months)
    return kind(
        first=first, working=f"bills from {spoken(first)} count: the most recent {months} months"
    )


@rule(clause="6", when=[ErrorReport.where(wrong_schedule=False)])
def treat_as_billing_error() -> ErrorClause:
    """An error in metering or in preparing bills falls under the general clause."""
    return ErrorClause(text="It is a billing error.")


@rule(clause="7", when=[ErrorReport.where(wrong_schedule=True)])
def treat_as_wrong_schedule() -> ErrorClause:
    """Billing on the wrong schedule has a clause of its own."""
    return ErrorClause(text="It is billing on the wrong schedule.")


@rule(clause="6", when=[BillingError], unless=[WidenedWindow])
def limit_correction(clause: ErrorClause, law: Parameters, now: Now) -> Iterator[Window | Citing]:
    """A correction ordinarily covers the most recent six months."""
    yield Citing(clause)
    yield _most_recent(Window, law.correction_months, now.date)


@rule(clause="6", when=[UnderbillingDiscovered.where(start_known=True, should_have_known=True)])
def extend_for_evident_underbilling(
    clause: ErrorClause, law: Parameters, now: Now
) -> Iterator[WidenedWindow | Citing]:
    """An under-billing with a known start, which should have been noticed, covers three years."""
    yield Citing(clause)
    yield _most_recent(WidenedWindow, law.extended_correction_months, now.date)


@rule(
    clause="6",
    when=[Overbilling, ErrorReport.where(start_known=True)],
    reading="The three years are counted back from the discovery.",
)
def extend_for_dated_overbilling(
    clause: ErrorClause, law: Parameters, now: Now
) -> Iterator[WidenedWindow | Citing]:
    """An over-billing with a known start covers three years."""
    yield Citing(clause)
    yield _most_recent(WidenedWindow, law.extended_correction_months, now.date)


@rule(
    clause="7", when=[ErrorDiscovered.where(wrong_schedule=True, good_faith=True)], reading=_NEVER
)
def excuse_good_faith() -> Dismissal:
    """A schedule chosen in good faith, on the best information to hand, needs no adjustment."""
    return Dismissal(reason="good_faith", text="The company chose the schedule in good faith.")


@rule(
    clause="7",
    when=[ErrorDiscovered.where(wrong_schedule=True, options_notice_given=True)],
    reading=_NEVER,
)
def excuse_unanswered_notice() -> Dismissal:
    """A customer who was told of the options in writing, and chose none, gets no adjustment."""
    return Dismissal(
        reason="options_notice_given",
        text="The customer had written notice of the other schedules, and chose none in time.",
    )
