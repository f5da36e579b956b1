"""JSON Schemas, for editors and for hosts in other languages.

They describe the standard spelling. The readers accept more, and check more than a schema can.
"""

from collections.abc import Callable
from functools import reduce
from operator import or_
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import Field, TypeAdapter
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaMode

from meterlaw.engine.inference.registry import tariff_ids
from meterlaw.facts.events.catalogue import event_types
from meterlaw.facts.fields import Input
from meterlaw.facts.outcomes import Outcome, TraceLine
from meterlaw.facts.prices import Policy, PriceEntry

Schema = dict[str, Any]

if TYPE_CHECKING:
    from meterlaw.facts.events import Event as InstalledEvent
else:
    InstalledEvent = Annotated[reduce(or_, event_types().values()), Field(discriminator="type")]
_Prices = dict[str, list[PriceEntry]]
_DECIMAL_TEXT = {"type": "string", "pattern": r"^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$"}


class Scenario(Input):
    """Events with their prices, and what is expected of them."""

    name: str | None = None
    description: str | None = None
    tariffs: list[str] | None = None
    prices: str | _Prices | None = None
    policy: Policy | None = None
    events: Annotated[list[InstalledEvent], Field(min_length=1)]
    expect: list[Outcome] | None = None
    expect_not: list[Outcome] | None = None
    expect_error: str | None = None
    expect_idle: list[str] | None = None


class _Generator(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def date_schema(self, schema: Any) -> Schema:
        # Most validators take `format` as a remark only.
        return {"type": "string", "format": "date", "pattern": r"^\d{4}-\d{2}-\d{2}$"}

    def decimal_schema(self, schema: Any) -> Schema:
        """Written as text, so that no digit is lost. Read from text or from a number."""
        if self.mode == "serialization":
            return dict(_DECIMAL_TEXT)
        return {"anyOf": [super().decimal_schema(schema)["anyOf"][0], dict(_DECIMAL_TEXT)]}

    def str_schema(self, schema: Any) -> Schema:
        """A name may be typed as a number, as in `schedule: 4`."""
        made = super().str_schema(schema)
        return {**made, "type": ["string", "number"]} if self.mode == "validation" else made


def schema_of(title: str, kind: Any, mode: JsonSchemaMode = "validation") -> Schema:
    made = TypeAdapter(kind).json_schema(mode=mode, schema_generator=_Generator)
    defined = made.get("$defs", {})
    # The models say these things in code, where pydantic cannot see them.
    if "AccountOpened" in defined:
        defined["AccountOpened"]["properties"]["tariff"] = {"enum": tariff_ids()}
        for model in event_types().values():
            defined[model.__name__]["required"].insert(0, "type")
    if "Schedule" in defined:
        about = "An OpenEI Utility Rate Database record, by its path from this file."
        defined["Schedule"]["properties"]["urdb"] = {"type": "string", "description": about}
    return {"$schema": _Generator.schema_dialect, **made, "title": title}


def _prices() -> Schema:
    return {**schema_of("meterlaw prices", _Prices), "propertyNames": {"enum": tariff_ids()}}


def _scenarios() -> Schema:
    made = schema_of("meterlaw scenario", Scenario)
    expectation = made["$defs"]["Outcome"]
    del expectation["required"]
    expectation.update(description="The fields that an outcome must match.", minProperties=1)
    expectation["additionalProperties"] = False
    made["$defs"]["AccountOpened"]["required"].remove("tariff")  # `tariffs` may give it
    return made


SCHEMAS: dict[str, Callable[[], Schema]] = {
    "events": lambda: schema_of("meterlaw event", InstalledEvent),
    "outcomes": lambda: schema_of("meterlaw outcome", Outcome, "serialization"),
    "prices": _prices,
    "scenarios": _scenarios,
    "trace": lambda: schema_of("meterlaw trace line", TraceLine, "serialization"),
}
