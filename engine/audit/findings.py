"""What an audit found, as plain data. Every text is unescaped."""

from collections.abc import Callable, Iterable
from datetime import date
from decimal import Decimal
from typing import Literal

from msgspec import Struct

from meterlaw.facts.money import ZERO, total

Fault = Literal[
    "too_high", "too_low", "missing", "not_allowed", "due_too_early", "late", "suspect", "unchecked"
]
# These accuse nobody, count no money, and leave the exit status alone.
OPEN_QUESTIONS = ("suspect", "unchecked")


class Finding(Struct, kw_only=True):
    """One thing in a utility's books that the rules do not bear out, or cannot judge."""

    # From 1, across the audit.
    number: int = 0
    account: str
    date: date
    code: str
    finding: Fault
    billed: Decimal = ZERO
    allowed: Decimal = ZERO
    # Billed less allowed: above zero where the customer was charged too much.
    difference: Decimal = ZERO
    # The part of the difference that no other finding holds. Totals add this.
    counted: Decimal = ZERO
    # The numbers of the findings that this one merely follows from.
    follows_from: tuple[int, ...] = ()
    # None where the tariff has no provision for such a charge.
    clause: str | None = None
    clause_title: str | None = None
    why: str
    # Whether what is allowed rests in part on our reading, and not on the text alone.
    reading: bool = False
    # The ids of the outcomes that say what is allowed, and the lines of the billed file.
    outcomes: tuple[str, ...] = ()
    lines: tuple[int, ...] = ()
    file: str | None = None
    # The number of its cause.
    cause: int = 0

    @property
    def accuses(self) -> bool:
        return self.finding not in OPEN_QUESTIONS


class Refund(Struct):
    account: str
    amount: Decimal
    causes: tuple[int, ...]


class Cause(Struct, kw_only=True):
    """The findings that one mistake, lead or gap explains, with those that follow from them."""

    # From 1: errors by size, then leads, then what went unchecked.
    number: int = 0
    finding: Fault
    code: str
    story: str
    # The words of its first finding.
    example: str
    tariff: str | None
    clause: str | None
    clause_title: str | None
    reading: bool
    accounts: int
    findings: int
    first: date
    last: date
    # Above zero where customers were charged too much.
    net: Decimal
    refund: Decimal
    # Each account's net, the largest first.
    shares: dict[str, Decimal]


class Total(Struct, kw_only=True):
    name: str
    # Findings in their own right, and what they came to.
    errors: int
    overcharged: Decimal
    undercharged: Decimal
    # The further money in the findings that follow from others.
    knock_on: Decimal
    net: Decimal


class Audit(Struct, kw_only=True):
    accounts: int
    # How many billed lines were checked.
    lines: int
    findings: list[Finding]
    by_clause: list[Total]
    by_account: list[Total]
    total: Total
    illustrative: bool
    notes: list[str]
    causes: list[Cause]
    # What each account overpaid. An undercharge from another cause is not set against it.
    refunds: list[Refund]
    leads: int
    unchecked_lines: int
    # The sum of their sizes, so that a credit does not hide a charge.
    unchecked_amount: Decimal


def total_of(name: str, findings: Iterable[Finding]) -> Total:
    listed = [each for each in findings if each.accuses]
    own = [each.counted for each in listed if not each.follows_from]
    return Total(
        name=name,
        errors=len(own),
        overcharged=total(max(amount, ZERO) for amount in own),
        undercharged=total(max(-amount, ZERO) for amount in own),
        knock_on=total(each.counted for each in listed if each.follows_from),
        net=total(each.counted for each in listed),
    )


def totals_by(key: Callable[[Finding], str], findings: Iterable[Finding]) -> list[Total]:
    groups: dict[str, list[Finding]] = {}
    for finding in findings:
        if finding.accuses:
            groups.setdefault(key(finding), []).append(finding)
    return [total_of(name, group) for name, group in groups.items()]
