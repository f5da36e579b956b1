"""`meterlaw example`."""

import shlex
from importlib.resources import files
from pathlib import Path
from typing import Annotated

import typer

STORY = "household.yaml"
PRICES = "prices.yaml"
LATE_CHARGE = "household:jul-read:late_payment_charge"


def command(
    folder: Annotated[
        Path, typer.Argument(metavar="[FOLDER]", help="Where to put them; made if need be.")
    ] = Path("meterlaw-example"),
) -> None:
    """Copy out an example: one household's year, and illustrative prices.

    No file is ever overwritten.
    """
    from meterlaw.engine.formats.values.safe_text import for_terminal
    from meterlaw.facts.errors import InputError, Problem

    shipped = files("meterlaw.engine.examples")
    contents = {folder / name: (shipped / name).read_bytes() for name in (STORY, PRICES)}
    present = [path for path in contents if path.exists() or path.is_symlink()]
    in_the_way = [p for p in present if not p.is_file() or p.read_bytes() != contents[p]]
    if folder.exists() and not folder.is_dir():
        in_the_way = [folder]
    if in_the_way:
        message, mend = "is there already, so nothing was written", "Name another folder."
        raise InputError(*(Problem(message, mend=mend, file=str(path)) for path in in_the_way))
    folder.mkdir(parents=True, exist_ok=True)
    for path, content in contents.items():
        if path not in present:
            with path.open("xb") as copy:
                copy.write(content)

    story, page = _argument(folder / STORY), _argument(folder / "report.html")
    lines = [
        f"{STORY} and {PRICES} are in {folder}.",
        "The prices are illustrative, not any utility's filed rates. Try:",
        "",
        f"  meterlaw run {story}",
        f"  meterlaw explain {story} {LATE_CHARGE}",
        f"  meterlaw explain {story} --why-not payment_failed",
        f"  meterlaw report {story} -o {page}",
        f"  meterlaw test {story}",
    ]
    print(*(for_terminal(line, one_line=True) for line in lines), sep="\n")


def _argument(path: Path) -> str:
    text = path.as_posix()
    return shlex.quote(f"./{text}" if text.startswith("-") else text)
