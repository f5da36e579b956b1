"""The audits of single accounts, gathered into one."""

import pickle
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from datetime import date, timedelta
from tempfile import SpooledTemporaryFile

from meterlaw.engine.audit.account import AccountAudit, audit_account, unchecked_account
from meterlaw.engine.audit.causes import causes_of, refunds_of
from meterlaw.engine.audit.findings import Audit, Finding, total_of, totals_by
from meterlaw.engine.audit.gaps import ASK_EVENTS
from meterlaw.engine.audit.leads.seasons import Seasons
from meterlaw.engine.audit.leads.suspects import leads_of
from meterlaw.engine.audit.pairing import Doubt
from meterlaw.engine.audit.patterns import Clue
from meterlaw.engine.audit.scope import Scope
from meterlaw.engine.explain.casefile import Case
from meterlaw.engine.explain.wording import counted, listed
from meterlaw.engine.formats.exports.billed import BilledCharge
from meterlaw.facts.errors import InputError, Problem, did_you_mean, refusal
from meterlaw.facts.money import ZERO

NO_PROVISION = "no provision"
# A total alone does not show which clause was broken.
BILL_TOTALS = "bill totals"
NO_EVENTS = Doubt("The events hold no such account.", ASK_EVENTS)
_NAMES_TO_SUGGEST = 20
_HELD_IN_MEMORY = 8 << 20


def audit(
    cases: Iterable[Case],
    billed: Sequence[BilledCharge],
    first: date = date.min,
    last: date = date.max,
    tolerance: int = 0,
    only: str | None = None,
    *,
    must_check: bool = False,
) -> Audit:
    """Every charge from `first` to `last`. The cases are read once, one at a time."""
    scope = Scope(first, last, timedelta(days=tolerance))
    scope.take_all(billed)
    by_account: dict[str | None, list[BilledCharge]] = {}
    for row in billed:
        if only is None or row.account in (None, only):
            by_account.setdefault(row.account, []).append(row)
    seen: set[str] = set()
    with closing(Tally(scope)) as tally:
        for case in cases:
            _refuse_doubt(case, seen, by_account)
            seen.add(case.account)
            rows = [*by_account.get(case.account, ()), *by_account.get(None, ())]
            tally.add(audit_account(case, rows, scope))
        for account, rows in by_account.items():
            if account is not None and account not in seen:
                tally.add(unchecked_account(account, rows, NO_EVENTS, scope))
        return tally.whole(must_check=must_check)


class Tally:
    """Leads need the season, which only all the accounts show, so each waits on disk till then."""

    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._seasons = Seasons()
        self._waiting = SpooledTemporaryFile(_HELD_IN_MEMORY)  # noqa: SIM115
        self._count = self._accounts = self._lines = self._unchecked = self._beyond_totals = 0
        self._unchecked_amount = ZERO
        self._illustrative = False
        self._names: list[str] = []
        self._unbilled: list[str] = []

    def add(self, found: AccountAudit) -> None:
        self._accounts += found.tariff is not None
        self._lines += found.lines
        self._unchecked += found.unchecked_lines
        self._unchecked_amount += found.unchecked_amount
        self._beyond_totals += found.beyond_totals
        self._illustrative |= found.illustrative
        if found.tariff and len(self._names) <= _NAMES_TO_SUGGEST:
            self._names.append(found.account)
        if not found.has_rows and any(each.counted for each in found.findings):
            self._unbilled.append(found.account)
        for series in found.series:
            self._seasons.take(series)
        pickle.dump(found, self._waiting)
        self._count += 1

    def whole(self, *, must_check: bool = True) -> Audit:
        """With `must_check`, an audit that could check nothing raises `InputError`."""
        findings: list[Finding] = []
        clues: list[Clue] = []
        tariffs: dict[str, str] = {}
        for found in self._with_leads():
            before = len(findings)
            for finding in found.findings:
                finding.number += before
                finding.follows_from = tuple(number + before for number in finding.follows_from)
                tariffs[found.account] = found.tariff or ""
            findings += found.findings
            clues += found.clues
        accused = bool(self._scope.codes) and any(each.accuses for each in findings)
        if must_check and not (self._lines or accused):
            raise self._nothing_checked(findings)
        causes = causes_of(findings, clues, tariffs)
        return Audit(
            accounts=self._accounts,
            lines=self._lines,
            findings=findings,
            by_clause=totals_by(lambda each: _heading(each, findings), findings),
            by_account=totals_by(lambda each: each.account, findings),
            total=total_of("all", findings),
            illustrative=self._illustrative,
            notes=list(self._notes(findings)),
            causes=causes,
            refunds=refunds_of(causes),
            leads=sum(each.finding == "suspect" for each in findings),
            unchecked_lines=self._unchecked,
            unchecked_amount=self._unchecked_amount,
        )

    def close(self) -> None:
        self._waiting.close()

    def _with_leads(self) -> Iterator[AccountAudit]:
        self._waiting.seek(0)
        for _ in range(self._count):
            found: AccountAudit = pickle.load(self._waiting)
            for series in found.series:
                for kind, span, evidence in leads_of(series, self._seasons):
                    if (
                        self._scope.first <= series.spans[-1].billed
                        and span.billed <= self._scope.last
                    ):
                        found.clues.append(Clue(kind))
                        found.findings.append(
                            Finding(
                                number=len(found.findings) + 1,
                                account=found.account,
                                date=span.billed,
                                code="usage",
                                finding="suspect",
                                why=f"Meter {series.meter}: {evidence}"
                                if series.meter
                                else evidence,
                                outcomes=(span.bill,),
                            )
                        )
            yield found

    def _nothing_checked(self, findings: list[Finding]) -> InputError:
        first = next((each for each in findings if each.finding == "unchecked"), None)
        if first is None:
            mend = "Check the billed rows, and any --account, --from or --to."
            return refusal(None, "nothing could be checked, as there is no billed row", mend)
        line, mend = first.lines[0] if first.lines else None, first.why
        message = f"nothing could be checked, from account '{first.account}' on"
        if first.why.startswith(NO_EVENTS.why):
            message = (
                f"the events hold no account named '{first.account}', and nothing could be checked"
            )
            mend = ASK_EVENTS
            if 0 < len(self._names) <= _NAMES_TO_SUGGEST:
                mend = f"{did_you_mean(first.account, self._names)} Or else add its events."
            return InputError(Problem(message, "account", mend, first.file, line))
        return InputError(Problem(message, None, mend, first.file, line))

    def _notes(self, findings: list[Finding]) -> Iterator[str]:
        if self._unbilled:
            yield (
                f"The billed file has no line for {listed(self._unbilled)}, so every charge there "
                "counts as missing. --account narrows the audit."
            )
        first, last = self._scope.begins, self._scope.ends
        absent = (each for each in findings if each.finding == "missing" and each.counted)
        if outside := sum(not first <= each.date <= last for each in absent):
            yield (
                f"The billed file runs from {first} to {last}, with {counted(outside, 'finding')} "
                "outside those dates. --from and --to narrow the audit."
            )
        if self._beyond_totals:
            yield (
                f"Bill totals do not hold the charges made between bills: {self._beyond_totals:,} "
                "of those went unchecked."
            )


def _heading(finding: Finding, findings: list[Finding]) -> str:
    """A repeat goes with what it repeats. Further money goes under its own clause."""
    while finding.follows_from and not finding.counted:
        finding = findings[finding.follows_from[0] - 1]
    return (
        BILL_TOTALS
        if finding.code == "bill" and finding.difference
        else finding.clause or NO_PROVISION
    )


def _refuse_doubt(
    case: Case, seen: set[str], by_account: dict[str | None, list[BilledCharge]]
) -> None:
    if case.account in seen:
        raise refusal(
            "account",
            f"several scenarios have an account named '{case.account}'",
            "Choose one with --scenario N.",
        )
    if seen and None in by_account:
        raise InputError(unnamed_row(by_account[None][0]))


def unnamed_row(row: BilledCharge) -> Problem:
    message = "this line names no account, and the events hold several"
    return Problem(message, "account", "Name it.", row.file, row.line)
