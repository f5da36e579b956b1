"""Why a scenario did not pass, as lines for a terminal."""

from collections.abc import Iterator
from typing import Any

from meterlaw.engine.formats.values.safe_text import for_terminal
from meterlaw.engine.inference.issuing import OutcomeRow
from meterlaw.engine.proof.checking import Checked, Forbidden, Unmet
from meterlaw.engine.proof.matching import Fields, as_fields, differing
from meterlaw.facts.errors import did_you_mean

MOST_SHOWN = 3
_WIDEST_COLUMN = 40
# An outcome that differs in these is another outcome, not a near miss.
_WEIGHTS = {"code": 100, "account": 8, "kind": 4, "event": 3, "date": 3}


def _place(file: str, line: int | None) -> str:
    return file if line is None else f"{file}:{line}"


def heading(checked: Checked) -> str:
    source = checked.source
    line = f"{checked.verdict.upper():5} {_place(source.file, source.line)}: {source.name}"
    return for_terminal(line, one_line=True)


def describe(checked: Checked) -> str:
    return "\n".join(for_terminal(line, one_line=True) for line in _lines(checked))


def _lines(checked: Checked) -> Iterator[str]:
    source = checked.source
    if source.expect_error is not None and not checked.error_met:
        instead = "it was refused otherwise:" if checked.problems else "it was accepted"
        yield (
            f"{_place(source.file, source.line)}: expected the input to be refused with "
            f"'{source.expect_error}', but {instead}"
        )
    if checked.bad_input:
        yield from map(str, checked.problems)
    for unmet in checked.unmet:
        yield from _unmet(checked, unmet)
    for forbidden in checked.forbidden:
        yield from _forbidden(source.file, forbidden)
    for name in checked.not_idle:
        yield f"{_place(source.file, source.line)}: expected rule {name} to be idle, but it fired"


def _unmet(checked: Checked, unmet: Unmet) -> Iterator[str]:
    wanted = unmet.entry.fields
    yield f"{_place(checked.source.file, unmet.entry.line)}: expected {_shown(wanted)}"
    if unmet.rivals:
        lines = ", ".join(str(rival.line) for rival in unmet.rivals)
        yield f"  each entry needs an outcome of its own; those that match went to line {lines}"
        return
    rows = [*checked.unclaimed, *checked.claimed]
    if not rows:
        yield "  there were no outcomes"
        return
    nearest = min(
        rows, key=lambda row: sum(_WEIGHTS.get(name, 2) for name in differing(wanted, row))
    )
    if "code" in differing(wanted, nearest):
        codes = sorted({row["code"] for row in rows})
        hint = did_you_mean(str(wanted["code"]), codes)
        yield f"  no outcome has that code; the codes given were {', '.join(codes)}"
        if hint.startswith("Did you mean"):
            yield f"  {hint}"
        return
    yield f"  nearest: {_named(nearest)}"
    yield from _side_by_side(wanted, nearest)


def _side_by_side(wanted: Fields, row: OutcomeRow) -> Iterator[str]:
    wrong = differing(wanted, row)
    table = [(" ", "field", "expected", "actual")] + [
        ("!" if name in wrong else " ", name, _shown(value), _shown(row.get(name)))
        for name, value in wanted.items()
    ]
    names = max(len(line[1]) for line in table)
    values = min(max(len(line[2]) for line in table), _WIDEST_COLUMN)
    for mark, name, expected, actual in table:
        yield f"  {mark} {name:{names}}  {expected:{values}}  {actual}"


def _forbidden(file: str, forbidden: Forbidden) -> Iterator[str]:
    yield f"{_place(file, forbidden.entry.line)}: expected no {_shown(forbidden.entry.fields)}"
    for row in forbidden.rows[:MOST_SHOWN]:
        main = {name: row[name] for name in ("code", "amount", "result", "reason") if name in row}
        yield f"  actual: {_shown(main)}, {_named(row)}"
    if len(forbidden.rows) > MOST_SHOWN:
        yield f"  and {len(forbidden.rows) - MOST_SHOWN} more"


def _named(row: OutcomeRow) -> str:
    return f"{row['id']} of {row['date']}, from rule {row['rule']} ({row['clause']})"


def _shown(value: Any) -> str:
    """As a scenario would write it."""
    if value is None:
        return "(absent)"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_shown, value))}]"
    if (fields := as_fields(value)) is not None:
        return "{" + ", ".join(f"{name}: {_shown(each)}" for name, each in fields.items()) + "}"
    return str(value)
