"""What the files do not allow a judgement of, and what to ask the utility for."""

from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal

from meterlaw.engine.audit.pairing import BROUGHT_FORWARD, ENTRIES, LATE, Doubt, Pair, Statement
from meterlaw.engine.explain.casefile import Applied, Case, Fields
from meterlaw.engine.explain.headlines import SCHEDULE_LINES
from meterlaw.engine.explain.wording import words
from meterlaw.engine.formats.exports.vocabulary import BILL, billed_codes, kind_of
from meterlaw.facts.errors import did_you_mean
from meterlaw.facts.events import BillingEvent
from meterlaw.facts.events.catalogue import KNOWN_EVENTS

ASK_EVENTS = "Ask the utility for the account's opening record, reads and payments."
ASK_BALANCE = (
    "Ask the utility for the balance on the opening day, and give it as balance_brought_forward."
)
_ASK_EARLIER = "Ask the utility for the reads and payments from before the opening."
_ASK_LATER = "Ask the utility for the later reads and payments."
_ASK_READ = "Ask the utility for the reading that the bill rests on."
_ASK_LEDGER = "Ask the utility for the ledger of those days."

# A day that has one of these has a bill.
BILL_CODES = frozenset({BILL, "host_charges", *SCHEDULE_LINES})
DAYS_MISDATED = timedelta(days=45)
# Rows that come sooner after a bill repeat it. Later ones may be for a read that the files lack.
_SHORTEST_CYCLE = timedelta(days=20)


def mark_gaps(statement: Statement, pairs: list[Pair]) -> None:
    """`pairs` are those that differ."""
    for find in (_outside_events, _under_review, _reads_lacking, _unexplained, _outside_ledger):
        for pair, doubt in find(statement, pairs):
            pair.doubt = pair.doubt or doubt


def closes_period(applied: Applied) -> bool:
    return issubclass(KNOWN_EVENTS.get(applied.event["type"], object), BillingEvent)


def bill_of(applied: Applied) -> Fields | None:
    return next((each for each in applied.outcomes if each["code"] == BILL), None)


def opens_blind(case: Case) -> bool:
    """Service began earlier, and nothing says what was owed."""
    told = any(each.event["type"] == BROUGHT_FORWARD for each in case.events)
    return bool(case.events[0].event.get("continuing")) and not told


def _outside_events(statement: Statement, pairs: list[Pair]) -> Iterator[tuple[Pair, Doubt]]:
    events, tolerance = statement.case.events, statement.scope.tolerance
    opened, last = events[0].date, max(each.date for each in events)
    continuing = events[0].event.get("continuing")
    for pair in (each for each in pairs if not each.outcomes):
        # The bill for the period that ends at the opening is posted on that day, or soon after.
        if pair.date < opened or (continuing and pair.date <= opened + tolerance):
            yield pair, Doubt(f"The events begin on {opened}.", _ASK_EARLIER)
        elif pair.date > last + tolerance:
            yield pair, Doubt(f"The events end on {last}.", _ASK_LATER)


def _under_review(statement: Statement, pairs: list[Pair]) -> Iterator[tuple[Pair, Doubt]]:
    case, tolerance = statement.case, statement.scope.tolerance
    answered = {each.get("answers") for each in case.outcomes}
    for place, applied in enumerate(case.events):
        for review in (each for each in applied.outcomes if each.get("result") == "review"):
            why = f"The rules left the {words(review['code'])} of {applied.date} to a person. "
            why += review["text"]
            if closes_period(applied):
                days = [applied.date, *bills_covering(applied, case.events[place + 1 :])]
                for pair in pairs:
                    of_bill = pair.on_bill or pair.code == BILL or not pair.outcomes
                    if of_bill and any(abs(pair.date - day) <= tolerance for day in days):
                        yield pair, Doubt(why, "Ask the utility for the figures that it billed on.")
            elif review["id"] not in answered:
                ask = "Ask the utility what was decided, and give it as review_answered."
                at_stake = Decimal(review.get("excluded", 0))
                for pair in pairs:
                    approved = pair.date == applied.date and at_stake in (0, abs(pair.difference))
                    later = pair.date > applied.date and (pair.on_bill or not pair.outcomes)
                    if pair.code.startswith(review["code"]) and (later or approved):
                        yield pair, Doubt(why, ask)


def bills_covering(unbilled: Applied, later: list[Applied]) -> list[date]:
    """Where a read gives no bill, the meter's next bill may cover its days too."""
    if bill_of(unbilled):
        return []
    for applied in later:
        if (bill := bill_of(applied)) and bill.get("meter") == unbilled.event.get("meter"):
            return [applied.date] if bill["period_start"] < str(unbilled.date) else []
    return []


def _reads_lacking(statement: Statement, pairs: list[Pair]) -> Iterator[tuple[Pair, Doubt]]:
    """A whole bill, a cycle away from any read."""
    events = statement.case.events
    reads = [events[0].date, *(each.date for each in events if closes_period(each))]
    ended = any(each.event["type"] == "service_ended" for each in events)
    absent = [pair for pair in pairs if not pair.rows]
    for day in {pair.date for pair in pairs if pair.code in BILL_CODES and not pair.outcomes}:
        following = min((each for each in reads if each > day), default=None)
        if (
            any(abs(day - each) < _SHORTEST_CYCLE for each in reads)
            or (ended and following is None)
            or any(
                is_misdated(extra, each) for extra in pairs for each in absent if extra.date == day
            )
        ):
            continue
        doubt = Doubt(f"The events hold no read near {day}.", _ASK_READ)
        for pair in pairs:
            if pair.date == day or (pair.date == following and (pair.on_bill or pair.code == BILL)):
                yield pair, doubt


def is_misdated(extra: Pair, absent: Pair) -> bool:
    return (
        (extra.code, extra.billed) == (absent.code, absent.allowed)
        and not (extra.outcomes or absent.rows)
        and abs(extra.date - absent.date) <= DAYS_MISDATED
    )


def _unexplained(statement: Statement, pairs: list[Pair]) -> Iterator[tuple[Pair, Doubt]]:
    case = statement.case
    for pair in pairs:
        if kind_of(pair.code) is None:
            hint = did_you_mean(pair.code, billed_codes())
            why = f"'{pair.code}' is no code of ours. {hint if hint.startswith('Did') else ''}"
            yield pair, Doubt(why.strip(), "Ask the utility what it is, and under what authority.")
        elif pair.code in (*ENTRIES, "refund") and not pair.outcomes:
            ask = "Ask the utility for the entry or request behind it."
            yield pair, Doubt(f"No event records this {words(pair.code)}.", ask)
        elif pair.code in ("rider", "tax") and not _lists_riders(case, pair.date):
            ask = "Ask the utility for its riders and taxes, and add them to the price file."
            yield pair, Doubt(f"The prices of {case.tariff} list no rider or tax.", ask)
        elif pair.code == LATE and statement.scope.lacks("payment"):
            yield pair, Doubt("The files hold no payments.", "Ask the utility for the payments.")


def _lists_riders(case: Case, day: date) -> bool:
    sheets = case.events[-1].prices.sheets(case.tariff)
    return any(each.starts <= day and "riders" in each.prices for each in sheets)


def _outside_ledger(statement: Statement, pairs: list[Pair]) -> Iterator[tuple[Pair, Doubt]]:
    """An export is cut off at some date, and a charge of its last days may be posted after that."""
    scope = statement.scope
    if not scope.shows_reach:
        return
    begins, ends = scope.spans.get("charge", (date.min, date.max))
    posted = {day for day, each in statement.days.items() if any(p.rows for p in each.values())}
    for pair in (each for each in pairs if each.date not in posted):
        if not posted:
            yield pair, Doubt("The ledger has no row for this account.", _ASK_LEDGER)
        elif not begins <= pair.date <= ends - scope.tolerance:
            yield pair, Doubt(f"The ledger runs from {begins} to {ends}.", _ASK_LEDGER)
