"""Findings that merely follow from others, so that one mistake is counted once."""

from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from functools import cache

from meterlaw.engine.audit.findings import Finding
from meterlaw.engine.audit.pairing import Statement
from meterlaw.engine.explain.headlines import SCHEDULE_LINES
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.step import step
from meterlaw.facts.errors import InputError
from meterlaw.facts.events import ErrorDiscovered, OverbillingDiscovered, UnderbillingDiscovered
from meterlaw.facts.money import ZERO, dollars, total
from meterlaw.facts.prices import Policy

LATE = "late_payment_charge"
_CORRECTIONS = ("underbilling_charge", "overbilling_credit")
_DAYS_MISDATED = 45


def mark_echoes(statement: Statement, findings: list[Finding]) -> None:
    """`findings` are one account's, numbered and in order of date."""
    _mark_misdated(findings)
    for finding in findings:
        if finding.code != "bill" and not finding.follows_from:
            _mark_offset(statement, finding, findings)
    for finding in findings:
        if finding.code == "bill" and finding.finding in ("too_high", "too_low"):
            _mark_total(statement, finding, findings)
    if any(f.code in (LATE, "bill") and f.counted and f.date > findings[0].date for f in findings):
        _mark_late_charges(statement, findings)


def _follow(finding: Finding, causes: Iterable[Finding], why: str) -> None:
    numbers = (n for each in causes for n in each.follows_from or (each.number,))
    finding.follows_from = tuple(sorted(set(numbers)))
    finding.why = why


def _mark_misdated(findings: list[Finding]) -> None:
    """The right charge on the wrong day is one mistake, and no money."""
    for extra in (each for each in findings if each.finding == "not_allowed"):
        for absent in findings:
            if (
                (absent.finding, absent.code) == ("missing", extra.code)
                and absent.counted == -extra.difference
                and abs((absent.date - extra.date).days) <= _DAYS_MISDATED
            ):
                extra.counted = absent.counted = ZERO
                extra.why = f"The amount is right, but belongs on {absent.date}. {extra.why}"
                _follow(absent, [extra], f"It was billed on {extra.date} instead.")
                break


def _mark_offset(statement: Statement, finding: Finding, findings: list[Finding]) -> None:
    """A top-up, true-up or reversal that is wrong by just as much as what it rests on."""
    outcomes = statement.days[finding.date][finding.code].outcomes
    if finding.code == "minimum_charge":
        days, codes = {str(finding.date)}, set(SCHEDULE_LINES)
    elif finding.code == "estimate_adjustment":
        days, codes = {each["bill_date"] for each in outcomes}, set(SCHEDULE_LINES)
    elif finding.code == "late_payment_reversal":
        reversed_ids = {each["reverses"] for each in outcomes}
        days = {each["date"] for each in statement.case.outcomes if each["id"] in reversed_ids}
        codes = {LATE}
    else:
        return
    causes = [f for f in findings if str(f.date) in days and f.code in codes and f is not finding]
    if causes and total(each.difference for each in causes) == -finding.difference:
        _follow(finding, causes, "It makes up for the wrong amount that it rests on.")


def _mark_total(statement: Statement, bill: Finding, findings: list[Finding]) -> None:
    pairs = statement.days[bill.date]
    same_day = [each for each in findings if each.date == bill.date and each is not bill]
    own = [each for each in same_day if pairs[each.code].on_bill]
    added = [each for each in same_day if each in own or each.finding == "not_allowed"]
    for lines in (own, added, same_day):
        if total(each.difference for each in lines) == bill.difference:
            bill.counted = ZERO
            bill.follows_from = tuple(each.number for each in lines)
            bill.why = "The total repeats what is wrong in its lines."
            return
    if added or any(pair.on_bill and pair.rows for pair in pairs.values()):
        bill.counted = bill.difference - total(each.difference for each in added)
        bill.why = f"The total differs from the sum of its own lines by {dollars(bill.counted)}."
        return
    before = max((day for day in statement.bill_days if day < bill.date), default=date.min)
    between = (pair for pair in statement.between_bills() if before < pair.date <= bill.date)
    if total(pair.allowed for pair in between) == bill.difference:
        bill.why += (
            " The difference equals the charges made between bills, which a total leaves out."
        )


def _mark_late_charges(statement: Statement, findings: list[Finding]) -> None:
    for day, knock_on in _knock_on(statement, findings):
        today = {each.code: each for each in findings if each.date == day}
        finding = today.get(LATE) or today.get("bill")
        if finding is None or finding.follows_from:
            continue
        if finding.counted == knock_on:
            causes = (each for each in findings if each.date < day and each.counted)
            why = "The late charge is right for the amounts as billed, but those were wrong."
            _follow(finding, causes, why)
        else:
            finding.why += (
                f" Earlier wrong amounts would move the late charge by {dollars(knock_on)}, "
                "which is not this difference."
            )


def _knock_on(statement: Statement, findings: list[Finding]) -> Iterator[tuple[date, Decimal]]:
    """How far each late charge moves when the rules run on the balance as it was really billed.

    What was wrongly billed enters that replay as a correction, which falls due as a bill does.
    """
    events, state = statement.case.events, None
    waiting = list(findings)
    carried = moved = ZERO
    for applied, following in zip(events, [*events[1:], None], strict=True):
        try:
            done = step(state, applied.model, applied.prices)
            state = done.state
            moved += total(row["amount"] for row in done.rows if row["code"] == LATE)
            moved -= total(Decimal(o["amount"]) for o in applied.outcomes if o["code"] == LATE)
            if following is None or following.date != applied.date:
                if moved:
                    yield applied.date, moved
                carried -= moved
                moved = ZERO
                billing = applied.date in statement.bill_days
                while waiting and waiting[0].date <= applied.date:
                    billing |= waiting[0].code in _CORRECTIONS
                    carried += waiting.pop(0).counted
                if carried and billing:
                    correction = _correction(
                        statement.case.account, applied.date, carried, len(state.applied)
                    )
                    state = step(state, correction, _waiving_nothing(applied.prices)).state
                    carried = ZERO
        except InputError:
            return  # the story cannot be told on that balance, so nothing later is excused


def _correction(account: str, day: date, amount: Decimal, number: int) -> ErrorDiscovered:
    kind = UnderbillingDiscovered if amount > 0 else OverbillingDiscovered
    bills = [{"date": day, "amount": abs(amount)}]
    fields = {"id": f"as billed {number}", "account": account, "date": day, "bills": bills}
    return kind.model_validate(fields)


@cache
def _waiving_nothing(prices: PriceBook) -> PriceBook:
    return prices.with_policy(Policy(waive_below=ZERO))
