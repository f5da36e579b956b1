"""`meterlaw example`."""

import shlex
from importlib.resources import files
from pathlib import Path
from typing import Annotated

import typer

STORY = "household.yaml"
PRICES = "prices.yaml"
EXPORT = "export"
PROFILE = f"{EXPORT}/profile.yaml"
LATE_CHARGE = "household:jul-read:late_payment_charge"


def command(
    folder: Annotated[
        Path, typer.Argument(metavar="[FOLDER]", help="Where to put them; made if need be.")
    ] = Path("meterlaw-example"),
) -> None:
    """Copy out an example: a household's year, a utility's export, and illustrative prices.

    No file is ever overwritten.
    """
    from meterlaw.engine.cli.copies import copy_out
    from meterlaw.engine.formats.values.safe_text import for_terminal

    shipped = files("meterlaw.engine.examples")
    tables = (each.name for each in (shipped / EXPORT).iterdir() if each.name.endswith(".csv"))
    names = (STORY, PRICES, PROFILE, *(f"{EXPORT}/{name}" for name in sorted(tables)))
    copy_out(folder, {name: shipped.joinpath(*name.split("/")).read_bytes() for name in names})

    story, page = _argument(folder / STORY), _argument(folder / "report.html")
    export = f"--profile {_argument(folder / PROFILE)} --prices {_argument(folder / PRICES)}"
    lines = [
        f"{STORY}, {PRICES} and a made-up utility's {EXPORT}/ are in {folder}.",
        "The prices are illustrative, not any utility's filed rates. Try:",
        "",
        f"  meterlaw run {story}",
        f"  meterlaw explain {story} {LATE_CHARGE}",
        f"  meterlaw explain {story} --why-not payment_failed",
        f"  meterlaw report {story} -o {page}",
        f"  meterlaw test {story}",
        "",
        "The export has errors, so its audit ends with the exit status 1:",
        "",
        f"  meterlaw audit {export}",
    ]
    print(*(for_terminal(line, one_line=True) for line in lines), sep="\n")


def _argument(path: Path) -> str:
    text = path.as_posix()
    return shlex.quote(f"./{text}" if text.startswith("-") else text)
