"""An export repeats its faults on thousands of rows, and each is told once."""

import re
from collections.abc import Iterable
from dataclasses import replace

from meterlaw.engine.formats.values.words import counted
from meterlaw.facts.errors import Problem

_FIGURES = re.compile(r"\d+")
_DATES = re.compile(r"\d{4}-\d\d-\d\d")
# The digits in these are part of a name, and each name is a cause of its own.
_NAMES = ("schedule", "columns", "path")


def one_for_each_cause(problems: Iterable[Problem]) -> list[Problem]:
    """Messages that differ only in their dates and amounts have one cause. The first stands."""
    groups: dict[tuple[object, ...], list[Problem]] = {}
    for problem in problems:
        names_a_thing = problem.field in _NAMES or problem.message.endswith(("row)", "rows)"))
        wording = (_DATES if names_a_thing else _FIGURES).sub("0", problem.message)
        groups.setdefault((problem.file, problem.field, wording), []).append(problem)
    return [
        replace(first, message=f"{first.message.rstrip('.')} ({_others(len(rest))})")
        if rest
        else first
        for first, *rest in groups.values()
    ]


def _others(count: int) -> str:
    return f"the first of {counted(count + 1, 'row')} like it"
