"""The flags that every command which reads files shares."""

import inspect
from collections.abc import Callable
from functools import partial, wraps
from typing import Annotated, Any

import typer

from meterlaw.engine.formats.options import DateOrder, DecimalMark, ReadOptions, Values
from meterlaw.facts.errors import refusal

__all__ = ["ReadOptions", "named_files", "with_read_options"]

_PAIRS = {"account_fields": "--set", "columns": "--column", "periods": "--period"}


def _flag(panel: str | None, kind: Any, name: str, metavar: str | None, about: str) -> Any:
    option = typer.Option(name, metavar=metavar, help=about, rich_help_panel=panel)
    return Annotated[kind | None, option]


_general = partial(_flag, None)
_download = partial(_flag, "Options for usage downloads")
_table = partial(_flag, "Options for text and tables")

_FLAGS = {
    "prices": _general(str, "--prices", "FILE", "The price file. Replaces a scenario's own."),
    "profile": _general(str, "--profile", "FILE", "Read a utility's own files, as this describes."),
    "letters": _general(str, "--letters", "DIR", "Reworded letters: see `meterlaw letters`."),
    "tariff": _download(str, "--tariff", "ID", "The tariff to bill under."),
    "schedule": _download(str, "--schedule", "NAME", "The rate schedule."),
    "account_fields": _download(list[str], "--set", "FIELD=VALUE", "An account field: town=Bend."),
    "unit": _download(str, "--unit", "UNIT", "If the file names none: kWh, therms or ccf."),
    "values": _download(Values, "--values", None, "Whether figures are usage or running totals."),
    "meter": _download(str, "--meter", "NAME", "The one meter or section to bill."),
    "periods": _download(list[str], "--period", "THEIRS=OURS", "Rename a time-of-use period."),
    "encoding": _table(str, "--encoding", "NAME", "The text's encoding, such as cp1252."),
    "decimal": _table(DecimalMark, "--decimal", None, "The decimal mark."),
    "date_order": _table(DateOrder, "--date-order", None, "How to read 01/02/2025 (default mdy)."),
    "timezone": _table(
        str, "--timezone", "ZONE", "Date timestamps in this zone, such as America/Los_Angeles."
    ),
    "sheet": _table(str, "--sheet", "NAME", "The workbook sheet to read."),
    "columns": _table(
        list[str], "--column", "HEADER=FIELD", "Read a column as a field, or HEADER=ignore."
    ),
}


def with_read_options(command: Callable[..., None]) -> Callable[..., None]:
    """Give a Typer command the reading flags, gathered into its argument `read: ReadOptions`.

    A command that has an argument of a flag's name takes that flag in its own way.
    """
    signature = inspect.signature(command, eval_str=True)
    own = [each for each in signature.parameters.values() if each.name != "read"]
    flags = {name: flag for name, flag in _FLAGS.items() if name not in signature.parameters}
    added = [
        inspect.Parameter(
            f"read_{name}", inspect.Parameter.KEYWORD_ONLY, default=None, annotation=annotation
        )
        for name, annotation in flags.items()
    ]

    @wraps(command)
    def with_flags(**arguments: Any) -> None:
        given = {name: arguments.pop(f"read_{name}") for name in flags}
        for name, flag in _PAIRS.items():
            given[name] = tuple(_pair(flag, text) for text in given[name] or ())
        command(read=ReadOptions(**given), **arguments)

    vars(with_flags)["__signature__"] = signature.replace(parameters=[*own, *added])
    with_flags.__annotations__ = {each.name: each.annotation for each in [*own, *added]}
    return with_flags


def named_files(files: list[str] | None, read: ReadOptions) -> list[str]:
    if not files and read.profile is None:
        raise refusal("FILE", "there is nothing to read", "Name a file, or give --profile FILE.")
    return files or []


def _pair(flag: str, text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name.strip() and equals):
        raise typer.BadParameter(f"{text!r} is not of the form NAME=VALUE", param_hint=flag)
    return name.strip(), value.strip()
