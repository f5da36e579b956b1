"""The input of the auditor's commands: files to replay, or a store to read."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from meterlaw.engine.cli.options import ReadOptions
from meterlaw.facts.errors import did_you_mean, refusal

if TYPE_CHECKING:
    from meterlaw.engine.explain.casefile import Case
    from meterlaw.engine.formats.documents.files import InputFile

Files = Annotated[
    list[str] | None,
    typer.Argument(metavar="[FILE]...", help="Events, as `run` takes them.", show_default=False),
]
StoreUrl = Annotated[
    str | None, typer.Option("--store", metavar="URL", help="Read a store in place of files.")
]
Account = Annotated[
    str | None, typer.Option("--account", metavar="NAME", help="Look at this account alone.")
]
Scenario = Annotated[
    int | None,
    typer.Option(
        "--scenario", metavar="N", min=1, help="Look at the Nth scenario of the input alone."
    ),
]
Format = Annotated[Literal["text", "json"], typer.Option("--format", help="How to print it.")]
_NAMES_TO_SUGGEST = 20


def day_option(flag: str, about: str) -> Any:
    return typer.Option(flag, metavar="YYYY-MM-DD", formats=["%Y-%m-%d"], help=about)


def pairs(flag: str, form: str, given: Sequence[str] | None) -> dict[str, str]:
    found: dict[str, str] = {}
    for text in given or ():
        name, _, value = (part.strip() for part in text.partition("="))
        if not (name and value):
            raise refusal(flag, f"'{text}' lacks a name or a value", f"Write it as {form}.")
        if found.setdefault(name, value) != value:
            raise refusal(flag, f"{name} is given twice", "Keep one of the two.")
    return found


def open_cases(
    files: Sequence[str] | None,
    store: str | None,
    read: ReadOptions,
    account: str | None = None,
    scenario: int | None = None,
    opened: "list[InputFile] | None" = None,
) -> "Iterator[Case]":
    """`opened` are the files, where the caller means to read them again."""
    from meterlaw.engine.cli.main import report
    from meterlaw.engine.explain.casefile import file_cases, stored_cases
    from meterlaw.engine.formats.inputs import EventFiles, open_files, sort_inputs

    names: dict[str, None] = {}

    def chosen(name: str) -> bool:
        names[name] = None
        return account in (None, name)

    if store is not None:
        refuse_with_store(files, read, scenario)
        yield from stored_cases(store, chosen)
    elif not files and read.profile is None:
        raise refusal("FILE", "there is nothing to read", "Name a file, or give --store URL.")
    else:
        found = sort_inputs(opened or open_files(files or (), read), read, expectations=False)
        sources = [each.settled() if isinstance(each, EventFiles) else each for each in found]
        if scenario is not None and scenario > len(sources):
            mend = f"Give a number from 1 to {len(sources)}."
            raise refusal("--scenario", f"the input has no scenario {scenario}", mend)
        for source in sources:
            for warning in source.warnings:
                report(warning, "warning")
        yield from file_cases(sources, chosen, scenario)
    if not names:
        raise refusal(None, "the input holds no account", "Check the file or the store's URL.")
    if account is not None and account not in names:
        mend = did_you_mean(account, names)
        if len(names) > _NAMES_TO_SUGGEST and not mend.startswith("Did"):
            mend = f"The first of {len(names):,} accounts is '{next(iter(names))}'."
        raise refusal("--account", f"no account is named '{account}'", mend)


def refuse_with_store(files: Sequence[str] | None, read: ReadOptions, scenario: int | None) -> None:
    if files:
        raise refusal("--store", f"'{files[0]}' was given as well", "Give files or a store.")
    if read.profile is not None:
        raise refusal("--store", "a profile was given as well", "Give a profile or a store.")
    if scenario is not None:
        raise refusal("--scenario", "a store holds no scenarios", "Use --account.")
    if read.letters is not None:
        raise refusal("--letters", "a store holds its letters as they were sent", "Leave it out.")
    if read.prices is not None:
        raise refusal(
            "--prices",
            "a store is read at the prices that it recorded",
            "Leave it out; `meterlaw diff --against` tries other prices.",
        )
