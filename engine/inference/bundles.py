"""What a tariff may list: rules, modules of them, topics, and bundles of any of these."""

from collections.abc import Iterable, Iterator
from types import ModuleType
from typing import cast

from meterlaw.engine.inference.rule import Rule
from meterlaw.facts.errors import RulesetError

RuleSource = Rule | ModuleType | Iterable["RuleSource"]


def adopt(clause: str, *sources: RuleSource, reading: str | None = None) -> list[Rule]:
    """Shared rules under a tariff's own clause. `reading` says what its text leaves to us."""
    return [
        rule.under(rule.clause or clause, rule.reading or reading) for rule in rules_in(sources)
    ]


def rules_in(source: RuleSource) -> Iterator[Rule]:
    """A topic stands for its `RULES`, and any other module for the rules that it defines."""
    if isinstance(source, Rule):
        yield source
    elif isinstance(source, ModuleType):
        if hasattr(source, "__path__") and hasattr(source, "RULES"):
            yield from rules_in(source.RULES)
            return
        own = [each for each in vars(source).values() if isinstance(each, Rule)]
        if not (own := [each for each in own if each.body.__module__ == source.__name__]):
            raise RulesetError(f"{source.__name__} defines no rule. Name one of its bundles.")
        yield from own
    elif isinstance(source, Iterable) and not isinstance(source, str):
        for each in cast("Iterable[RuleSource]", source):
            yield from rules_in(each)
    else:
        name = getattr(source, "__name__", repr(source))
        raise RulesetError(f"{name} is not a rule. Put @rule() above it, or take it off the list.")
