"""Differences that merely follow from others, so that one mistake is counted once."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from meterlaw.engine.audit.gaps import is_misdated
from meterlaw.engine.audit.pairing import LATE, Pair, Statement, amount_of
from meterlaw.engine.explain.headlines import SCHEDULE_LINES
from meterlaw.engine.formats.exports.vocabulary import BILL
from meterlaw.facts.money import PERCENT, ZERO, dollars, total

_CENT = Decimal("0.01")
_LEVIES = ("rider", "tax")
_RATED = frozenset({*SCHEDULE_LINES, "paperless_credit", "force_majeure_credit"})


def mark_knock_ons(statement: Statement, pairs: list[Pair]) -> None:
    """`pairs` are those of one account that differ, in order of date."""
    _mark_misdated(pairs)
    for pair in pairs:
        if not (pair.causes or pair.doubt) and pair.counted:
            _mark_dependent(statement, pair, pairs)
    for pair in pairs:
        if pair.code == BILL and pair.rows and pair.outcomes and not (pair.causes or pair.doubt):
            _mark_total(statement, pair, pairs)
    _mark_whole_bills(statement, pairs)


def follow(pair: Pair, causes: Iterable[Pair], why: str) -> None:
    pair.causes = list(dict.fromkeys(root for each in causes for root in each.causes or [each]))
    pair.remark = why


def _mark_misdated(pairs: list[Pair]) -> None:
    """The right charges on the wrong day are one mistake, and no money."""
    firsts: dict[tuple[date, date], Pair] = {}
    for extra in pairs:
        absent = min(
            (each for each in pairs if each.counted and is_misdated(extra, each)),
            key=lambda each: abs(each.date - extra.date),
            default=None,
        )
        if absent is None:
            continue
        extra.counted = absent.counted = ZERO
        absent.remark = f"It was billed on {extra.date} instead."
        extra.remark = f"The amount is right, but belongs on {absent.date}."
        told = [absent] if extra.doubt else [extra, absent]
        first = firsts.setdefault((extra.date, absent.date), told[0])
        for pair in told:
            if pair is not first:
                follow(pair, [first], pair.remark)


def _mark_dependent(statement: Statement, pair: Pair, pairs: list[Pair]) -> None:
    """A line that is worked out from others, and is off by no more than they account for."""
    today = statement.days[pair.date]
    days, codes = {str(pair.date)}, set(_RATED)
    if pair.code in _LEVIES:
        codes |= {"rider"}
    elif pair.code in ("estimate_adjustment", BILL) and "estimate_adjustment" in today:
        days = {each["bill_date"] for each in today["estimate_adjustment"].outcomes} or days
        codes |= {*_LEVIES, BILL}
    elif pair.code == "late_payment_reversal":
        undone = {each["reverses"] for each in pair.outcomes}
        days = {each["date"] for each in statement.case.outcomes if each["id"] in undone}
        codes = {LATE}
    elif pair.code != "minimum_charge":
        return
    causes = [
        each
        for each in pairs
        if str(each.date) in days and each.code in codes and each is not pair and not each.repeats
    ]
    moved = total(abs(each.difference) for each in causes)
    if causes and total(each.difference for each in causes) == -pair.difference:
        follow(pair, causes, "It makes up for the wrong amount that it rests on.")
    elif causes and abs(pair.difference) <= _sway(pair, moved, today):
        follow(pair, causes, "It is worked out from an amount that is wrong.")


def _sway(pair: Pair, moved: Decimal, today: dict[str, Pair]) -> Decimal:
    """The most that a line can move when those that it rests on move by so much."""
    if pair.code not in _LEVIES:
        return ZERO if pair.code in (BILL, "late_payment_reversal") else moved
    sway = ZERO
    for each in pair.outcomes:
        if "percent" in each:
            sway += (moved + sway) * abs(Decimal(each["percent"])) / PERCENT + _CENT
        elif "quantity" in each and (energy := today.get("energy_charge")) and energy.allowed:
            # The usage itself may be what is wrong.
            sway += abs(amount_of(each) * energy.difference / energy.allowed) + _CENT
    return sway


def _mark_total(statement: Statement, bill: Pair, pairs: list[Pair]) -> None:
    same_day = [each for each in pairs if each.date == bill.date and each is not bill]
    own = [each for each in same_day if each.on_bill] if bill.repeats else []
    added = own + [each for each in same_day if not each.outcomes]
    for lines in (own, added, same_day) if bill.repeats or not statement.scope.ledger else ():
        if total(each.difference for each in lines) == bill.difference:
            bill.counted = ZERO
            follow(bill, lines, "The total repeats what is wrong in its lines.")
            return
    if bill.repeats:
        bill.counted = bill.difference - total(each.difference for each in added)
        bill.remark = f"The total differs from the sum of its own lines by {dollars(bill.counted)}."
        return
    before = max((day for day in statement.bill_days if day < bill.date), default=date.min)
    between = (pair for pair in statement.between_bills() if before < pair.date <= bill.date)
    if total(pair.allowed for pair in between) == bill.difference:
        bill.remark = (
            "The difference equals the charges made between bills, which a total leaves out."
        )


def _mark_whole_bills(statement: Statement, pairs: list[Pair]) -> None:
    """A bill that was never posted, or has no event at all, is one mistake whatever its lines."""
    days: dict[date, list[Pair]] = {}
    for pair in pairs:
        if pair.counted and not (pair.causes or pair.doubt):
            days.setdefault(pair.date, []).append(pair)
    for day, wrong in days.items():
        all_pairs = statement.days.get(day, {}).values()
        if not any(pair.rows for pair in all_pairs):
            lines, why = [each for each in wrong if each.on_bill], "The whole bill is missing."
        elif day not in statement.bill_days and any(each.code in _RATED for each in wrong):
            lines, why = [each for each in wrong if not each.outcomes], "No bill is due that day."
        else:
            continue
        for pair in lines[1:]:
            if pair.code == BILL and pair.billed == total(each.billed for each in lines[:-1]):
                pair.counted = ZERO
            follow(pair, lines[:1], why)
