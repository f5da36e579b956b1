"""What tariffs add to the vocabulary: events, account fields, price keys and policy keys.

Input is read before its tariff is known, so it may use what any installed tariff adds.
"""

from collections.abc import Collection, Iterable
from functools import cache
from importlib.metadata import EntryPoint, entry_points
from typing import TYPE_CHECKING, Any, ClassVar, Literal, Self

from pydantic import ConfigDict, GetJsonSchemaHandler, TypeAdapter, model_validator
from pydantic.fields import FieldInfo
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, to_jsonable_python

from meterlaw.facts.errors import RulesetError
from meterlaw.facts.fields import Input

Place = Literal["account_fields", "prices", "policy"]

# By place and name, the model that declares each field. Filled as tariffs load.
_DECLARED: dict[Place, dict[str, type[Input]]] = {"account_fields": {}, "prices": {}, "policy": {}}
UNLOADABLE: list[str] = []


@cache
def installed_tariffs() -> dict[str, EntryPoint]:
    return {entry.name: entry for entry in entry_points(group="meterlaw.tariffs")}


def load_installed() -> None:
    for tariff in sorted(installed_tariffs()):
        _load(tariff)


@cache
def _load(tariff: str) -> None:
    """A package that cannot load adds nothing, and says why when its tariff is named."""
    try:
        installed_tariffs()[tariff].load()
    except Exception:
        UNLOADABLE.append(tariff)


def unloadable_hint() -> str:
    """For the mend of a name that is not known."""
    return "".join(
        f" The tariff {tariff} may add it, but does not load: `meterlaw rules {tariff}` says why."
        for tariff in UNLOADABLE
    )


def declare_fields(
    place: Place,
    model: type[Input],
    built_in: Iterable[str],
    by: str,
    narrowed: Collection[str] = (),
) -> None:
    """Of the names in `narrowed`, the model only tightens the limits."""
    fields = {name: each for name, each in model.model_fields.items() if name not in narrowed}
    declared, taken = _DECLARED[place], set(built_in)
    for name, field in fields.items():
        what = f"'{name}' in the {place} of {by}"
        if name in taken:
            raise RulesetError(f"{what} is a name that meterlaw uses. Rename it.")
        if field.alias:
            raise RulesetError(f"{what} has an alias. Take it out.")
        if field.is_required() or (place == "prices" and field.default is not None):
            default = "the default None" if place == "prices" else "a default"
            raise RulesetError(f"{what} may be left out of the input. Give it {default}.")
        other = declared.get(name, model).model_fields[name]
        if (other.annotation, other.default) != (field.annotation, field.default):
            raise RulesetError(f"{what} is declared otherwise by another tariff. Rename it.")
    for name in fields:
        declared.setdefault(name, model)


def declarer(place: Place, name: str) -> type[Input] | None:
    """Tariffs are slow to load, so no more are loaded than it takes to find one."""
    declared = _DECLARED[place]
    if name not in declared and not name.startswith("_"):
        for tariff in sorted(installed_tariffs()):
            _load(tariff)
            if name in declared:
                break
    return declared.get(name)


@cache
def default_of(place: Place, name: str) -> Any:
    if (model := declarer(place, name)) is None:
        raise AttributeError(f"no tariff has '{name}' among its {place}")
    return model.model_fields[name].default


def typed(place: Place, values: dict[str, Any]) -> dict[str, Any]:
    """The values as their declarers read them. Raises pydantic's error for a bad one."""
    groups: dict[type[Input], dict[str, Any]] = {}
    for name, value in values.items():
        groups.setdefault(declarer(place, name) or Input, {})[name] = value
    read = {model: model.model_validate(group) for model, group in groups.items()}
    return {name: getattr(read[model], name) for model, group in groups.items() for name in group}


class Extensible(Input):
    """Input that also takes the fields which tariffs declare for its place."""

    model_config = ConfigDict(extra="allow")

    place: ClassVar[Place]

    @model_validator(mode="after")
    def _read_added_fields(self) -> Self:
        if added := self.__pydantic_extra__:
            added.update(typed(self.place, added))
        return self

    @classmethod
    def __get_pydantic_json_schema__(
        cls, core_schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        made = handler(core_schema)
        schema = handler.resolve_ref_schema(made)
        for name, field in fields_of(cls).items():
            if name not in cls.model_fields:
                kind: Any = field.rebuild_annotation()
                default = {"default": to_jsonable_python(field.default)}
                schema["properties"][name] = handler(TypeAdapter(kind).core_schema) | default
        schema["additionalProperties"] = False
        return made

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            try:
                return super().__getattr__(name)
            except AttributeError:
                return default_of(self.place, name)


def fields_of(model: type[Any], wanted: Iterable[object] | None = None) -> dict[str, FieldInfo]:
    """A model's fields, with those that installed tariffs add: all, or at least those wanted."""
    own = dict(model.model_fields)
    if not issubclass(model, Extensible):
        return own
    if wanted is None:
        load_installed()
    for name in set(map(str, wanted or ())).difference(own, (each.alias for each in own.values())):
        declarer(model.place, name)
    added = {name: each.model_fields[name] for name, each in _DECLARED[model.place].items()}
    return own | dict(sorted(added.items()))
