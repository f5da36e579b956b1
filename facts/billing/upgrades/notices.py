"""Five-day notices, which the first release kept in the ledger and on each payment."""

from datetime import date
from typing import Any, cast

from msgspec.structs import replace

from meterlaw.facts.billing.cures import Cure
from meterlaw.facts.billing.disconnect_notices import (
    NoticeTerms,
    OpenNotices,
    PaidUnderNotice,
    past_due_on,
)
from meterlaw.facts.billing.ledger import FiveDayNotice, Ledger
from meterlaw.facts.billing.payments import PaymentRecord
from meterlaw.facts.state import AccountState


def with_open_notices(state: AccountState) -> AccountState:
    """Such a notice stayed open until nothing was owed, and counts as mailed."""
    records: dict[Any, Any] = dict(state.records)
    ledger = cast("Ledger | None", records.get(Ledger))
    if ledger is None:
        return state
    payments = cast("list[PaymentRecord]", list(state.history.get(PaymentRecord, {}).values()))

    def if_open(old: FiveDayNotice, unsettled: bool) -> tuple[NoticeTerms, ...]:
        later = [each.but(paid=date.max) for each in payments if each.notice == old]
        past_due = past_due_on(old.issued, ledger, later)
        notice = NoticeTerms(issued=old.issued, due=old.due, past_due=past_due)
        return (notice,) if unsettled or not past_due else ()

    paid_under = {}
    for payment in payments:
        if old := payment.notice:
            toward_it = any(due.past_due(old.issued) for due in payment.settled)
            notices = if_open(old, toward_it)
            paid_under[payment.event] = PaidUnderNotice(payment=payment.event, notices=notices)
    if old := ledger.notice:
        records[Ledger] = ledger.but(notice=None)
        if notices := if_open(old, ledger.past_due(old.issued) > 0):
            records[OpenNotices] = OpenNotices(notices=notices)
    # The first release never forgot a failed payment whose time had run out.
    cure = records.get(Cure)
    if cure and cure.lapsed and not cure.at_stake(ledger):
        del records[Cure]
    history: Any = {**state.history, PaidUnderNotice: paid_under} if paid_under else state.history
    return replace(state, records=records, history=history)
