"""What is checked of a tariff when it loads. Each fault names its rule and its mend."""

import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from importlib import import_module
from pkgutil import iter_modules
from typing import TYPE_CHECKING

from meterlaw.engine.inference.bundles import rules_in
from meterlaw.engine.inference.lookups import names_read
from meterlaw.engine.inference.notation import fault_in
from meterlaw.engine.inference.rule import Rule
from meterlaw.facts.base import Record
from meterlaw.facts.errors import did_you_mean
from meterlaw.facts.events import EVENT_TYPES, Event
from meterlaw.facts.patterns import unknown_field
from meterlaw.facts.prices import Policy

if TYPE_CHECKING:
    from meterlaw.engine.inference.tariff import Tariff


def faults_of(tariff: "Tariff") -> Iterator[str]:
    yield from _clashing_names(tariff.rules)
    yield from _facts_not_given(tariff.rules, [*EVENT_TYPES.values(), *tariff.events])
    policies = [*Policy.model_fields, *tariff.added("policy")]
    for rule in tariff.rules:
        for name in [each for each in names_read(rule, "law") if each not in tariff.parameters]:
            near = did_you_mean(name, tariff.parameters)
            yield (
                f"Rule {rule.name} needs the parameter '{name}'. Add it to parameters.yaml."
                + (f" {near}" if near.endswith("?") else "")
            )
        for name in [each for each in names_read(rule, "policy") if each not in policies]:
            yield (
                f"Rule {rule.name} needs the policy '{name}'. Declare it in the tariff's `policy`. "
                f"{did_you_mean(name, policies)}"
            )
        for each in (*rule.when, *rule.unless):
            open_ended = getattr(each.type, "takes_added_fields", False)
            if open_ended and (fault := unknown_field(each, tariff.added("account_fields"))):
                yield f"Rule {rule.name}: {fault} Or declare it in the tariff's `account_fields`."
            elif open_ended and (fault := fault_in(each, tariff.additions["account_fields"])):
                yield f"Rule {rule.name}: {fault}"


def _clashing_names(rules: Sequence[Rule]) -> Iterator[str]:
    for name, count in Counter(rule.name for rule in rules).items():
        if count > 1:
            yield f"It has two rules named {name}. List it once, or rename one."
    # The trace names a fact by its class.
    named: dict[str, type] = {}
    for rule in rules:
        for kind in (*rule.asserts, *(each.type for each in rule.when)):
            if (other := named.setdefault(kind.__name__, kind)) is not kind:
                yield (
                    f"Rule {rule.name} uses the {kind.__name__} of {kind.__module__}, and "
                    f"{other.__module__} has a fact of that name too. Rename your own."
                )
                named[kind.__name__] = kind


def _facts_not_given(rules: Sequence[Rule], events: list[type[Event]]) -> Iterator[str]:
    given = {base for rule in rules for kind in rule.asserts for base in kind.__mro__}
    given.update(base for kind in events for base in kind.__mro__)
    lacking: dict[type, Rule] = {}
    for rule in rules:
        for kind in (*(each.type for each in rule.when), *rule.leads_to):
            if kind not in given and not issubclass(kind, Record):
                lacking.setdefault(kind, rule)
    for kind, rule in lacking.items():
        if issubclass(kind, Event):
            mend = "List it in the tariff's `events`."
        elif bundles := _bundles(rules, partial(_gives, kind)):
            mend = f"Adopt {' or '.join(bundles)}, or add a rule that gives it."
        else:
            mend = "Add a rule that gives it."
        yield f"Rule {rule.name} needs {kind.__name__}, which no rule gives. {mend}"


def bundles_taking(event: type[Event], rules: Sequence[Rule]) -> list[str]:
    """Of those that take the event, only ones with a rule that the tariff lacks."""
    held = {rule.name for rule in rules}

    def takes(rule: Rule) -> bool:
        taken = (each.type for each in rule.when if each.type is not Event)
        return rule.name not in held and not rule.refuses and issubclass(event, tuple(taken))

    return _bundles(rules, takes)


def _gives(kind: type, rule: Rule) -> bool:
    return any(issubclass(each, kind) for each in rule.asserts)


def _bundles(rules: Sequence[Rule], wanted: Callable[[Rule], bool]) -> list[str]:
    """Looked for among the topics that stand beside those which the tariff has adopted."""
    shelves = {rule.body.__module__.rsplit(".", 2)[0] for rule in rules}
    found = []
    for shelf in sorted(shelves):
        for topic in iter_modules(getattr(sys.modules.get(shelf), "__path__", [])):
            with suppress(Exception):
                bundles = vars(import_module(f"{shelf}.{topic.name}")) if topic.ispkg else {}
                found += [
                    f"{topic.name}.{name}"
                    for name, bundle in bundles.items()
                    if name.isupper() and isinstance(bundle, tuple)
                    if any(map(wanted, rules_in(bundle)))
                ]
    return found
