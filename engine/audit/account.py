"""One account's books against its case."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from meterlaw.engine.audit.balances import Balance
from meterlaw.engine.audit.differences import Wording
from meterlaw.engine.audit.disconnections import wrong_disconnections
from meterlaw.engine.audit.drafts import Draft, unchecked
from meterlaw.engine.audit.due_dates import early_due_dates
from meterlaw.engine.audit.estimates import Run, take_runs
from meterlaw.engine.audit.findings import Finding
from meterlaw.engine.audit.gaps import mark_gaps
from meterlaw.engine.audit.knock_on import mark_knock_ons
from meterlaw.engine.audit.leads.series import Series, series_of
from meterlaw.engine.audit.letters import Letters
from meterlaw.engine.audit.pairing import Doubt, Statement
from meterlaw.engine.audit.patterns import Clue
from meterlaw.engine.audit.plan_knock_ons import after_balances, mark_after_plans_and_runs
from meterlaw.engine.audit.rebills import without_cancelled
from meterlaw.engine.audit.scope import Scope
from meterlaw.engine.audit.verdicts import Judge
from meterlaw.engine.explain.casefile import Case
from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.formats.exports.billed import BilledCharge
from meterlaw.engine.formats.exports.vocabulary import kind_of
from meterlaw.facts.money import ZERO, total

_ORPHAN = Doubt(
    "It cancels, or replaces, a row that the files do not hold.",
    "Ask the utility for the rows that were cancelled.",
)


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
    # A ledger with a column for each charge writes zero where it made none.
    posted = [r for r in rows if r.amount != 0 or kind_of(r.code) != "charge"]
    standing, orphans = without_cancelled(posted if scope.ledger else rows)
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
    of_pairs = Wording(statement, judge, balance).drafts(pairs, runs)
    drafts += of_pairs.values()
    others = {
        kind: [each.row for each in standing if kinds[each.row.code] == kind]
        for kind in ("letter", "disconnection")
    }
    letters = list(Letters(case, judge, scope).findings(others["letter"]))
    drafts += after_balances(letters, balance, of_pairs)
    drafts += wrong_disconnections(statement, judge, balance, others["disconnection"])
    drafts += (
        unchecked(case.account, r.date, r.code, _ORPHAN, [r])
        for r in orphans
        if scope.holds(r.date)
    )
    mark_after_plans_and_runs(drafts, {of_pairs[run.pair]: run for run in runs})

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
