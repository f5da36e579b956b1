"""What a tariff says of its own rules, facts, parameters and clauses."""

from functools import cache

from meterlaw.engine.explain.casefile import FiredFact
from meterlaw.engine.explain.wording import LIMITS, sentence, words
from meterlaw.engine.inference.clauses import clauses_of
from meterlaw.engine.inference.registry import find_tariff
from meterlaw.engine.inference.rule import Rule
from meterlaw.facts.base import Choice
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.conclusions import Conclusion, Objection
from meterlaw.facts.events.catalogue import KNOWN_EVENTS, event_types
from meterlaw.facts.patterns import Condition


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

        self.readings = {rule.name: rule.reading for rule in self.tariff.rules if rule.reading}
        # A report asks each of these some thousands of times.
        self.names = cache(self._names)
        self.outline = cache(self._outline)
        self.limiting = cache(self._limiting)
        self._choices: dict[str, frozenset[str]] = {}

    def is_a(self, fact: FiredFact, kinds: tuple[type, ...]) -> bool:
        return fact.type in self.names(kinds)

    def _names(self, kinds: tuple[type, ...]) -> frozenset[str]:
        """Those of the types of fact that are of these kinds."""
        return frozenset(name for name, each in self.types.items() if issubclass(each, kinds))

    def _outline(
        self, rule: str, clause: str, event_type: str
    ) -> tuple[str, str | None, tuple[str, ...]]:
        """A rule's gist, its clause's title, and the exceptions that could have stopped it."""
        exceptions = (f"{each.gist} [{each.clause}]" for each in self._objectors(rule, event_type))
        return self.gist(rule), self.title(clause), tuple(exceptions)

    def _limiting(self, rule: str, event_type: str) -> list[Condition]:
        """The limits that those exceptions set on the event itself."""
        event = event_types()[event_type]
        patterns = (p for each in self._objectors(rule, event_type) for p in each.when)
        tests = (c for each in patterns if issubclass(event, each.type) for c in each.conditions)
        return [each for each in tests if each.operator in LIMITS]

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
        return self.readings.get(rule)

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

    def _objectors(self, rule: str, event_type: str) -> list[Rule]:
        """The rules that could have raised an objection to a rule, at an event of this type."""
        unless = self.rules[rule].unless if rule in self.rules else ()
        kinds = tuple(each.type for each in unless if issubclass(each.type, Objection))
        reached = self.tariff.program(event_types()[event_type]).rules if kinds else ()
        return [r for r in reached if any(issubclass(a, kinds) for a in r.asserts)]


@cache
def glossary(tariff_id: str) -> Glossary:
    return Glossary(tariff_id)
