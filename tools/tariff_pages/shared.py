"""The page of a topic's or a state's rules, which several tariffs adopt."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

from meterlaw.engine.proof.catalogue import NO_LEGAL_REVIEW
from tariff_pages.library import Library, SharedRule, title_of
from tariff_pages.markdown import link, table
from tariff_pages.tables import RuleRow, clause_text, heading, parameter_table, rule_table


def shared_page(library: Library, folder: Path) -> Iterator[str]:
    rules = [rule for rule in library.rules.values() if rule.section.folder == folder]
    everywhere = {tariff for rule in rules for tariff in rule.uses}
    yield f"# {title_of(folder.name)}: shared rules"
    yield (
        f"Under {_links(everywhere)}, whose pages give any reading that only their text needs. "
        f"[The index](README.md) explains the marks. {NO_LEGAL_REVIEW}"
    )
    if folder in library.clauses:
        yield from _state_law(library, folder, everywhere)
    rules.sort(key=lambda rule: rule.section)
    for section, held in groupby(rules, key=lambda rule: rule.section):
        yield f"## {section.title}"
        yield from _section(list(held), everywhere)
    if parameters := library.parameters.get(folder):
        yield "## Parameters"
        # A topic's number has no source of its own: it falls under the clause of the rule.
        yield parameter_table(parameters.values(), [f"{name}:" for name in library.tariffs])


def _state_law(library: Library, folder: Path, everywhere: set[str]) -> Iterator[str]:
    clauses = [library.clauses[folder][name] for name in sorted(library.clauses[folder])]
    rows = []
    for uses in clauses:
        clause = next(iter(uses.values()))
        ruled = [each for each in clause.provisions if each.rules]
        whole = sum(not each.reason for each in ruled)
        counts = (whole, len(ruled) - whole, len(clause.provisions) - len(ruled))
        rows.append([link(f"`{clause.id}`", "", heading(clause)), clause.title, *map(str, counts)])
    yield "The state's law comes first, subsection by subsection, and then the rules that apply it."
    yield table(["Text", "Title", "Provisions applied", "With a gap", "Not applied"], rows)
    for uses in clauses:
        tariff, clause = next(iter(uses.items()))
        yield f"## {heading(clause)}"
        yield _only_under(set(uses), everywhere)
        yield from clause_text(library, tariff, clause)


def _section(rules: list[SharedRule], everywhere: set[str]) -> Iterator[str]:
    here = {tariff for rule in rules for tariff in rule.uses}
    yield _only_under(here, everywhere)
    yield from rule_table(_row(rule, here) for rule in rules)


def _row(rule: SharedRule, here: set[str]) -> RuleRow:
    marks = sorted({"reading" if each.reading else "law" for each in rule.uses.values()})
    mark = "law" if marks == ["law"] else f"{' or '.join(marks)}, by tariff"
    only_under = "" if set(rule.uses) == here else ", ".join(sorted(rule.uses))
    return RuleRow(rule.listed, rule.reading, mark, only_under)


def _only_under(some: set[str], everywhere: set[str]) -> str:
    return "" if some == everywhere else f"Only under {_links(some)}."


def _links(tariffs: Iterable[str]) -> str:
    return ", ".join(link(name, f"{name}.md") for name in sorted(tariffs))
