"""The pairs that differ, worded as findings."""

from datetime import date

from meterlaw.engine.audit.balances import Balance
from meterlaw.engine.audit.drafts import Draft, accusation, unchecked
from meterlaw.engine.audit.estimates import ESTIMATE, Run
from meterlaw.engine.audit.findings import Fault
from meterlaw.engine.audit.pairing import LATE, Pair, Statement
from meterlaw.engine.audit.patterns import clue_of
from meterlaw.engine.audit.verdicts import Grounds, Judge
from meterlaw.engine.explain.wording import sentence
from meterlaw.facts.money import ZERO


class Wording:
    def __init__(self, statement: Statement, judge: Judge, balance: Balance) -> None:
        self._statement, self._judge, self._balance = statement, judge, balance
        self._account = statement.case.account

    def drafts(self, pairs: list[Pair], runs: list[Run]) -> dict[Pair, Draft]:
        """What follows only from lines that could not be checked is no finding."""
        ends = {run.pair: run for run in runs}
        drafts = {
            pair: self._of_run(ends[pair]) if pair in ends else self._of_pair(pair)
            for pair in pairs
            if not pair.causes or any(is_error(cause) for cause in pair.causes)
        }
        for pair, draft in drafts.items():
            draft.causes = [drafts[cause] for cause in pair.causes if is_error(cause)]
            draft.finding.reading |= any(each.finding.reading for each in draft.causes)
        return drafts

    def _of_run(self, run: Run) -> Draft:
        pair, first = run.pair, run.refusals[0]
        grounds = self._judge.of_outcome(first)._replace(why=run.why, outcomes=run.refusals)
        amounts = pair.billed, pair.allowed
        day = date.fromisoformat(first["date"])
        draft = accusation(self._account, day, ESTIMATE, "not_allowed", grounds, pair.rows, amounts)
        draft.finding.counted = max(pair.counted, ZERO)
        return draft

    def _of_pair(self, pair: Pair) -> Draft:
        day = pair.date if pair.outcomes else pair.rows[0].date
        if pair.doubt:
            return unchecked(self._account, day, pair.code, pair.doubt, pair.rows)
        fault: Fault = "too_high" if pair.difference > 0 else "too_low"
        if not (pair.rows and pair.outcomes):
            fault = "not_allowed" if pair.rows else "missing"
        grounds = self._grounds(pair)
        replaced = pair.causes or pair.repeats
        why = pair.remark if replaced and pair.remark else f"{grounds.why} {pair.remark}"
        grounds = grounds._replace(why=sentence(" ".join(why.split())))
        amounts = pair.billed, pair.allowed
        draft = accusation(self._account, day, pair.code, fault, grounds, pair.rows, amounts)
        draft.finding.counted = pair.counted
        if not pair.causes:
            draft.clue = clue_of(self._statement, pair, grounds.reason)
        return draft

    def _grounds(self, pair: Pair) -> Grounds:
        grounds = self._judge.grounds(pair)
        exemption = self._balance.exemptions.get(pair.date) if pair.code == LATE else None
        return self._judge.of_answer(exemption) if exemption and not grounds.outcomes else grounds


def is_error(pair: Pair) -> bool:
    """Whether what follows from a pair is worth a finding."""
    if pair.code == ESTIMATE:
        return pair.counted > 0
    return not pair.doubt and (not pair.causes or any(map(is_error, pair.causes)))
