"""What a tariff says of its own rules, facts, parameters and clauses."""

from functools import cache

from meterlaw.engine.explain.casefile import FiredFact
from meterlaw.engine.explain.wording import sentence, words
from meterlaw.engine.inference.clauses import clauses_of
from meterlaw.engine.inference.registry import find_tariff
from meterlaw.engine.inference.rule import Rule
from meterlaw.facts.base import Choice
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.conclusions import Conclusion, Objection
from meterlaw.facts.events.catalogue import KNOWN_EVENTS, event_types


class Glossary:
    """A store may name a rule or fact that the installed tariff lacks; its name then serves."""

    def __init__(self, tariff_id: str) -> None:
        self.tariff = find_tariff(tariff_id)
        self.rules = {rule.name: rule for rule in self.tariff.rules}
        self.types: dict[str, type] = {
            kind.__name__: kind
            for rule in self.tariff.rules
            for kind in (*rule.asserts, *(each.type for each in (*rule.when, *rule.unless)))
        } | {kind.__name__: kind for kind in KNOWN_EVENTS.values()}

        self._objectors: dict[tuple[str, str], list[Rule]] = {}
        self._choices: dict[str, frozenset[str]] = {}

    def is_a(self, fact: FiredFact, kinds: tuple[type, ...]) -> bool:
        return issubclass(self.types.get(fact.type, object), kinds)

    def choices_against(self, rule: str) -> frozenset[str]:
        """The company's choices, by fact type, that could have raised an exception to a rule."""
        if rule not in self._choices:
            sought = [each.type for each in self.rules[rule].unless] if rule in self.rules else []
            for kind in sought:  # grows as it goes
                makers = (
                    r for r in self.tariff.rules if any(issubclass(a, kind) for a in r.asserts)
                )
                needs = {each.type for maker in makers for each in maker.when}
                sought += needs - {Billing, *sought}
            self._choices[rule] = frozenset(k.__name__ for k in sought if issubclass(k, Choice))
        return self._choices[rule]

    def gist(self, rule: str) -> str:
        return self.rules[rule].gist if rule in self.rules else sentence(words(rule))

    def reading(self, rule: str) -> str | None:
        return self.rules[rule].reading if rule in self.rules else None

    def title(self, clause: str) -> str | None:
        found = clauses_of(self.tariff).get(clause)
        return found.title if found else None

    def about(self, parameter: str) -> str | None:
        found = self.tariff.parameters.get(parameter)
        return found.about if found else None

    def givers(self, code: str) -> list[Rule]:
        return [rule for rule in self.tariff.rules if code in rule.codes]

    def codes(self) -> dict[str, str]:
        """The kind of each outcome that the tariff can give, by its code."""
        return {
            kind.code: kind.kind
            for rule in self.tariff.rules
            for kind in rule.asserts
            if issubclass(kind, Conclusion) and kind.code in rule.codes
        }

    def objectors(self, rule: str, event_type: str) -> list[Rule]:
        """The rules that could have raised an objection to a rule, at an event of this type."""
        if (key := (rule, event_type)) not in self._objectors:
            unless = self.rules[rule].unless if rule in self.rules else ()
            kinds = tuple(each.type for each in unless if issubclass(each.type, Objection))
            reached = self.tariff.program(event_types()[event_type]).rules
            self._objectors[key] = [
                r for r in reached if any(issubclass(a, kinds) for a in r.asserts)
            ]
        return self._objectors[key]


@cache
def glossary(tariff_id: str) -> Glossary:
    return Glossary(tariff_id)
