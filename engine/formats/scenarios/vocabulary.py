"""The names that some tariffs' outcomes can carry, against which a misspelling shows."""

import re
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path

from meterlaw.engine.inference.registry import find_tariff
from meterlaw.facts.conclusions import Conclusion
from meterlaw.facts.outcomes import Outcome

_LITERAL = re.compile(r"[\"']([a-z][a-z0-9_]*)[\"']")
_COMMON = {name for name, each in Outcome.model_fields.items() if each.is_required()}


@dataclass
class Shape:
    kinds: set[str] = field(default_factory=set)
    fields: set[str] = field(default_factory=lambda: set(_COMMON))


@dataclass
class Vocabulary:
    # By outcome code.
    shapes: dict[str, Shape] = field(default_factory=dict)
    fields: set[str] = field(default_factory=set)
    rules: set[str] = field(default_factory=set)
    clauses: set[str] = field(default_factory=set)
    sources: set[Path] = field(default_factory=set)

    @cached_property
    def reasons(self) -> set[str]:
        """No rule declares its reasons, so this is every one-word literal in the rules' code."""
        return {word for path in self.sources for word in _LITERAL.findall(path.read_text("utf-8"))}


@cache
def vocabulary_of(tariffs: tuple[str, ...]) -> Vocabulary:
    known = Vocabulary()
    for rule in (rule for tariff in tariffs for rule in find_tariff(tariff).rules):
        known.rules.add(rule.name)
        known.clauses.add(str(rule.clause))
        known.sources.add(Path(rule.body.__code__.co_filename))
        for kind in rule.asserts:
            if issubclass(kind, Conclusion) and isinstance(kind.code, str):
                own = set(kind.__struct_fields__) - set(kind.internal)
                own |= {"answers"} if kind.kind == "decision" else set()  # given by a review
                shape = known.shapes.setdefault(kind.code, Shape())
                shape.kinds.add(kind.kind)
                shape.fields |= own
                known.fields |= own
    return known
