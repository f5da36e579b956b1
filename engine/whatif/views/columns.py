"""One story under every tariff, as a table for the terminal."""

import sys
from itertools import zip_longest
from shutil import get_terminal_size
from textwrap import wrap

from meterlaw.engine.explain.views.terminal import GAP, aligned, say, say_notes, whose
from meterlaw.engine.explain.wording import counted, listed, words
from meterlaw.engine.formats.values.safe_text import for_terminal
from meterlaw.engine.whatif.comparison import NOT_COMPARED, Column, Comparison
from meterlaw.engine.whatif.other_tariff import PRICED_LINES
from meterlaw.facts.money import dollars

# A cell's lines are folded at a fifth of the terminal, less the gaps, within these widths.
_NARROWEST, _WIDEST = 12, 21


def print_comparison(comparison: Comparison, *, full: bool) -> None:
    tariffs = [column.tariff for column in comparison.tariffs]
    say(f"The events of {whose(comparison.account, comparison.scenario)}, under each tariff")
    say()
    rows = [r for r in comparison.rows if full or (r.differs and r.code not in PRICED_LINES)]
    _print_columns(
        tariffs,
        [
            ("Schedule", [[each.schedule or "none given"] for each in comparison.tariffs]),
            *((f"{r.date}, {words(r.code)}", [r.cells[t].summary for t in tariffs]) for r in rows),
            ("All charges", [[_charges(each)] for each in comparison.tariffs]),
        ],
    )
    gaps: dict[str, list[str]] = {}
    for column in comparison.tariffs:
        for text in column.left_out:
            gaps.setdefault(text, []).append(column.tariff)
    if gaps:
        say()
        say("Left out")
    for text, where in gaps.items():
        say(f"{listed(where)}: {text}", 0, "- ")
    notes = list(comparison.notes)
    if more := len(comparison.rows) - len(rows):
        notes.append(f"--full adds {counted(more, 'row')}: the bills' lines, and all that agrees.")
    say_notes(notes, illustrative=comparison.illustrative)


def _print_columns(tariffs: list[str], rows: list[tuple[str, list[list[str]]]]) -> None:
    """A row's title has a line of its own, so that five tariffs fit a narrow terminal."""
    share = (get_terminal_size().columns - 1) // len(tariffs) - len(GAP)
    width = min(max(share, _NARROWEST), _WIDEST) if sys.stdout.isatty() else _WIDEST
    folded = [(title, [_folded(cell, width) for cell in cells]) for title, cells in rows]
    widths = [
        max(len(tariff), *(len(line) for _, cells in folded for line in cells[place]))
        for place, tariff in enumerate(tariffs)
    ]
    heading = aligned(tariffs, widths)
    print(heading)
    for title, cells in folded:
        print(f"-- {title} ".ljust(len(heading), "-"))
        for line in zip_longest(*cells, fillvalue=""):
            print(aligned(line, widths))


def _folded(cell: list[str], width: int) -> list[str]:
    safe = (for_terminal(line, one_line=True) for line in cell)
    return [
        part
        for line in safe
        for part in wrap(line, width, break_long_words=False, break_on_hyphens=False)
    ]


def _charges(column: Column) -> str:
    return NOT_COMPARED if column.charges is None else dollars(column.charges)
