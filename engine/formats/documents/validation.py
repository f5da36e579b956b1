"""A user's mapping as a model: each value read as its field's type, and all faults gathered."""

from collections.abc import Callable, Iterable, Mapping
from datetime import date
from decimal import Decimal
from functools import cache
from typing import Any, Literal, TypeVar, get_args, get_origin

from pydantic import BaseModel, ValidationError
from pydantic.fields import FieldInfo

from meterlaw.engine.formats.documents.line_numbers import line_of
from meterlaw.engine.formats.values.conventions import STANDARD, Conventions
from meterlaw.engine.formats.values.dates import read_date
from meterlaw.engine.formats.values.messages import describe, unknown_field
from meterlaw.engine.formats.values.numbers import read_number
from meterlaw.engine.formats.values.scalars import bare_type, read_choice, read_text, read_whole
from meterlaw.engine.formats.values.words import (
    BadCell,
    Unreadable,
    by_squashed,
    read_truth,
    shown,
    squashed,
)
from meterlaw.facts.additions import fields_of, unloadable_hint
from meterlaw.facts.errors import Problem
from meterlaw.facts.fields import trimmed

Model = TypeVar("Model", bound=BaseModel)
# The names and positions that lead to a value.
Route = tuple[str | int, ...]
_Reader = Callable[["Reading", Any, Route], Any]

_UNITS = {"percent": "%", "kw": "kw", "kwh": "kwh", "therms": "therms", "horsepower": "hp"}


class Reading:
    """One pass over one mapping. `problems` fills as it goes."""

    def __init__(self, conventions: Conventions = STANDARD, line: int | None = None) -> None:
        self.conventions = conventions
        self.problems: list[Problem] = []
        self.spoils_file = False
        self._lines: dict[Route, int | None] = {(): line}
        self._faulty: set[Route] = set()

    def model(self, model: type[Model], given: object, route: Route = ()) -> Model | None:
        """None where anything in it is wrong."""
        before = len(self.problems)
        fields = self.value(model, given, route)
        try:
            found = model.model_validate(fields)
        except ValidationError as error:
            for detail in error.errors(include_url=False):
                at = (*route, *(step for step in detail["loc"] if step != "[key]"))
                checked = at[: len(at) - detail.get("ctx", {}).get("depth", 0)]
                if not self._explained(
                    checked, whole=detail["type"] in ("value_error", "too_short")
                ):
                    self.fault(at, *describe(detail))
            return None
        return found if len(self.problems) == before else None

    def value(self, annotation: Any, given: object, route: Route) -> Any:
        """None for a value that is empty or cannot be read."""
        return self._read(_reader(annotation), given, route)

    def named(self, names: Iterable[str], given: object, route: Route = ()) -> dict[str, Any]:
        """A mapping's values, untouched, under the proper spelling of their names."""
        return self._named(by_squashed(names), given, route)

    def mark(self, route: Route, line: int | None) -> None:
        if line is not None:
            self._lines[route] = line

    def line(self, route: Route) -> int | None:
        while route not in self._lines:
            route = route[:-1]
        return self._lines[route]

    def fault(self, route: Route, message: str, mend: str | None) -> None:
        self._faulty.add(route)
        steps = (f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in route)
        field = "".join(steps).removeprefix(".") or None
        self.problems.append(Problem(message, field, mend, line=self.line(route)))

    def _explained(self, route: Route, *, whole: bool) -> bool:
        """Whether pydantic's complaint only follows from a fault that is already reported."""
        if any(route[:length] in self._faulty for length in range(len(route) + 1)):
            return True
        return whole and (*route, "*") in self._faulty

    def _read(self, reader: _Reader, given: object, route: Route) -> Any:
        if isinstance(given, str):
            given = trimmed(given) or None
        before = len(self.problems)
        try:
            if isinstance(given, BadCell):
                raise Unreadable(given.message, given.mend)
            return None if given is None else reader(self, given, route)
        except Unreadable as error:
            self.spoils_file |= error.spoils_file
            self.fault(route, error.message, error.mend)
            return None
        finally:
            if len(self.problems) > before:
                self._faulty.add((*route, "*"))

    def _named(self, spellings: Mapping[str, str], given: object, route: Route) -> dict[str, Any]:
        if not isinstance(given, Mapping):
            self.fault(route, f"{shown(given)} is not a mapping", "Write it as {name: value}.")
            return {}
        found: dict[str, Any] = {}
        for key, value in given.items():
            name = spellings.get(squashed(str(key)))
            at = (*route, name or shown(key)[1:-1])
            self.mark(at, line_of(given, key))
            if name is None:
                message, mend, meant = unknown_field(str(key), set(spellings.values()))
                self.fault(at, message, f"{mend}{unloadable_hint()}")
                self._faulty.add((*route, meant))
            elif name in found:
                self.fault(at, f"{name} is given twice", "Keep one of the two.")
            else:
                found[name] = value
        return found


def _read_decimal(reading: Reading, value: object, route: Route) -> Decimal:
    unit = _UNITS.get(str(route[-1]).rpartition("_")[2], "") if route else ""
    return read_number(value, reading.conventions, unit)


_SCALARS: dict[Any, _Reader] = {
    str: lambda reading, value, route: read_text(value),
    bool: lambda reading, value, route: read_truth(value),
    date: lambda reading, value, route: read_date(value, reading.conventions),
    int: lambda reading, value, route: read_whole(value, reading.conventions),
    Decimal: _read_decimal,
}


def _reader(annotation: Any) -> _Reader:
    kind = bare_type(annotation)
    origin, arguments = get_origin(kind), get_args(kind)
    if origin is Literal:
        choices = by_squashed(arguments)
        return lambda reading, value, route: read_choice(value, choices, "one of the choices")
    if origin in (tuple, list):
        return _list_reader(_reader(arguments[0]))
    if origin is dict:
        return _dict_reader(_reader(arguments[1]))
    return _SCALARS.get(kind) or _model_reader(kind)


def _list_reader(item: _Reader) -> _Reader:
    def read(reading: Reading, given: Any, route: Route) -> list[Any]:
        # One item may stand for a list of one.
        items = given if isinstance(given, list | tuple) else [given]
        for index in range(len(items)):
            reading.mark((*route, index), line_of(items, index))
        return [reading._read(item, each, (*route, index)) for index, each in enumerate(items)]

    return read


def _dict_reader(item: _Reader) -> _Reader:
    def read(reading: Reading, given: Any, route: Route) -> dict[str, Any]:
        if not isinstance(given, Mapping):
            raise Unreadable(f"{shown(given)} is not a mapping", "Write it as {name: value}.")
        found = {}
        for key, value in given.items():
            name = trimmed(read_text(key))
            reading.mark((*route, name), line_of(given, key))
            if name in found:
                reading.fault((*route, name), f"{shown(name)} is given twice", "Keep one.")
            found[name] = reading._read(item, value, (*route, name))
        return found

    return read


@cache
def _model_reader(model: type[BaseModel]) -> _Reader:
    fields: dict[str, FieldInfo] = {}
    readers: dict[str, _Reader] = {}
    spellings: dict[str, str] = {}

    def learn(keys: Iterable[object]) -> None:
        for name, field in fields_of(model, keys).items():
            if (proper := field.alias or name) not in fields:
                readers[proper], fields[proper] = _reader(field.annotation), field
                spellings.update(dict.fromkeys(map(squashed, (name, proper)), proper))

    learn(())

    def read(reading: Reading, given: Any, route: Route) -> Any:
        if isinstance(given, model):
            return given
        if isinstance(given, Mapping) and (
            odd := [k for k in given if squashed(str(k)) not in spellings]
        ):
            learn(odd)  # a tariff may add them
        found = {}
        for name, value in reading._named(spellings, given, route).items():
            typed = reading._read(readers[name], value, (*route, name))
            # A null is kept where the field takes one: in a change, it clears the field.
            if typed is not None or (value is None and fields[name].default is None):
                found[name] = typed
        return found

    return read
