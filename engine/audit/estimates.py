"""Estimates that were billed after the rules refused them: one finding for each run."""

from collections.abc import Iterator
from typing import NamedTuple

from meterlaw.engine.audit.gaps import BILL_CODES, bill_of, bills_covering
from meterlaw.engine.audit.pairing import Pair, Statement, merge
from meterlaw.engine.explain.casefile import Applied, Fields
from meterlaw.engine.explain.wording import counted, listed
from meterlaw.engine.formats.exports.vocabulary import BILL

ESTIMATE = "estimated_bill"


class Run(NamedTuple):
    # All the rows of the run and of the bill that ends it, dated at the last of them.
    pair: Pair
    # The refusals of the estimates that were billed.
    refusals: list[Fields]
    ended: bool

    @property
    def why(self) -> str:
        dates = listed([each["date"] for each in self.refusals])
        told = f"{counted(len(self.refusals), 'estimate')} past the limit, of {dates}, "
        told += f"{'were' if self.refusals[1:] else 'was'} billed. {self.refusals[0]['text']} "
        if self.ended:
            told += f"The amounts are those of the run and of the bill of {self.pair.date}."
            less = " They come to less than one bill would have, which is not counted as owed."
            return told + less * (self.pair.counted < 0)
        return f"{told}It counts no money, since the next reading will bill those days."


def take_runs(statement: Statement, pairs: list[Pair]) -> list[Run]:
    """The rules' next bill covers all those days, so its lines go with the run's."""
    tolerance, runs = statement.scope.tolerance, []
    for refused, later in _refused(statement.case.events):
        ends = bills_covering(refused[-1][0], later)
        loose = [pair for pair in pairs if pair.rows and not pair.outcomes and not pair.doubt]
        days = {pair.date for pair in loose if pair.code in BILL_CODES}
        billed = [each for each in refused if any(abs(each[0].date - d) <= tolerance for d in days)]
        if not billed:
            continue
        days = {day for day in days if any(abs(day - a.date) <= tolerance for a, _ in billed)}
        closing = [p for p in statement.pairs() if p.date in ends and (p.on_bill or p.code == BILL)]
        if any(pair.doubt for pair in closing) or not any(pair.rows for pair in closing):
            ends, closing = [], []
        parts = [pair for pair in loose if pair.date in days or pair.date in ends] + closing
        whole = Pair(max([*days, *ends]), ESTIMATE)
        lined = {pair.date for pair in parts if pair.code in BILL_CODES - {BILL}}
        merge(whole, [pair for pair in parts if pair.code != BILL or pair.date not in lined])
        merge(Pair(whole.date, BILL), parts)  # totals that repeat their lines add nothing
        if ends:
            whole.counted = whole.difference
        runs.append(Run(whole, [decision for _, decision in billed], bool(ends)))
    return runs


def _refused(
    events: list[Applied],
) -> Iterator[tuple[list[tuple[Applied, Fields]], list[Applied]]]:
    """Each meter's refused estimates between two of its bills, and the events from that bill on."""
    runs: dict[str | None, list[tuple[Applied, Fields]]] = {}
    for place, applied in enumerate(events):
        meter = applied.event.get("meter")
        for each in applied.outcomes:
            if (each["code"], each.get("result")) == (ESTIMATE, "ineligible"):
                runs.setdefault(meter, []).append((applied, each))
        if meter in runs and (bill := bill_of(applied)) and not bill.get("estimated"):
            yield runs.pop(meter), events[place:]
    yield from ((run, []) for run in runs.values())
