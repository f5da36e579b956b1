"""A tariff: the rules that it adopts and adds, with its parameters and clauses."""

import inspect
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from hashlib import sha256
from pathlib import Path
from types import ModuleType
from typing import cast

import meterlaw.facts
from meterlaw.engine.inference.parameters import Parameter, load_parameters
from meterlaw.engine.inference.rule import Rule
from meterlaw.engine.inference.scope import Utility
from meterlaw.engine.inference.strata import Program, reachable
from meterlaw.facts.base import Record
from meterlaw.facts.errors import RulesetError
from meterlaw.facts.events import Event

RuleSource = Rule | ModuleType | Iterable["RuleSource"]


def adopt(clause: str, *sources: RuleSource, reading: str | None = None) -> list[Rule]:
    """Shared rules under a tariff's own clause. `reading` says what its text leaves to us."""
    return [
        replace(rule, clause=rule.clause or clause, reading=rule.reading or reading)
        for rule in _rules_in(sources)
    ]


class Tariff:
    def __init__(
        self,
        *,
        id: str,
        title: str,
        utility: Utility,
        folders: Sequence[Path],
        rules: Iterable[RuleSource],
        readings: Mapping[Rule, str] | None = None,
    ) -> None:
        """Each folder may hold a parameters.yaml and a clauses.yaml; the tariff's own is first.

        `readings` marks shared rules that other tariffs' texts state, and this one's does not.
        """
        self.id = id
        self.title = title
        self.utility = utility
        self.folders = tuple(folders)
        ours = {rule.name: reading for rule, reading in (readings or {}).items()}
        listed = sorted(_rules_in(rules), key=lambda rule: rule.place)
        self.rules = tuple(self._cited(rule, ours.get(rule.name)) for rule in _in_use(listed))
        if twice := [name for name, n in Counter(r.name for r in self.rules).items() if n > 1]:
            raise RulesetError(f"Tariff {id} has two rules named {twice[0]}.")
        self._programs: dict[type, Program] = {}

    def qualify(self, clause: str) -> str:
        """`I.F` as `pacificorp-or:I.F`. A clause of another text comes with its own prefix."""
        return clause if ":" in clause else f"{self.id}:{clause}"

    def program(self, event_type: type) -> Program:
        if event_type not in self._programs:
            self._programs[event_type] = Program(self.rules, event_type)
        return self._programs[event_type]

    def files(self, name: str) -> list[Path]:
        return [folder / name for folder in self.folders if (folder / name).exists()]

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        return {
            name: parameter
            for path in reversed(self.files("parameters.yaml"))
            for name, parameter in load_parameters(path, self.qualify).items()
        }

    @cached_property
    def version(self) -> str:
        """A digest of the code and parameters that decide this tariff's outcomes."""
        sources = [Path(inspect.getfile(rule.body)) for rule in self.rules]
        paths = sorted(Path(meterlaw.facts.__file__).parent.rglob("*.py"), key=lambda p: p.parts)
        for folder in dict.fromkeys(path.parent for path in sources):
            paths += sorted(folder.glob("*.py"), key=lambda path: path.name)
        digest = sha256()
        for path in [*paths, *self.files("parameters.yaml")]:
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
        return digest.hexdigest()[:16]

    def _cited(self, rule: Rule, reading: str | None) -> Rule:
        if rule.clause is None:
            raise RulesetError(
                f"Rule {rule.name} of {self.id} cites no clause: adopt it under one."
            )
        return replace(rule, clause=self.qualify(rule.clause), reading=reading or rule.reading)


def _in_use(rules: list[Rule]) -> list[Rule]:
    needed = {each.type for rule in rules for each in rule.when}
    reached = reachable(rules, [kind for kind in needed if issubclass(kind, Event | Record)])
    return [rule for rule in rules if not rule.optional or rule in reached]


def _rules_in(source: RuleSource) -> Iterator[Rule]:
    if isinstance(source, Rule):
        yield source
    elif isinstance(source, ModuleType) and hasattr(source, "__path__"):
        yield from _rules_in(source.RULES)
    elif isinstance(source, ModuleType):
        for member in vars(source).values():
            if isinstance(member, Rule) and member.body.__module__ == source.__name__:
                yield member
    else:
        for each in cast("Iterable[RuleSource]", source):
            yield from _rules_in(each)
