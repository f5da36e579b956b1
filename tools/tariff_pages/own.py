"""A tariff's page: its clauses, what is its own, and links to what it shares."""

from collections import defaultdict
from collections.abc import Iterator

from meterlaw.engine.proof.catalogue import NO_LEGAL_REVIEW, ListedClause
from tariff_pages.library import Library, Section, page_of, title_of
from tariff_pages.markdown import bullets, link, table
from tariff_pages.tables import (
    RuleRow,
    clause_text,
    heading,
    parameter_table,
    rule_links,
    rule_table,
)


def tariff_page(library: Library, tariff: str) -> Iterator[str]:
    catalogue = library.catalogues[tariff]
    yield f"# {catalogue.title}"
    yield (
        f"Tariff `{tariff}`, filed with the {catalogue.commission.removeprefix('the ')}. "
        f"Every provision here is a paraphrase. {NO_LEGAL_REVIEW} "
        f"[The index](README.md) explains the marks, and `meterlaw rules {tariff}` prints this "
        "with all that it shares."
    )
    folders = {rule.section.folder for rule in library.rules.values() if tariff in rule.uses}
    topics = [link(title_of(at.name), page_of(at)) for at in library.folders if at in folders]
    yield f"It adopts shared rules from: {', '.join(topics)}."
    rows, body = [], []
    for clause in catalogue.clauses:
        own = [block for block in _own(library, tariff, clause) if block]
        if state := library.state_of(tariff, clause.id):
            stated = link(f"{title_of(state.name)}'s page", page_of(state), heading(clause))
            blocks = [f"Its provisions are on {stated}.", *own] if own else []
        else:
            blocks = [
                *clause_text(library, tariff, clause),
                _adopted(library, tariff, clause),
                *own,
            ]
        page = page_of(state) if state and not blocks else ""
        rows.append([link(f"`{clause.id}`", page, heading(clause)), clause.title])
        body += [f"## {heading(clause)}", *blocks] if blocks else []
    yield table(["Clause", "Title"], rows)
    yield from body


def _adopted(library: Library, tariff: str, clause: ListedClause) -> str:
    """The shared rules that cite the clause, by their topics' sections."""
    topics: dict[str, dict[Section, None]] = defaultdict(dict)
    for rule in clause.rules:
        if shared := library.shared.get((tariff, rule.name)):
            topics[title_of(shared.section.folder.name)][shared.section] = None
    listed = [
        f"{topic} ({', '.join(link(at.title.lower(), at.page, at.title) for at in sections)})"
        for topic, sections in topics.items()
    ]
    return f"Shared rules that cite it are in: {'; '.join(listed)}." if listed else ""


def _own(library: Library, tariff: str, clause: ListedClause) -> Iterator[str]:
    own, readings = [], defaultdict[str, list[str]](list)
    for rule in clause.rules:
        if (shared := library.shared.get((tariff, rule.name))) is None:
            own.append(RuleRow(rule, rule.reading))
        elif rule.reading and rule.reading != shared.reading and not rule.checks_input:
            readings[rule.reading].append(rule.name)
    if readings:
        yield "Shared rules that rest on our reading under this text:"
        yield bullets(
            f"{rule_links(library, tariff, names, whole=True)}: {text}"
            for text, names in readings.items()
        )
    yield from rule_table(own)
    files = {name: each.file for name, each in library.tariffs[tariff].parameters.items()}
    folder = library.tariffs[tariff].folders[0]
    parameters = [each for each in clause.parameters if files[each.name].parent == folder]
    yield parameter_table(parameters, [clause.id])
