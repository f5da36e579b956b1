"""What a utility charged, against what the rules give."""

from collections.abc import Iterable, Sequence
from datetime import date

from meterlaw.engine.audit.findings import Audit, Finding, total_of, totals_by
from meterlaw.engine.audit.knock_on import mark_echoes
from meterlaw.engine.audit.pairing import Statement
from meterlaw.engine.audit.verdicts import Judge
from meterlaw.engine.explain.casefile import Case
from meterlaw.engine.explain.wording import counted, listed
from meterlaw.engine.formats.exports.billed import BilledCharge
from meterlaw.facts.errors import InputError, Problem, did_you_mean, refusal

NO_PROVISION = "no provision"
# A total alone does not show which clause was broken.
BILL_TOTALS = "bill totals"
_NAMES_TO_SUGGEST = 20


def audit(
    cases: Iterable[Case],
    billed: Sequence[BilledCharge],
    first: date = date.min,
    last: date = date.max,
) -> Audit:
    """Every charge from `first` to `last`. The cases are read once, one at a time."""
    billed = [row for row in billed if first <= row.date <= last]
    by_account: dict[str | None, list[BilledCharge]] = {}
    for row in billed:
        by_account.setdefault(row.account, []).append(row)
    totals_only = bool(billed) and all(row.code == "bill" for row in billed)
    findings: list[Finding] = []
    seen: dict[str, None] = {}
    unbilled: list[str] = []
    illustrative, unchecked = False, 0
    for case in cases:
        _refuse_doubt(case, seen, by_account)
        seen[case.account] = None
        rows = [*by_account.get(case.account, ()), *by_account.get(None, ())]
        alone = all(row.code == "bill" for row in rows) if rows else totals_only
        statement = Statement(case, rows, first, last, totals_only=alone)
        judge = Judge(case)
        found = [each for pair in statement.pairs() if (each := judge.finding(pair))]
        for number, finding in enumerate(found, len(findings) + 1):
            finding.number = number
        mark_echoes(statement, found)
        findings += found
        illustrative |= case.illustrative
        unchecked += statement.unchecked
        if found and not rows:
            unbilled.append(case.account)
    _refuse_strangers(by_account, seen)
    return Audit(
        accounts=len(seen),
        lines=len(billed),
        findings=findings,
        by_clause=totals_by(lambda each: _heading(each, findings), findings),
        by_account=totals_by(lambda each: each.account, findings),
        total=total_of("all", findings),
        illustrative=illustrative,
        notes=_notes(billed, findings, unbilled, unchecked),
    )


def _heading(finding: Finding, findings: list[Finding]) -> str:
    """A repeat goes with what it repeats. Further money goes under its own clause."""
    while finding.follows_from and not finding.counted:
        finding = findings[finding.follows_from[0] - 1]
    return BILL_TOTALS if finding.code == "bill" else finding.clause or NO_PROVISION


def _refuse_doubt(
    case: Case, seen: dict[str, None], by_account: dict[str | None, list[BilledCharge]]
) -> None:
    if case.account in seen:
        raise refusal(
            "account",
            f"several scenarios have an account named '{case.account}'",
            "Choose one with --scenario N.",
        )
    if seen and None in by_account:
        row = by_account[None][0]
        message = "this line names no account, and the events hold several"
        raise InputError(Problem(message, "account", "Name it.", row.file, row.line))


def _refuse_strangers(
    by_account: dict[str | None, list[BilledCharge]], seen: dict[str, None]
) -> None:
    problems = []
    for account, (row, *_) in by_account.items():
        if account is not None and account not in seen:
            mend = "Add its events, or choose another account with --account."
            if len(seen) <= _NAMES_TO_SUGGEST:
                mend = f"{did_you_mean(account, seen)} Or else add its events."
            message = f"the events hold no account named '{account}'"
            problems.append(Problem(message, "account", mend, row.file, row.line))
    if problems:
        raise InputError(*problems)


def _notes(
    billed: Sequence[BilledCharge], findings: list[Finding], unbilled: list[str], unchecked: int
) -> list[str]:
    notes = []
    if unbilled:
        notes.append(
            f"The billed file has no line for {listed(unbilled)}, so every charge there counts as "
            "missing. --account narrows the audit."
        )
    if billed:
        first, last = min(row.date for row in billed), max(row.date for row in billed)
        if outside := sum(not first <= each.date <= last for each in findings):
            notes.append(
                f"The billed file runs from {first} to {last}, with {counted(outside, 'finding')} "
                "outside those dates. --from and --to narrow the audit."
            )
    if unchecked:
        notes.append(
            f"Bill totals do not hold the charges made between bills: {unchecked:,} of those "
            "went unchecked."
        )
    return notes
