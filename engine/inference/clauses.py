"""A tariff's clauses in our own words, from the clauses.yaml files in its folders."""

from functools import cache
from pathlib import Path

import msgspec
import yaml

from meterlaw.engine.inference.parameters import read_text_yaml
from meterlaw.engine.inference.tariff import Tariff
from meterlaw.facts.errors import RulesetError


class Provision(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """One thing that a clause says, with the rules that apply it or the reason it needs none."""

    says: str
    rules: tuple[str, ...] = ()
    reason: str = ""


class Clause(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    title: str
    gist: str
    provisions: tuple[Provision, ...] = ()
    # Why the whole clause needs no rule.
    reason: str = ""
    # Our readings that no single rule states.
    readings: tuple[str, ...] = ()
    # In a file that several tariffs share, those that adopt the clause. Empty for all of them.
    tariffs: tuple[str, ...] = ()


@cache
def clauses_of(tariff: Tariff) -> dict[str, Clause]:
    """By the id that outcomes cite, in the order of the text and the tariff's own first."""
    clauses: dict[str, Clause] = {}
    for path in tariff.files("clauses.yaml"):
        for name, clause in _read(path).items():
            if not clause.tariffs or tariff.id in clause.tariffs:
                clauses.setdefault(tariff.qualify(name), clause)
    return clauses


def _read(path: Path) -> dict[str, Clause]:
    try:
        entries = msgspec.convert(read_text_yaml(path) or {}, dict[str, object])
    except (yaml.YAMLError, msgspec.ValidationError) as error:
        raise RulesetError(f"{path}: {error}") from None
    return {name: _clause(path, name, entry) for name, entry in entries.items()}


def _clause(path: Path, name: str, entry: object) -> Clause:
    try:
        return msgspec.convert(entry, Clause)
    except msgspec.ValidationError as error:
        raise RulesetError(f"{path}: clause {name}: {error}") from None
