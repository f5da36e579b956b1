"""One account's books against its case."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal

from meterlaw.engine.audit.balances import Balance
from meterlaw.engine.audit.disconnections import wrong_disconnections
from meterlaw.engine.audit.drafts import Draft, accusation, unchecked
from meterlaw.engine.audit.due_dates import early_due_dates
from meterlaw.engine.audit.estimates import ESTIMATE, Run, take_runs
from meterlaw.engine.audit.findings import Fault, Finding
from meterlaw.engine.audit.gaps import mark_gaps
from meterlaw.engine.audit.knock_on import mark_knock_ons
from meterlaw.engine.audit.leads.series import Series, series_of
from meterlaw.engine.audit.letters import Letters
from meterlaw.engine.audit.pairing import LATE, Doubt, Pair, Statement
from meterlaw.engine.audit.patterns import Clue, clue_of
from meterlaw.engine.audit.rebills import without_cancelled
from meterlaw.engine.audit.scope import Scope
from meterlaw.engine.audit.verdicts import Grounds, Judge
from meterlaw.engine.explain.casefile import Case
from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.explain.wording import sentence
from meterlaw.engine.formats.exports.billed import BilledCharge
from meterlaw.engine.formats.exports.vocabulary import PLAN_AMOUNT, kind_of
from meterlaw.facts.money import ZERO, total

_ORPHAN = Doubt(
    "It cancels, or replaces, a row that the files do not hold.",
    "Ask the utility for the rows that were cancelled.",
)
# What a wrong plan amount disturbs, as the customer pays what the plan asks.
_AFTER_PLAN = (LATE, PLAN_AMOUNT, "budget_plan_ended")


@dataclass
class AccountAudit:
    """Small enough to come back from a worker. Findings are numbered from 1."""

    account: str
    tariff: str | None = None
    lines: int = 0
    findings: list[Finding] = field(default_factory=list)
    clues: list[Clue] = field(default_factory=list)
    unchecked_lines: int = 0
    unchecked_amount: Decimal = ZERO
    series: list[Series] = field(default_factory=list)
    illustrative: bool = False
    # Charges that a file of totals has no place for.
    beyond_totals: int = 0
    has_rows: bool = True


def audit_account(case: Case, rows: Sequence[BilledCharge], scope: Scope) -> AccountAudit:
    standing, orphans = without_cancelled(rows)
    kinds = {code: kind_of(code) or "charge" for code in {row.code for row in rows}}
    charges = [each for each in standing if kinds[each.row.code] == "charge"]
    statement, judge = Statement(case, charges, scope), Judge(case)
    pairs = [pair for pair in statement.pairs() if pair.difference] if scope.has_charges else []
    for pair in pairs:
        pair.counted = pair.difference
    drafts = list(early_due_dates(statement))
    runs: list[Run] = []
    if pairs:
        mark_gaps(statement, pairs)
        runs = take_runs(statement, pairs)
        pairs = [pair for pair in pairs if pair.difference]
        for pair in (each for each in pairs if each.doubt):
            pair.counted = ZERO
        pairs = sorted([*pairs, *(run.pair for run in runs)], key=lambda pair: pair.date)
        mark_knock_ons(statement, pairs)
    balance = Balance(statement, pairs)
    balance.mark_late_charges()
    of_pairs = _Wording(statement, judge, balance).drafts(pairs, runs)
    drafts += of_pairs.values()
    others = {
        kind: [each.row for each in standing if kinds[each.row.code] == kind]
        for kind in ("letter", "disconnection")
    }
    letters = list(Letters(case, judge, scope).findings(others["letter"]))
    drafts += _after_balances(letters, balance, of_pairs)
    drafts += wrong_disconnections(statement, judge, balance, others["disconnection"])
    drafts += (
        unchecked(case.account, r.date, r.code, _ORPHAN, [r])
        for r in orphans
        if scope.holds(r.date)
    )
    _after_plans_and_runs(drafts, {of_pairs[run.pair]: run for run in runs})

    result = _numbered(case.account, drafts, rows, scope)
    for finding in result.findings:
        finding.clause_title = finding.clause and glossary(case.tariff).title(finding.clause)
    result.tariff, result.illustrative = case.tariff, case.illustrative
    result.series = list(series_of(case))
    result.beyond_totals, result.has_rows = statement.beyond_totals(), bool(charges)
    return result


def unchecked_account(
    account: str, rows: Sequence[BilledCharge], doubt: Doubt, scope: Scope
) -> AccountAudit:
    """One finding for each code, or one in all for an account that has no rows."""
    codes: dict[str, list[BilledCharge]] = {}
    for row in sorted(rows, key=lambda row: row.date):
        if scope.holds(row.date):
            codes.setdefault(row.code, []).append(row)
    drafts = [unchecked(account, own[0].date, code, doubt, own) for code, own in codes.items()]
    if not rows:
        drafts = [unchecked(account, min(scope.begins, scope.last), "bill", doubt)]
    return _numbered(account, drafts, rows, scope)


class _Wording:
    def __init__(self, statement: Statement, judge: Judge, balance: Balance) -> None:
        self._statement, self._judge, self._balance = statement, judge, balance
        self._account = statement.case.account

    def drafts(self, pairs: list[Pair], runs: list[Run]) -> dict[Pair, Draft]:
        """What follows only from lines that could not be checked is no finding."""
        ends = {run.pair: run for run in runs}
        drafts = {
            pair: self._of_run(ends[pair]) if pair in ends else self._of_pair(pair)
            for pair in pairs
            if not pair.causes or any(_accuses(cause) for cause in pair.causes)
        }
        for pair, draft in drafts.items():
            draft.causes = [drafts[cause] for cause in pair.causes if _accuses(cause)]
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


def _accuses(pair: Pair) -> bool:
    """Whether what follows from a pair is worth a finding."""
    if pair.code == ESTIMATE:
        return pair.counted > 0
    return not pair.doubt and (not pair.causes or any(map(_accuses, pair.causes)))


def _after_balances(
    letters: list[Draft], balance: Balance, of_pairs: dict[Pair, Draft]
) -> Iterator[Draft]:
    """A plan's yearly review takes in the balance, and a plan ends for what is unpaid of it."""
    for draft in letters:
        finding = draft.finding
        if finding.code in _AFTER_PLAN and finding.finding not in ("late", "unchecked"):
            earlier = balance.before(finding.date + timedelta(days=1))
            given = balance.as_billed(finding.date, finding.code) if earlier else None
            if finding.finding == "missing":
                explained = given == []
            else:
                explained = any(Decimal(each["amount"]) == finding.billed for each in given or ())
            if explained:
                roots = (root for pair in earlier for root in pair.causes or [pair])
                draft.causes = list({of_pairs[r]: None for r in roots if _accuses(r)})
                finding.why = "It is right for the amounts as billed, but those were wrong."
                if not draft.causes:
                    continue
        yield draft


def _after_plans_and_runs(drafts: list[Draft], runs: dict[Draft, Run]) -> None:
    """No replay can follow these mistakes, so whatever they could have disturbed goes with them."""
    roots = [each for each in drafts if each.finding.accuses and not each.causes]
    for draft in sorted(roots, key=lambda each: each.finding.date):
        finding = draft.finding
        for cause in (each for each in roots if each is not draft and not each.causes):
            since = cause.finding.date
            if cause in runs:
                unsent = (
                    finding.code == "actual_read_required" and finding.date <= runs[cause].pair.date
                )
                follows = since <= finding.date and (unsent or finding.code in _AFTER_PLAN[1:])
                why = "It comes of the estimates that went past the limit."
            else:
                wrong_plan = cause.finding.code == PLAN_AMOUNT and cause.finding.difference
                follows = bool(wrong_plan) and since < finding.date and finding.code in _AFTER_PLAN
                why = "It rests on what the plan asked, and that was wrong."
            if follows:
                draft.causes, finding.why = [cause], f"{why} {finding.why}"
                break


def _numbered(
    account: str, drafts: list[Draft], rows: Sequence[BilledCharge], scope: Scope
) -> AccountAudit:
    drafts = sorted(drafts, key=lambda each: each.finding.date)
    for number, draft in enumerate(drafts, 1):
        draft.finding.number = number
    for draft in drafts:
        draft.finding.follows_from = tuple(
            sorted({r.finding.number for r in _roots(draft)} - {draft.finding.number})
        )
    unjudged = [row for each in drafts for row in each.unjudged]
    return AccountAudit(
        account,
        lines=max(sum(scope.holds(row.date) for row in rows) - len(unjudged), 0),
        findings=[each.finding for each in drafts],
        clues=[each.clue for each in drafts],
        unchecked_lines=len(unjudged),
        unchecked_amount=total(
            abs(row.amount or ZERO) for row in unjudged if kind_of(row.code) != "letter"
        ),
    )


def _roots(draft: Draft) -> list[Draft]:
    return [root for cause in draft.causes for root in _roots(cause)] or [draft]
