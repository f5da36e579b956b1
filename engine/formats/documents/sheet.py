"""Rows of cells, before anything is known of what they mean."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from meterlaw.engine.formats.values.words import BadCell

# A line, and its cells: trimmed text, or a workbook's own values. An empty cell is "".
Row = tuple[int, list[Any]]


@dataclass(frozen=True, eq=False)
class Sheet:
    """One sheet of a workbook, or a text file split at one delimiter."""

    rows: Callable[[], Iterator[Row]]
    name: str | None = None
    delimiter: str | None = None
    hidden: bool = False


def error_cell(text: str) -> BadCell:
    return BadCell(text, f"the cell holds the error {text}", "Mend the formula that gave it.")
