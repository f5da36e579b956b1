"""One account's findings as they are made, before they have numbers."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from pathlib import PurePath

from meterlaw.engine.audit.findings import Fault, Finding
from meterlaw.engine.audit.pairing import Doubt, sum_of
from meterlaw.engine.audit.patterns import Clue
from meterlaw.engine.audit.verdicts import Grounds
from meterlaw.engine.formats.exports.billed import BilledCharge
from meterlaw.facts.money import ZERO


@dataclass(eq=False)
class Draft:
    finding: Finding
    clue: Clue
    causes: list["Draft"] = field(default_factory=list)
    # The rows that it leaves unchecked.
    unjudged: Sequence[BilledCharge] = ()


def accusation(
    account: str,
    day: date,
    code: str,
    fault: Fault,
    grounds: Grounds,
    rows: Sequence[BilledCharge] = (),
    amounts: tuple[Decimal, Decimal] = (ZERO, ZERO),
) -> Draft:
    """`amounts` are what was billed and what is allowed. No money is counted yet."""
    finding = Finding(
        account=account,
        date=day,
        code=code,
        finding=fault,
        billed=amounts[0],
        allowed=amounts[1],
        difference=amounts[0] - amounts[1],
        clause=grounds.clause,
        why=grounds.why,
        reading=grounds.reading,
        outcomes=tuple(each["id"] for each in grounds.outcomes),
    )
    return Draft(_located(finding, rows), Clue(grounds.reason))


def unchecked(
    account: str, day: date, code: str, doubt: Doubt, rows: Sequence[BilledCharge] = ()
) -> Draft:
    why = f"{doubt.why} {doubt.ask}"
    finding = Finding(
        account=account, date=day, code=code, finding="unchecked", billed=sum_of(rows), why=why
    )
    return Draft(_located(finding, rows), Clue(doubt.ask), unjudged=rows)


def _located(finding: Finding, rows: Sequence[BilledCharge]) -> Finding:
    finding.lines = tuple(sorted(row.line for row in rows if row.line))
    # Findings are passed on, so they name no folder.
    files = dict.fromkeys(row.file for row in rows)
    finding.file = ", ".join(PurePath(each).name for each in files) or None
    return finding
