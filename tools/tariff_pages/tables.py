"""What the pages have in common: provisions, rules and parameters, each as a table."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from meterlaw.engine.inference.parameters import UNDATED
from meterlaw.engine.proof.catalogue import (
    BASIS_NAMES,
    ListedClause,
    ListedParameter,
    ListedRule,
    value_text,
)
from tariff_pages.library import Library, Section
from tariff_pages.markdown import bullets, codes, link, table

_MOST_NAMED = 7


def heading(clause: ListedClause) -> str:
    return f"{clause.id} {clause.title}"


def clause_text(library: Library, tariff: str, clause: ListedClause) -> Iterator[str]:
    yield clause.gist
    if clause.reason:
        yield f"No rule: {clause.reason}"
    rows = [
        [each.says, rule_links(library, tariff, each.rules) or "none", each.reason]
        for each in clause.provisions
    ]
    yield table(["Provision", "Rules", "What has no rule, and why"], rows)
    if clause.readings:
        yield "Our readings:"
        yield bullets(clause.readings)


def rule_links(library: Library, tariff: str, names: Sequence[str], *, whole: bool = False) -> str:
    """Unless it must be whole, a long list gives its shared rules by their sections."""
    own, sections = [], defaultdict[Section, list[str]](list)
    for name in names:
        if shared := library.shared.get((tariff, name)):
            sections[shared.section].append(name)
        else:
            own.append(f"`{name}`")
    linked = [
        link(text, at.page, at.title)
        for at, held in sections.items()
        for text in (
            [f"{len(held)} rules in {at.title}"]
            if len(held) > 1 and len(names) > _MOST_NAMED and not whole
            else [f"`{name}`" for name in held]
        )
    ]
    return ", ".join([*own, *linked])


class RuleRow(NamedTuple):
    rule: ListedRule
    # The reading to state on this page.
    reading: str | None
    # Its mark, where it has no other.
    otherwise: str = "law"
    only_under: str = ""


def rule_table(rules: Iterable[RuleRow]) -> Iterator[str]:
    """A reading that several rules rest on is stated once."""
    numbers: dict[str, int] = {}
    rows = []
    for rule, reading, otherwise, only_under in rules:
        marks = [f"policy {codes(rule.policy)}".strip()] if rule.basis == "policy" else []
        if rule.checks_input:
            marks = ["input check"]
        elif reading:
            marks.append(f"reading {numbers.setdefault(reading, len(numbers) + 1)}")
        rows.append([f"`{rule.name}`", rule.gist, ", ".join(marks) or otherwise, only_under])
    yield table(["Rule", "What it does", "Basis", "Only under"], rows)
    yield bullets(f"Reading {number}: {reading}" for reading, number in numbers.items())


def parameter_table(parameters: Iterable[ListedParameter], implied: Sequence[str]) -> str:
    """A source that starts with one of `implied` is left unsaid."""
    rows = [
        [
            f"`{each.name}`",
            each.about,
            value_text(dated.value),
            "" if dated.effective == UNDATED else dated.effective,
            "" if dated.source.startswith(tuple(implied)) else dated.source,
            BASIS_NAMES[dated.basis],
        ]
        for each in parameters
        for dated in each.values
    ]
    return table(["Parameter", "Meaning", "Value", "From", "Source", "Basis"], rows)
