"""`meterlaw profile`."""

import os
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from meterlaw.engine.formats.options import ReadOptions
from meterlaw.facts.errors import InputError, Problem

_Files = Annotated[
    list[str], typer.Argument(metavar="FILE...", help="The utility's CSV files or workbooks.")
]
_Output = Annotated[
    str | None,
    typer.Option("--output", "-o", metavar="FILE", help="Write it to a new file."),
]
_Encoding = Annotated[
    str | None,
    typer.Option("--encoding", metavar="NAME", help="The text's encoding, such as cp1252."),
]


def command(files: _Files, output: _Output = None, encoding: _Encoding = None) -> None:
    """Draft a profile from the headers and codes of a utility's files.

    What could not be placed is marked TODO. No file is ever overwritten.
    """
    from meterlaw.engine.cli.copies import copy_out
    from meterlaw.engine.explain.views.terminal import say
    from meterlaw.engine.formats.exports.drafting.draft import draft_profile
    from meterlaw.engine.formats.exports.drafting.survey import Survey, surveys_of
    from meterlaw.engine.formats.exports.profile import UNPLACED
    from meterlaw.engine.formats.inputs import open_files

    surveys: list[Survey] = []
    problems: list[Problem] = []
    for file in open_files(files, ReadOptions(encoding=encoding)):
        try:
            surveys += surveys_of(file)
        except InputError as error:
            problems += (replace(each, file=file.name) for each in error.problems)
    if problems:
        raise InputError(*problems)
    if output in (None, "-"):
        print(draft_profile(surveys, encoding), end="")
        return
    target = Path(str(output))
    for survey in surveys:
        survey.path = Path(os.path.relpath(survey.path, target.parent)).as_posix()
    draft = draft_profile(surveys, encoding)
    copy_out(target.parent, {target.name: draft.encode()})
    say(f"Wrote {output}. Settle what is marked {UNPLACED}, then try `meterlaw check --profile`.")
