"""A folder of reworded letters."""

import os
from pathlib import Path

from meterlaw.engine.inference.letters.letter import LETTERS, SUFFIX, Letter
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.facts.additions import load_installed
from meterlaw.facts.errors import InputError, Problem, did_you_mean

_START = "`meterlaw letters FOLDER` writes the originals to start from."


def installed_letters() -> dict[str, Letter]:
    load_installed()
    return dict(sorted(LETTERS.items()))


def reworded(book: PriceBook, folder: str | os.PathLike[str] | None) -> PriceBook:
    return book if folder is None else book.with_letters(load_letters(folder))


def load_letters(folder: str | os.PathLike[str]) -> dict[str, str]:
    """The templates that differ from their originals, by name. Raises with all that is wrong."""
    from meterlaw.engine.inference.letters.templates import problems_in

    letters, problems = installed_letters(), []
    sources: dict[str, str] = {}
    for path in _templates_in(Path(folder), letters):
        name = path.name.partition(".")[0]
        if mend := _misnamed(path, name, letters, sources):
            problems.append(Problem("this template would not be used", None, mend, str(path)))
        else:
            sources[name] = _text(path)
            problems += problems_in(letters[name], sources[name], str(path))
    if problems:
        raise InputError(*problems)
    return {name: source for name, source in sources.items() if source != letters[name].source}


def _templates_in(folder: Path, letters: dict[str, Letter]) -> list[Path]:
    if not folder.is_dir():
        raise InputError(Problem("there is no such folder", "letters", _START, str(folder)))
    files = [path for path in sorted(folder.rglob("[!.]*")) if path.is_file()]
    meant = [path for path in files if path.suffix == SUFFIX or path.stem in letters]
    if not meant:
        raise InputError(Problem(f"the folder holds no *{SUFFIX}", "letters", _START, str(folder)))
    return meant


def _misnamed(
    path: Path, name: str, letters: dict[str, Letter], read: dict[str, str]
) -> str | None:
    if name not in letters:
        return f"No letter is named '{name}'. {did_you_mean(name, letters)}"
    if path.name != name + SUFFIX:
        return f"Name it {name}{SUFFIX}."
    return "The folder has another of that name: keep one." if name in read else None


def _text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError:
        problem = Problem("this is not UTF-8 text", None, "Save it as UTF-8.", str(path))
        raise InputError(problem) from None
