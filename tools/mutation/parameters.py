"""The least changes to a tariff's parameters."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path
from typing import Any

from meterlaw.engine.inference.parameters import UNDATED, Parameter
from meterlaw.engine.inference.tariff import Tariff


@dataclass(frozen=True)
class ChangedParameter:
    # The file that holds it, and its name.
    target: tuple[Path, str]
    how: str
    # For each tariff that takes it from that file.
    changed: dict[Tariff, Parameter]

    def __str__(self) -> str:
        return f"{'+'.join(tariff.id for tariff in self.changed)} {self.target[1]}: {self.how}"

    @contextmanager
    def applied(self) -> Iterator[None]:
        with ExitStack() as changes:
            for tariff, changed in self.changed.items():
                changes.enter_context(using(tariff, {**tariff.parameters, changed.name: changed}))
            yield


def changed_parameters(tariffs: Sequence[Tariff]) -> Iterator[ChangedParameter]:
    alike: dict[tuple[tuple[Path, str], str], dict[Tariff, Parameter]] = {}
    for tariff in tariffs:
        for name, parameter in tariff.parameters.items():
            for how, changed in mutants_of(parameter):
                alike.setdefault(((parameter.file, name), how), {})[tariff] = changed
    return (ChangedParameter(target, how, changed) for (target, how), changed in alike.items())


def changes_of(value: Any) -> Iterator[tuple[str, Any]]:
    """Each least change of a value, described."""
    if isinstance(value, dict):
        for key, cell in value.items():
            for how, changed in changes_of(cell):
                yield f"[{key}] {how}", {**value, key: changed}
    elif isinstance(value, tuple):
        for place, item in enumerate(value):
            before, after = value[:place], value[place + 1 :]
            yield f"without {item}", (*before, *after)
            if not isinstance(item, str):  # altering a word of a list is the same as dropping it
                for how, changed in changes_of(item):
                    yield f"item {place + 1}: {how}", (*before, changed, *after)
    elif isinstance(value, str):
        yield f"'{value}' altered", f"{value[:-1]}~"
    else:
        for changed in (value + _least_step(value), value - _least_step(value)):
            yield f"{value} -> {changed}", changed


def _least_step(value: int | Decimal | date) -> Any:
    if isinstance(value, Decimal):
        return Decimal(1).scaleb(int(value.as_tuple().exponent))
    return timedelta(days=1) if isinstance(value, date) else 1


def mutants_of(parameter: Parameter) -> Iterator[tuple[str, Parameter]]:
    """The parameter with one value changed, or with the day moved on which one takes effect."""
    for place, (starts, dated) in enumerate(parameter.values):
        since = "" if dated.effective == UNDATED else f" (from {starts})"
        variants = [
            (how + since, (starts, dated.but(value=value)))
            for how, value in changes_of(dated.value)
        ]
        if since:
            variants += [
                (f"in force from {how}", (day, dated))
                for how, day in changes_of(starts)
                # Before its first value a parameter is not in force, and no rule need read it.
                if day > starts or place + 1 < len(parameter.values)
            ]
        for how, variant in variants:
            values = (*parameter.values[:place], variant, *parameter.values[place + 1 :])
            yield how, replace(parameter, values=values)


class Watched(dict[str, Parameter]):
    """Notes every look, as the trace does not hold those of conditions that failed."""

    def __init__(self, tariff: Tariff, read: set[tuple[Path, str]]) -> None:
        super().__init__(tariff.parameters)
        self._read = read

    def __getitem__(self, name: str) -> Parameter:
        parameter = super().__getitem__(name)
        self._read.add((parameter.file, name))
        return parameter


@contextmanager
def using(tariff: Tariff, parameters: dict[str, Parameter]) -> Iterator[None]:
    original, tariff.parameters = tariff.parameters, parameters
    try:
        yield
    finally:
        tariff.parameters = original
