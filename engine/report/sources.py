"""What the outcomes rest on, tariff by tariff: clauses, our readings, policy and prices."""

from msgspec import Struct

from meterlaw.engine.explain.casefile import Case
from meterlaw.engine.explain.derivation import Reasoning
from meterlaw.engine.explain.figures import Figure
from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.inference.clauses import clauses_of


class UsedClause(Struct, kw_only=True):
    clause: str
    # None where a store cites a clause that the installed tariff lacks.
    title: str | None
    gist: str | None
    # Our readings that no single rule states.
    readings: tuple[str, ...]


class UsedRule(Struct, frozen=True, kw_only=True):
    rule: str
    clause: str
    gist: str
    basis: str
    reading: str | None


class Sources(Struct, kw_only=True):
    tariff: str
    title: str
    ruleset_versions: list[str]
    price_versions: list[str]
    clauses: list[UsedClause]
    rules: list[UsedRule]
    figures: list[Figure]


class SourceList:
    """Gathers one tariff's sources from the steps of its accounts."""

    def __init__(self, tariff_id: str) -> None:
        self._tariff = glossary(tariff_id).tariff
        self._versions: set[tuple[str, str]] = set()
        self._rules: dict[tuple[str, str], Reasoning] = {}
        self._figures: dict[Figure, None] = {}

    def add(self, case: Case, steps: list[Reasoning]) -> None:
        for applied in case.events:
            for fired in applied.trace[:1]:
                self._versions.add((fired.versions["ruleset"], fired.versions["prices"]))
        for step in steps:
            self._rules.setdefault((step.rule, step.clause), step)
            self._figures.update(dict.fromkeys(step.figures))

    def sources(self) -> Sources:
        known = clauses_of(self._tariff)
        cited = {clause for _, clause in self._rules}
        return Sources(
            tariff=self._tariff.id,
            title=self._tariff.title,
            ruleset_versions=sorted({ruleset for ruleset, _ in self._versions}),
            price_versions=sorted({prices for _, prices in self._versions}),
            clauses=[
                UsedClause(clause=name, title=each.title, gist=each.gist, readings=each.readings)
                for name, each in known.items()
                if name in cited
            ]
            + [
                UsedClause(clause=name, title=None, gist=None, readings=())
                for name in sorted(cited - known.keys())
            ],
            rules=[
                UsedRule(
                    rule=step.rule,
                    clause=step.clause,
                    gist=step.gist,
                    basis="reading" if step.aside and step.basis == "law" else step.basis,
                    reading=step.reading or step.aside,
                )
                for step in self._rules.values()
            ],
            figures=sorted(self._figures, key=lambda each: (each.name, each.effective or "")),
        )
