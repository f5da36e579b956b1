"""Findings with one cause, told as one story, and the refunds that they come to."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from meterlaw.engine.audit.findings import OPEN_QUESTIONS, Cause, Finding, Refund
from meterlaw.engine.audit.patterns import MISDATED, Clue, shared_patterns
from meterlaw.engine.explain.wording import counted, words
from meterlaw.engine.formats.exports.vocabulary import BILL, DISCONNECTION, PLAN_AMOUNT, kind_of
from meterlaw.facts.money import ZERO, dollars, total

_LEADS = {
    "exchange": "usage that changed with the meter, as a wrong multiplier would make it",
    "stopped": "a meter that may have stopped",
    "step": "a step in usage that the season does not explain",
    "spike": "one reading far above all the others",
}
_DEEDS = {
    ("due_too_early", BILL): "{were} given too few days to pay",
    ("not_allowed", DISCONNECTION): "{were} disconnected when the rules would have refused it",
    ("not_allowed", "estimated_bill"): "{were} billed on estimates past the limit",
    ("too_high", PLAN_AMOUNT): "{were} asked too high a plan amount",
    ("too_low", PLAN_AMOUNT): "{were} asked too low a plan amount",
}


def causes_of(
    findings: Sequence[Finding], clues: Sequence[Clue], tariffs: dict[str, str]
) -> list[Cause]:
    """Gives each finding the number of its cause. `findings` are numbered from 1, in order."""
    groups: dict[tuple[object, ...], list[int]] = {}
    for at, (finding, clue) in enumerate(zip(findings, clues, strict=True)):
        if not finding.accuses:
            groups.setdefault((finding.finding, clue.reason), []).append(at)
        elif not finding.follows_from:
            code = None if clue.reason == MISDATED else finding.code
            clause = None if clue.reason == MISDATED else finding.clause
            key = (finding.finding, clue.reason, code, clause, tariffs[finding.account])
            groups.setdefault(key, []).append(at)
    stories: list[tuple[str, list[Finding]]] = []
    for places in groups.values():
        own, reason = [findings[at] for at in places], clues[places[0]].reason
        if own[0].finding in ("too_high", "too_low") and not reason and own[0].code != PLAN_AMOUNT:
            shared = shared_patterns([each.counted for each in own], [clues[at] for at in places])
            stories += ((told, [own[at] for at in some]) for told, some in shared)
        else:
            stories.append((reason, own))
    members = {own[0].number: list(own) for _, own in stories}
    story_of = {root.number: own[0].number for _, own in stories for root in own}
    for finding in findings:
        if finding.follows_from:
            members[story_of[finding.follows_from[0]]].append(finding)
    told = [
        (_cause(pattern, own, members[own[0].number], tariffs), members[own[0].number])
        for pattern, own in stories
    ]
    told.sort(key=lambda each: _size(each[0]))
    for number, (cause, own) in enumerate(told, 1):
        cause.number = number
        for finding in own:
            finding.cause = number
    return [cause for cause, _ in told]


def refunds_of(causes: Sequence[Cause]) -> list[Refund]:
    """An undercharge from another cause is not set against a refund: back-billing has limits."""
    refunds: dict[str, Refund] = {}
    for cause in causes:
        for account, amount in cause.shares.items():
            if amount > 0:
                refund = refunds.setdefault(account, Refund(account, ZERO, ()))
                refund.amount += amount
                refund.causes += (cause.number,)
    return sorted(refunds.values(), key=lambda each: (-each.amount, each.account))


def _size(cause: Cause) -> tuple[object, ...]:
    kind = OPEN_QUESTIONS.index(cause.finding) if cause.finding in OPEN_QUESTIONS else -1
    return kind, -abs(cause.net), -cause.accounts, cause.first, cause.story


def _cause(
    pattern: str, roots: list[Finding], members: list[Finding], tariffs: dict[str, str]
) -> Cause:
    shares: dict[str, Decimal] = {}
    for each in members:
        shares[each.account] = shares.get(each.account, ZERO) + each.counted
    first, last = min(each.date for each in roots), max(each.date for each in roots)
    example = roots[0]
    who = counted(len(shares), "account") if len(shares) > 1 else "One account"
    why = example.why.removesuffix(f" {pattern}") if pattern else example.why
    if example.difference:
        why = f"billed {dollars(example.billed)}, allowed {dollars(example.allowed)}. {why}"
    if example.finding == "unchecked":
        story = f"{who} could not be checked in full, {_when(first, last)}. {pattern}"
    else:
        deed = _deed(example, pattern).replace("{were}", "were" if len(shares) > 1 else "was", 1)
        story = f"{who} {deed}, {_when(first, last)}."
    return Cause(
        finding=example.finding,
        code=example.code,
        story=story,
        example=f"Account {example.account}, {example.date}: {why}",
        tariff=tariffs[example.account] if example.accuses else None,
        clause=example.clause,
        clause_title=example.clause_title,
        reading=any(each.reading for each in roots),
        accounts=len(shares),
        findings=len(members),
        first=first,
        last=last,
        net=total(shares.values()),
        refund=total(max(amount, ZERO) for amount in shares.values()),
        shares=dict(sorted(shares.items(), key=lambda each: (-abs(each[1]), each[0]))),
    )


def _deed(finding: Finding, pattern: str) -> str:
    fault, name = finding.finding, words(finding.code)
    if fault == "suspect":
        return f"showed {_LEADS[pattern]}"
    if pattern == MISDATED:
        return "{were} billed the right amounts on the wrong day"
    if deed := _DEEDS.get((fault, finding.code)):
        return f"{deed} ({words(pattern)})" if finding.code == DISCONNECTION else deed
    if kind_of(finding.code) == "letter":
        return f"{{were}} sent the {name} late" if fault == "late" else f"got no {name}"
    if fault == "missing":
        return (
            f"did not get the {name}" if finding.allowed < 0 else f"{{were}} not billed the {name}"
        )
    if fault == "not_allowed":
        article = "an" if name[0] in "aeiou" else "a"
        return f"{{were}} billed {article} {name} that the rules do not give"
    if pattern.startswith("at "):
        return (
            f"had totals that fit billing {pattern}"
            if finding.code == BILL
            else f"{{were}} billed {pattern}"
        )
    wrong = f"had the {'bill total' if finding.code == BILL else name} {words(fault)}"
    return (
        f"{wrong} by just {pattern}" if pattern.startswith("the ") else f"{wrong} {pattern}".strip()
    )


def _when(first: date, last: date) -> str:
    if (first.year, first.month) == (last.year, last.month):
        return f"in {first:%B %Y}"
    return f"from {first:%B}{f' {first.year}' if first.year != last.year else ''} to {last:%B %Y}"
