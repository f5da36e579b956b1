"""Notices of disconnection, and how long each stays open."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from meterlaw.facts.base import Entry, Fact, Record, Value
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.payments import PaymentRecord
from meterlaw.facts.dates import spoken
from meterlaw.facts.events.disconnection import FIVE_DAY, TWENTY_DAY, ServedBy
from meterlaw.facts.money import total

NOTICE_NAMES = {TWENTY_DAY: "20-day", FIVE_DAY: "five-day"}


class NoticeTerms(Value):
    issued: date
    due: date
    # What was past due on its day.
    past_due: Decimal
    days: int = FIVE_DAY
    served: ServedBy = "mail"

    def __str__(self) -> str:
        return f"the {NOTICE_NAMES[self.days]} notice of {spoken(self.issued)}"


def past_due_on(day: date, ledger: Ledger, payments: Iterable[PaymentRecord]) -> Decimal:
    """What was past due on a day, which payments of later days may have settled since."""
    settled = (
        due.amount
        for payment in payments
        if payment.paid > day and not payment.returned
        for due in payment.settled
        if due.kind != "ess" and due.past_due(day)
    )
    return ledger.past_due(day) + total(settled)


class OpenNotices(Record):
    """The notices of disconnection that are open, oldest first."""

    notices: tuple[NoticeTerms, ...]


class PaidUnderNotice(Entry):
    """The notices that were open when a payment was made."""

    payment: str
    notices: tuple[NoticeTerms, ...]

    @property
    def key(self) -> str:
        return self.payment


class AboutNotice(Fact):
    notice: NoticeTerms
    working: str

    @property
    def days(self) -> int:
        return self.notice.days

    @property
    def issued(self) -> date:
        return self.notice.issued

    @property
    def past_due(self) -> Decimal:
        return self.notice.past_due

    @property
    def served(self) -> ServedBy:
        return self.notice.served


class NoticeChange(AboutNotice):
    """A notice opens or closes."""


class NoticeOpened(NoticeChange):
    """A notice is issued, or is open again."""


class NoticeReopened(NoticeOpened):
    """The notice was open when a payment was made that no longer stands."""


class NoticeClosed(NoticeChange):
    """The notice has been met."""


class NoticeStanding(AboutNotice):
    """What is unpaid in all, and how much of that was past due on the notice's day."""

    unpaid: Decimal
    unsettled: Decimal


class OpenNotice(AboutNotice):
    """The notice is open on the day of the question."""


class CountingNotice(AboutNotice):
    """The notice counts toward a disconnection."""


class ServedNotice(AboutNotice):
    """The day on which the notice was served."""

    on: date


class NoticePeriod(AboutNotice):
    """The first day on which the notice allows a disconnection."""

    first_day: date


class NoticesWaived(Fact):
    """No further notice is needed."""

    working: str
