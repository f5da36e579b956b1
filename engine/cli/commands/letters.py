"""`meterlaw letters`."""

from pathlib import Path
from typing import Annotated

import typer


def command(
    folder: Annotated[
        Path | None, typer.Argument(metavar="[FOLDER]", help="Where to copy them.")
    ] = None,
) -> None:
    """List the letters' templates, or copy them out to be reworded.

    Give the folder to any command with --letters. No file is ever overwritten.
    """
    from meterlaw.engine.cli.copies import copy_out
    from meterlaw.engine.formats.letters import installed_letters

    letters = installed_letters().values()
    if folder:
        copy_out(folder, {each.path.name: each.source.encode() for each in letters})
    for each in letters:
        print(each.path.name)
        print(f"  must say: {', '.join(each.required) or 'nothing in particular'}")
        if others := sorted(each.names.difference(each.required)):
            print(f"  may say: {', '.join(others)}")
