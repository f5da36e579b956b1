"""A tariff as plain data: each clause with its provisions, rules and parameters."""

from typing import Any

from msgspec import Struct

from meterlaw.engine.inference.clauses import Clause, Provision, clauses_of
from meterlaw.engine.inference.parameters import Parameter
from meterlaw.engine.inference.rule import Rule
from meterlaw.engine.inference.tariff import Tariff
from meterlaw.facts.patterns import Named, Shifted

NO_LEGAL_REVIEW = "The filed text governs. Our readings of it have had no legal review."
BASIS_NAMES = {"law": "law", "reading": "our reading", "policy": "company policy"}

_UNLISTED = Clause(title="Not listed", gist="No clauses.yaml of this tariff lists this clause.")


class ListedRule(Struct):
    name: str
    gist: str
    basis: str
    reading: str | None
    # The keys of company policy that its conditions test.
    policy: list[str]
    outcomes: list[str]
    checks_input: bool


class ListedValue(Struct):
    value: Any
    effective: str
    source: str
    basis: str


class ListedParameter(Struct):
    name: str
    about: str
    # Oldest first.
    values: list[ListedValue]


class ListedClause(Struct):
    id: str
    title: str
    gist: str
    reason: str
    provisions: tuple[Provision, ...]
    readings: tuple[str, ...]
    rules: list[ListedRule]
    parameters: list[ListedParameter]


class Catalogue(Struct):
    tariff: str
    title: str
    utility: str
    commission: str
    clauses: list[ListedClause]


def catalogue_of(tariff: Tariff) -> Catalogue:
    """A rule or parameter whose clause is not listed is shown all the same."""
    clauses = dict(clauses_of(tariff))
    parameters = tariff.parameters.values()
    for cited in (*(rule.clause for rule in tariff.rules), *(each.clause for each in parameters)):
        clauses.setdefault(str(cited), _UNLISTED)
    listed = [
        ListedClause(
            clause_id,
            clause.title,
            clause.gist,
            clause.reason,
            clause.provisions,
            clause.readings,
            [_rule(rule) for rule in tariff.rules if rule.clause == clause_id],
            [_parameter(each) for each in parameters if each.clause == clause_id],
        )
        for clause_id, clause in clauses.items()
    ]
    utility = tariff.utility
    return Catalogue(tariff.id, tariff.title, utility.name, utility.commission, listed)


def value_text(value: Any) -> str:
    if isinstance(value, dict):
        return "; ".join(f"{key}: {value_text(cell)}" for key, cell in value.items())
    if isinstance(value, tuple):
        return ", ".join(map(value_text, value)) or "none"
    return str(value)


def _rule(rule: Rule) -> ListedRule:
    operands = [test.operand for each in (*rule.when, *rule.unless) for test in each.conditions]
    operands += [each.count for each in operands if isinstance(each, Shifted)]
    policy = {each.name for each in operands if isinstance(each, Named) and each.source == "policy"}
    codes = list(dict.fromkeys(rule.codes))
    return ListedRule(
        rule.name, rule.gist, rule.basis, rule.reading, sorted(policy), codes, rule.refuses
    )


def _parameter(parameter: Parameter) -> ListedParameter:
    values = [
        ListedValue(dated.value, dated.effective, dated.source, dated.basis)
        for _, dated in reversed(parameter.values)
    ]
    return ListedParameter(parameter.name, parameter.about, values)
