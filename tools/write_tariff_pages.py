"""Write docs/tariffs/ from the clauses, rules and parameters. With --check, only compare."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from meterlaw.engine.inference.clauses import Provision
from meterlaw.engine.inference.registry import find_tariff, tariff_ids
from meterlaw.engine.proof.catalogue import (
    BASIS_NAMES,
    NO_LEGAL_REVIEW,
    Catalogue,
    ListedClause,
    ListedRule,
    catalogue_of,
    value_text,
)

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "docs" / "tariffs"
COMMAND = "python tools/write_tariff_pages.py"

_GENERATED = f"<!-- Written by `{COMMAND}`. Edit the ruleset, not this page. -->"
_KEY = """\
| Mark | Meaning |
| --- | --- |
| law | It carries out the text, or does the bookkeeping that the text takes for granted. |
| our reading | The text leaves it open, and we chose. The choice is stated beside the rule. |
| company policy | The text leaves it to the company, which sets it under `policy` in its prices. |
| check on input | The rule only refuses an event that cannot be right. |"""


def pages() -> dict[str, str]:
    """By file name. A tariff that another package installs has no page here."""
    tariffs = [find_tariff(name) for name in tariff_ids()]
    ours = [each for each in tariffs if each.folders[0].resolve().is_relative_to(ROOT)]
    catalogues = [catalogue_of(each) for each in ours]
    blocks = {f"{each.tariff}.md": _page(each) for each in catalogues}
    blocks["README.md"] = _index(catalogues)
    return {name: "\n\n".join([_GENERATED, *page]) + "\n" for name, page in blocks.items()}


def _index(catalogues: list[Catalogue]) -> Iterator[str]:
    yield "# The tariffs"
    yield (
        "Each page goes through one filed text in order. It paraphrases every provision, and names "
        f"the rules that apply it or the reason it needs none. {NO_LEGAL_REVIEW}"
    )
    rows = [
        [
            f"[`{each.tariff}`]({each.tariff}.md)",
            each.title,
            str(len(each.clauses)),
            str(sum(len(clause.provisions) for clause in each.clauses)),
            str(sum(len(clause.rules) for clause in each.clauses)),
        ]
        for each in catalogues
    ]
    yield _table(["Tariff", "Text", "Clauses", "Provisions", "Rules"], rows)
    yield "Each rule and parameter carries a mark:"
    yield _KEY
    yield "An `undated` parameter is used for an event of any date."


def _page(catalogue: Catalogue) -> Iterator[str]:
    yield f"# {catalogue.title}"
    yield (
        f"Tariff `{catalogue.tariff}`, filed with the {catalogue.commission.removeprefix('the ')}. "
        f"Every provision here is a paraphrase. {NO_LEGAL_REVIEW} "
        f"`meterlaw rules {catalogue.tariff}` prints the same, and [the index](README.md) explains "
        "the marks."
    )
    yield _table(
        ["Clause", "Title"],
        [[f"[`{each.id}`](#{_anchor(each)})", each.title] for each in catalogue.clauses],
    )
    for clause in catalogue.clauses:
        yield from _clause(clause)


def _clause(clause: ListedClause) -> Iterator[str]:
    yield f"## {clause.id} {clause.title}"
    yield clause.gist
    if clause.reason:
        yield f"No rule: {clause.reason}"
    if clause.provisions:
        rows = [[each.says, _applied_by(each)] for each in clause.provisions]
        yield _table(["What the text provides", "How it is applied"], rows)
    if clause.readings:
        yield "Our readings:"
        yield "\n".join(f"- {reading}" for reading in clause.readings)
    if clause.rules:
        rows = [[f"`{each.name}`", each.gist, _basis(each)] for each in clause.rules]
        yield _table(["Rule", "What it does", "Basis"], rows)
    if clause.parameters:
        rows = [
            [
                f"`{each.name}`",
                each.about,
                value_text(dated.value),
                dated.effective,
                dated.source,
                BASIS_NAMES[dated.basis],
            ]
            for each in clause.parameters
            for dated in each.values
        ]
        yield _table(["Parameter", "Meaning", "Value", "From", "Source", "Basis"], rows)


def _applied_by(provision: Provision) -> str:
    names = ", ".join(f"`{name}`" for name in provision.rules)
    if not provision.reason:
        return names
    return f"{names}. The rest: {provision.reason}" if names else f"No rule: {provision.reason}"


def _basis(rule: ListedRule) -> str:
    if rule.checks_input:
        return "check on input"
    marks = []
    if rule.basis != "reading":
        keys = ", ".join(f"`{key}`" for key in rule.policy)
        marks.append(BASIS_NAMES[rule.basis] + (f" ({keys})" if keys else ""))
    if rule.reading:
        marks.append(f"**our reading:** {rule.reading}")
    return "; ".join(marks)


def _anchor(clause: ListedClause) -> str:
    """As GitHub makes one from a heading."""
    heading = f"{clause.id} {clause.title}".lower().replace(" ", "-")
    return "".join(letter for letter in heading if letter.isalnum() or letter in "-_")


def _table(heads: list[str], rows: list[list[str]]) -> str:
    return "\n".join(
        "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|") for cell in row) + " |"
        for row in (heads, ["---"] * len(heads), *rows)
    )


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="exit 1 if a page is stale")
    parser.add_argument("--folder", type=Path, default=FOLDER, help="in place of docs/tariffs")
    given = parser.parse_args(arguments)
    wanted = pages()
    found = {path.name: path.read_text(encoding="utf-8") for path in given.folder.glob("*.md")}
    orphans = [name for name, text in found.items() if name not in wanted and _GENERATED in text]
    stale = [name for name, text in wanted.items() if found.get(name) != text]
    if given.check:
        for name in (*stale, *orphans):
            print(f"{given.folder / name} is stale. Run `{COMMAND}`.")
        return 1 if stale or orphans else 0
    given.folder.mkdir(parents=True, exist_ok=True)
    for name in stale:
        (given.folder / name).write_text(wanted[name], encoding="utf-8", newline="\n")
    for name in orphans:
        (given.folder / name).unlink()
    return 0


if __name__ == "__main__":
    sys.exit(main())
