"""The two notices that must come before a disconnection, and the time that each gives."""

from collections.abc import Iterator
from datetime import date

from meterlaw.engine.rules import Parameters, rule
from meterlaw.facts.billing.disconnect_notices import (
    NOTICE_NAMES,
    CountingNotice,
    NoticePeriod,
    NoticesWaived,
    OpenNotice,
    OpenNotices,
    ServedNotice,
)
from meterlaw.facts.billing.disconnection import Check, NoticeCheck, Prohibition, Question, Wait
from meterlaw.facts.conditions import TODAY, above, after, on_or_before, other_than
from meterlaw.facts.dates import add_days, business_days_after, spoken
from meterlaw.facts.events.disconnection import FIVE_DAY, TWENTY_DAY
from meterlaw.facts.money import dollars

_SOURCES = {TWENTY_DAY: "OAR 860-021-0405(3) to (5)", FIVE_DAY: "OAR 860-021-0405(4), (6) and (8)"}
_COUNTING = "The day of service is not counted, the last day suffices, and its due date must pass."


@rule(when=[Question], unless=[NoticesWaived])
def list_open_notices(on_record: OpenNotices) -> Iterator[OpenNotice]:
    """Only a notice that is still open can count."""
    for notice in on_record.notices:
        owing = dollars(notice.past_due) if notice.past_due else "nothing"
        yield OpenNotice(notice=notice, working=f"{notice} is open; {owing} was past due that day")


@rule(when=[OpenNotice.where(past_due=above(0), issued=on_or_before(TODAY))])
def count_notice(listed: OpenNotice) -> CountingNotice:
    """A notice counts only if something was past due on its day."""
    return CountingNotice(notice=listed.notice, working=f"{listed.notice} counts")


@rule(when=[CountingNotice.where(served="mail")])
def serve_notice_by_mail(counting: CountingNotice, law: Parameters) -> ServedNotice:
    """A notice that is mailed is served on the next day."""
    day = add_days(counting.issued, law.days_to_serve_by_mail)
    working = f"{counting.notice} was served by mail on {spoken(day)}"
    return ServedNotice(notice=counting.notice, on=day, working=working)


@rule(when=[CountingNotice.where(served=other_than("mail"))])
def serve_notice_at_once(counting: CountingNotice) -> ServedNotice:
    """A notice that is handed over or sent electronically is served on its date."""
    way = "in person" if counting.served == "person" else "electronically"
    working = f"{counting.notice} was served {way} that day"
    return ServedNotice(notice=counting.notice, on=counting.issued, working=working)


def _period(served: ServedNotice, last: date, counted: str) -> NoticePeriod:
    first_day = max(last, add_days(served.notice.due, 1))
    return NoticePeriod(
        notice=served.notice,
        first_day=first_day,
        working=f"{served.working}; {counted} from then end on {spoken(last)} and its due date is "
        f"{spoken(served.notice.due)}, so it allows a disconnection from {spoken(first_day)}",
    )


@rule(when=[ServedNotice.where(days=TWENTY_DAY)], reading=_COUNTING)
def count_twenty_days(served: ServedNotice, law: Parameters) -> NoticePeriod:
    """The first notice comes at least 20 days before a disconnection."""
    days = law.first_notice_days
    return _period(served, add_days(served.on, days), f"{days} days")


@rule(when=[ServedNotice.where(days=FIVE_DAY)], reading=_COUNTING)
def count_five_business_days(served: ServedNotice, law: Parameters) -> NoticePeriod:
    """The last notice comes at least five business days before a disconnection."""
    days = law.last_notice_business_days
    return _period(served, business_days_after(served.on, days, "OR"), f"{days} business days")


@rule(when=[Question], unless=[NoticesWaived], reading="The first open notice of each kind serves.")
def check_notices(listed: list[OpenNotice], periods: list[NoticePeriod]) -> Iterator[NoticeCheck]:
    """A household must have had both notices."""
    for days, kind in NOTICE_NAMES.items():
        counting = (period for period in periods if period.days == days)
        first = min(counting, key=lambda period: (period.issued, period.first_day), default=None)
        others = [f"T{each.working[1:]}." for each in listed if each.days == days]
        lacking = " ".join([f"There is no open {kind} notice that counts.", *others])
        yield NoticeCheck(
            needs=f"a {kind} notice was served and its time has run",
            source=_SOURCES[days],
            found=f"T{first.working[1:]}." if first else lacking,
            first_day=first.first_day if first else None,
        )


@rule(optional=True)
def check_waiver_of_notices(waived: NoticesWaived) -> Check:
    """The notices already given may be enough under the tariff."""
    return Check(
        needs="the notices were given, or no further one is needed",
        source="OAR 860-021-0405(3) and (6), and the tariff",
        found=waived.working,
    )


@rule(when=[NoticeCheck.where(first_day=None)])
def require_notice(check: NoticeCheck) -> Prohibition:
    """Without either notice there is no disconnection."""
    return check.bar(Prohibition, "no_notice")


@rule(when=[NoticeCheck.where(first_day=after(TODAY))])
def wait_out_notice_period(check: NoticeCheck) -> Wait:
    """A disconnection waits until each notice's time has run."""
    return check.bar(Wait, "notice_period")
