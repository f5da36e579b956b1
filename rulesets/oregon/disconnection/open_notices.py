"""How long a notice of disconnection stays open."""

from collections.abc import Iterator

from meterlaw.engine.rules import History, rule
from meterlaw.facts.base import Drop, Keep
from meterlaw.facts.billing.disconnect_notices import (
    NoticeChange,
    NoticeClosed,
    NoticeOpened,
    NoticeReopened,
    NoticeStanding,
    NoticeTerms,
    OpenNotices,
    PaidUnderNotice,
    past_due_on,
)
from meterlaw.facts.billing.ledger import Ledger, Posted
from meterlaw.facts.billing.payments import PaymentEntry, PaymentRecord, Reopening
from meterlaw.facts.conditions import above
from meterlaw.facts.events import DisconnectNoticeIssued
from meterlaw.facts.money import dollars, total

_OPEN = "The text does not say how long a notice lasts. Time alone does not close one."


def _standing(notice: NoticeTerms, ledger: Ledger) -> NoticeStanding:
    # An item keeps its due date until it is settled, or an agreement defers it.
    unsettled = ledger.past_due(notice.issued)
    return NoticeStanding(
        notice=notice,
        unpaid=total([due.amount for due in ledger.dues]),
        unsettled=unsettled,
        working=f"{dollars(unsettled)} is left of what was past due on the day of {notice}",
    )


@rule()
def note_disconnect_notice(
    issued: DisconnectNoticeIssued, ledger: Ledger, history: History
) -> Iterator[NoticeOpened | NoticeStanding]:
    """A notice is remembered, with what was past due on its day."""
    past_due = past_due_on(issued.date, ledger, history.newest_first(PaymentRecord))
    notice = NoticeTerms(
        issued=issued.date,
        due=issued.due_date,
        past_due=past_due,
        days=issued.days,
        served=issued.served,
    )
    yield NoticeOpened(notice=notice, working=f"{dollars(past_due)} is past due with {notice}")
    yield _standing(notice, ledger)


@rule()
def note_payment_under_notice(entry: PaymentEntry, on_record: OpenNotices) -> Keep:
    """The notices that were open when a payment was made are remembered, in case it fails."""
    earlier = tuple(each for each in on_record.notices if each.issued <= entry.paid)
    return Keep(PaidUnderNotice(payment=entry.payment, notices=earlier))


@rule(reading=_OPEN)
def reopen_notices(
    undone: Reopening, posted: Posted, history: History
) -> Iterator[NoticeReopened | NoticeStanding]:
    """When a payment is undone, the notices that were open when it was made are open again."""
    paid = history.get(PaidUnderNotice, undone.payment.event)
    for notice in paid.notices if paid else ():
        yield NoticeReopened(notice=notice, working=f"the payment followed {notice}")
        yield _standing(notice, posted.ledger)


@rule()
def measure_open_notices(posted: Posted, on_record: OpenNotices) -> Iterator[NoticeStanding]:
    """Each entry in the account may meet an open notice."""
    return (_standing(notice, posted.ledger) for notice in on_record.notices)


@rule(when=[NoticeStanding.where(unpaid=0)], reading=_OPEN)
def close_notice_when_nothing_is_owed(standing: NoticeStanding) -> NoticeClosed:
    """A notice closes once nothing is owed."""
    return NoticeClosed(notice=standing.notice, working=f"{standing.notice} is closed")


@rule(when=[NoticeStanding.where(past_due=above(0), unsettled=0)], reading=_OPEN)
def close_notice_when_met(standing: NoticeStanding) -> NoticeClosed:
    """A notice closes once all that was past due on its day is settled or deferred."""
    return NoticeClosed(notice=standing.notice, working=f"{standing.notice} is closed")


@rule(when=[NoticeChange])
def keep_open_notices(changes: list[NoticeChange], on_record: OpenNotices | None) -> Keep | Drop:
    """The account keeps the notices that are open."""
    closed = {each.notice for each in changes if isinstance(each, NoticeClosed)}
    known = {*(on_record.notices if on_record else ()), *(each.notice for each in changes)}
    left = sorted(
        known - closed,
        key=lambda each: (each.issued, each.days, each.due, each.served, each.past_due),
    )
    record = OpenNotices(notices=tuple(left))
    return Keep(record) if left else Drop(record)
