"""Every type of event: meterlaw's own, and those that installed tariffs declare."""

from functools import cache

from meterlaw.facts.additions import load_installed
from meterlaw.facts.errors import RulesetError
from meterlaw.facts.events import EVENT_TYPES, Event

# By the value of `type`. Grows as tariffs load.
KNOWN_EVENTS = dict(EVENT_TYPES)


def declare_event(model: type[Event], by: str) -> None:
    if not (isinstance(model, type) and issubclass(model, Event)):
        raise RulesetError(f"{model!r} in the events of {by} is not a subclass of Event.")
    name = model.model_fields["type"].default
    if not isinstance(name, str):
        mend = 'Give it one, as in `type: Literal["fee_waived"] = "fee_waived"`.'
        raise RulesetError(f"The event {model.__name__} of {by} has no type. {mend}")
    for known, other in KNOWN_EVENTS.items():
        same = (other.__module__, other.__qualname__) == (model.__module__, model.__qualname__)
        if not same and (known == name or other.__name__ == model.__name__):
            raise RulesetError(
                f"The event {model.__name__} ('{name}') of {by} has the name or the type of "
                f"{other.__module__}.{other.__name__}. Rename it."
            )
    KNOWN_EVENTS[name] = model


@cache
def event_types() -> dict[str, type[Event]]:
    load_installed()
    return KNOWN_EVENTS
