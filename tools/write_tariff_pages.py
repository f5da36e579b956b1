"""Write docs/tariffs/ from the clauses, rules and parameters. With --check, only compare."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from tariff_pages.index import index_page
from tariff_pages.library import Library, page_of
from tariff_pages.own import tariff_page
from tariff_pages.shared import shared_page

from meterlaw.engine.inference.registry import find_tariff, tariff_ids

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "docs" / "tariffs"
COMMAND = "python tools/write_tariff_pages.py"

_GENERATED = f"<!-- Written by `{COMMAND}`. Edit the ruleset, not this page. -->"


def pages() -> dict[str, str]:
    """By file name. A tariff that another package installs has no page here."""
    tariffs = [find_tariff(name) for name in tariff_ids()]
    ours = [each for each in tariffs if each.folders[0].resolve().is_relative_to(ROOT)]
    library = Library(ours)
    blocks = {
        "README.md": index_page(library),
        **{f"{name}.md": tariff_page(library, name) for name in library.tariffs},
        **{page_of(folder): shared_page(library, folder) for folder in library.folders},
    }
    return {
        name: "\n\n".join([_GENERATED, *filter(None, page)]) + "\n" for name, page in blocks.items()
    }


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
