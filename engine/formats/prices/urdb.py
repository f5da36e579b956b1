"""The record of the OpenEI Utility Rate Database that a price file names."""

import os
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from decimal import localcontext
from pathlib import Path
from typing import Any

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.prices.urdb_record import RateRecord
from meterlaw.engine.formats.prices.urdb_values import DOWNLOAD
from meterlaw.engine.formats.values.words import shown
from meterlaw.facts.errors import InputError, Problem, refusal
from meterlaw.facts.money import ARITHMETIC


def read_urdb(
    named: object,
    folder: Path,
    place: Problem,
    replaced: Collection[str],
    warn: Callable[[Problem], None],
) -> dict[str, Any]:
    """The schedule's fields but those `replaced`. `place` is where the price file names it."""
    if isinstance(named, str | os.PathLike):
        path = folder / os.fspath(named).strip().replace("\\", "/")
        if "\0" in str(path) or not os.path.isfile(path):  # noqa: PTH113 (never raises)
            mend = "Give its path from the folder of the price file."
            raise InputError(replace(place, message=f"there is no file {shown(named)}", mend=mend))
        place = Problem("", file=str(path))
    try:
        if isinstance(named, str | os.PathLike):
            documents = InputFile(path.absolute(), ReadOptions()).documents
            if faults := [problem for each in documents for problem in each.problems]:
                raise InputError(*faults)
            named = (
                [each.value for each in documents] if len(documents) != 1 else documents[0].value
            )
        record = RateRecord(_only_record(named))
        with localcontext(ARITHMETIC):
            schedule = record.schedule(replaced)
    except InputError as error:
        raise InputError(
            *(replace(p, file=place.file, line=p.line or place.line) for p in error.problems)
        ) from None
    for warning in record.warnings:
        warn(replace(warning, file=place.file, line=warning.line or place.line))
    return schedule


def _only_record(value: object) -> Mapping[str, Any]:
    records = value.get("items", value) if isinstance(value, Mapping) else value
    records = records if isinstance(records, list) else [records]
    if len(records) != 1:
        message = f"the file holds {len(records)} URDB records"
        raise refusal("items", message, "Keep the one record that is meant.")
    if not isinstance(records[0], Mapping):
        raise refusal(None, "this is not a URDB record", DOWNLOAD)
    return records[0]
