"""Each disconnection, put to the rules as a request on its own date."""

from collections.abc import Iterator, Sequence
from datetime import date

from meterlaw.engine.audit.asking import after
from meterlaw.engine.audit.balances import Balance
from meterlaw.engine.audit.drafts import Draft, accusation, unchecked
from meterlaw.engine.audit.gaps import closes_period
from meterlaw.engine.audit.pairing import Doubt, Statement
from meterlaw.engine.audit.verdicts import Judge
from meterlaw.engine.explain.casefile import Applied, Case, Fields
from meterlaw.engine.formats.exports.billed import BilledCharge
from meterlaw.engine.formats.exports.vocabulary import DISCONNECTION

_NOTICE = "disconnect_notice_issued"
_ASK_FILE = "Ask the utility for the account's collection file, for a person to judge."
_ASK_NOTICES = "Ask the utility for the notices that it served."


def wrong_disconnections(
    statement: Statement, judge: Judge, balance: Balance, rows: Sequence[BilledCharge]
) -> Iterator[Draft]:
    case = statement.case
    for day in sorted({row.date for row in rows if statement.scope.holds(row.date)}):
        today = [row for row in rows if row.date == day]
        # A bill of the same day asks for nothing yet.
        events = [
            e for e in case.events if e.date < day or (e.date == day and not closes_period(e))
        ]
        decision = _decided(case, events, day)
        if decision and decision["result"] == "eligible":
            continue
        doubt = _doubt(statement, balance, events, day, decision)
        if decision and not doubt:
            grounds = judge.of_answer(decision)
            yield accusation(case.account, day, DISCONNECTION, "not_allowed", grounds, today)
        elif doubt:
            yield unchecked(case.account, day, DISCONNECTION, doubt, today)


def _decided(
    case: Case, events: list[Applied], day: date, *, in_debt: bool = False
) -> Fields | None:
    """The request's own answer is the last: a deadline that had passed may give one before it."""
    applied = (
        after(case, events, "disconnection_requested", day, in_debt=in_debt) if events else None
    )
    decisions = (
        [each for each in applied.outcomes if each["code"] == DISCONNECTION] if applied else []
    )
    return decisions[-1] if decisions else None


def _doubt(
    statement: Statement,
    balance: Balance,
    events: list[Applied],
    day: date,
    decision: Fields | None,
) -> Doubt | None:
    case = statement.case

    def refused(told: list[Applied], *, in_debt: bool = False) -> bool:
        other = _decided(case, told, day, in_debt=in_debt)
        return bool(other and other["result"] == "ineligible")

    if decision is None:
        return Doubt(f"The rules cannot be asked about {day}.", _ASK_FILE)
    if decision["result"] == "review":
        return Doubt(decision["text"], _ASK_FILE)
    if statement.scope.lacks(_NOTICE) and decision["reason"] == "no_notice":
        return Doubt("The files hold no notice of disconnection at all.", _ASK_NOTICES)
    earlier = [each for each in events if each.date < day or each.event["type"] != "payment"]
    if len(earlier) < len(events) and not refused(earlier):
        why = "It was lawful before the payment of the same day, and not after it."
        return Doubt(why, "Ask the utility for the hour of the payment and of the disconnection.")
    if doubt := balance.doubt(day):
        # Before the first bill, the notices too may be older than the events.
        unseen = day <= min(statement.bill_days, default=day)
        if (unseen and decision["reason"] in ("nothing_past_due", "no_notice")) or not refused(
            events, in_debt=True
        ):
            return doubt
    return None
