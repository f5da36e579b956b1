"""What the trace adds to a bill: the charge behind each line, and its usage as later corrected."""

from collections.abc import Iterator
from decimal import Decimal

from msgspec import Struct

from meterlaw.engine.explain.casefile import Applied, Case, Fields, Fired
from meterlaw.facts.billing.standing import BillRecord


class Line(Struct):
    # As the bill prints it.
    label: str
    outcome: str


class BillDetails(Struct, kw_only=True):
    outcome: str
    lines: list[Line]
    # Under time of use: each period's name and its part of the usage.
    by_period: list[tuple[str, Decimal]] = []
    # Where a later event rated the bill again on other usage: that usage, and that event.
    corrected_usage: Decimal | None = None
    corrected_by: str | None = None


def bills_of(case: Case) -> list[BillDetails]:
    bills: list[BillDetails] = []
    by_number: dict[int, tuple[BillDetails, Decimal]] = {}
    for applied in case.events:
        sent = {each["id"]: each["date"] for each in applied.outcomes if each["code"] == "bill"}
        issued = {
            sent[outcome]: BillDetails(outcome=outcome, lines=list(_lines(fired, applied)))
            for fired in applied.trace
            for outcome in fired.outcomes
            if outcome in sent
        }
        bills += issued.values()
        for record in _records_with_usage(applied):
            usage = Decimal(record["usage"])
            if record["number"] in by_number:
                _correct(*by_number[record["number"]], usage, applied.id)
            elif record["date"] in issued:
                by_number[record["number"]] = issued[record["date"]], usage
                issued[record["date"]].by_period = _by_period(record, usage)
    return bills


def _lines(sending: Fired, applied: Applied) -> Iterator[Line]:
    charges = [each for each in applied.outcomes if each["kind"] == "charge"]
    for fact in (each for each in sending.facts if each.mentions(b'"label"')):
        same = [each for each in charges if each["text"] == fact.values.get("text")]
        if same and "label" in fact.values:
            charges.remove(same[0])
            yield Line(fact.values["label"], same[0]["id"])


def _records_with_usage(applied: Applied) -> Iterator[Fields]:
    for fact in (each for fired in applied.trace for each in fired.kept):
        if fact.type == BillRecord.__name__ and "usage" in fact.values:
            yield fact.values


def _by_period(record: Fields, usage: Decimal) -> list[tuple[str, Decimal]]:
    """The record holds weights, which an estimate or a true-up takes from other days."""
    weights = record.get("service", {}).get("usage_by_period", ())
    whole = sum(Decimal(weight) for _, weight in weights)
    return [(name, Decimal(round(usage * Decimal(w) / whole))) for name, w in weights if whole]


def _correct(bill: BillDetails, billed: Decimal, usage: Decimal, event: str) -> None:
    if usage == billed:
        bill.corrected_usage = bill.corrected_by = None
    elif usage != bill.corrected_usage:
        bill.corrected_usage, bill.corrected_by = usage, event
