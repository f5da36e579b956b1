"""Text for a terminal. Everything passes through `for_terminal`, and nothing is read as markup."""

import shutil
import sys
import textwrap
from collections.abc import Collection, Iterable, Sequence
from decimal import Decimal
from itertools import zip_longest

from msgspec import json
from rich.cells import cell_len

from meterlaw.engine.formats.values.safe_text import for_terminal
from meterlaw.engine.formats.writers.text import ILLUSTRATIVE
from meterlaw.facts.money import dollars

_PROSE_WIDTH = 100
_NARROWEST = 40
GAP = "  "


def say(text: str = "", indent: int = 0, bullet: str = "") -> None:
    """One paragraph. It is wrapped for a terminal, and left on one line for grep."""
    line = for_terminal(text, one_line=True)
    lead = " " * indent + bullet
    if sys.stdout.isatty():
        width = max(min(shutil.get_terminal_size().columns, _PROSE_WIDTH), _NARROWEST)
        hanging = " " * len(lead)
        print(
            textwrap.fill(
                line,
                width,
                initial_indent=lead,
                subsequent_indent=hanging,
                break_long_words=False,
                break_on_hyphens=False,
            )
        )
    else:
        print((lead + line).rstrip())


def say_notes(notes: Sequence[str], *, illustrative: bool) -> None:
    for place, note in enumerate([*notes, ILLUSTRATIVE] if illustrative else notes):
        if not place:
            say()
        say(note, bullet="Note: ")


def table(
    headings: Sequence[str],
    rows: Iterable[Sequence[str]],
    numbers: Collection[str] = (),
    *,
    total: bool = False,
) -> None:
    """No cell is ever cut or folded. `numbers` names the right-aligned columns.

    With `total`, the last row stands below a line.
    """
    grid = [[for_terminal(cell, one_line=True) for cell in row] for row in (headings, *rows)]
    widths = [max(map(cell_len, column)) for column in zip(*grid, strict=True)]
    lines = [aligned(row, widths, [each in numbers for each in headings]) for row in grid]
    rule = "-" * (sum(widths) + len(GAP) * (len(widths) - 1))
    lines.insert(1, rule)
    if total:
        lines.insert(-1, rule)
    print(*lines, sep="\n")


def aligned(cells: Sequence[str], widths: Sequence[int], right: Sequence[bool] = ()) -> str:
    """The cells must be safe for a terminal already."""
    padded = []
    for cell, width, to_right in zip_longest(cells, widths, right):
        room = " " * (width - cell_len(cell))
        padded.append(room + cell if to_right else cell + room)
    return GAP.join(padded).rstrip()


def signed(amount: Decimal) -> str:
    return f"+{dollars(amount)}" if amount > 0 else dollars(amount)


def cited(clause: str, title: str | None) -> str:
    return f"{clause}, {title}" if title else clause


def whose(account: str, scenario: int | None) -> str:
    return f"account {account} of scenario {scenario}" if scenario else f"account {account}"


def print_json(value: object) -> None:
    print(_inert(json.format(json.encode(value), indent=2)))


def _inert(encoded: bytes) -> str:
    """JSON lets DEL, C1 controls and bidi marks through; as escapes they read back the same."""
    text = encoded.decode()
    if for_terminal(text) == text:
        return text
    return "".join(c if for_terminal(c) == c else f"\\u{ord(c):04x}" for c in text)
