"""A tariff: the rules that it adopts and adds, with its parameters and clauses."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from hashlib import sha256
from pathlib import Path

import meterlaw.facts
from meterlaw.engine.inference.bundles import RuleSource, rules_in
from meterlaw.engine.inference.lookups import names_read
from meterlaw.engine.inference.parameters import Parameter, load_parameters, topic_parameters
from meterlaw.engine.inference.rule import Rule
from meterlaw.engine.inference.scope import Utility
from meterlaw.engine.inference.soundness import bundles_taking, faults_of
from meterlaw.engine.inference.strata import Program, reachable
from meterlaw.facts.additions import Place, declare_fields
from meterlaw.facts.base import Record
from meterlaw.facts.billing.account import Account
from meterlaw.facts.errors import InputError, RulesetError, refusal
from meterlaw.facts.events import AccountOpened, Event
from meterlaw.facts.events.catalogue import KNOWN_EVENTS, declare_event
from meterlaw.facts.fields import Input
from meterlaw.facts.prices import Policy, PriceEntry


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
        events: Iterable[type[Event]] = (),
        account_fields: type[Input] = Input,
        prices: type[Input] = Input,
        policy: type[Input] = Input,
    ) -> None:
        """Each folder may hold a parameters.yaml and a clauses.yaml; the tariff's own is first.

        `readings` marks shared rules that other tariffs' texts state, and this one's does not.
        The last four are what the tariff adds to the input: its events, and models of its fields.
        """
        self.id = id
        self.title = title
        self.utility = utility
        self.folders = tuple(folders)
        ours = {rule.name: reading for rule, reading in (readings or {}).items()}
        listed = sorted(rules_in(rules), key=lambda rule: rule.place)
        self.rules = tuple(self._cited(rule, ours.get(rule.name)) for rule in _in_use(listed))
        self.events = tuple(events)
        self.additions = {"account_fields": account_fields, "prices": prices, "policy": policy}
        if faults := list(faults_of(self)):
            raise RulesetError("\n".join(f"Tariff {id}: {fault}" for fault in faults))
        for event in self.events:
            declare_event(event, id)
        opening = [*AccountOpened.model_fields, "class", *dir(Account)]
        declare_fields("account_fields", account_fields, opening, id)
        declare_fields("prices", prices, [*PriceEntry.model_fields, "from"], id)
        declare_fields("policy", policy, (), id, narrowed=Policy.model_fields)
        self._programs: dict[type, Program] = {}

    def added(self, place: Place) -> list[str]:
        return list(self.additions[place].model_fields)

    def qualify(self, clause: str) -> str:
        """`I.F` as `pacificorp-or:I.F`. A clause of another text comes with its own prefix."""
        return clause if ":" in clause else f"{self.id}:{clause}"

    def program(self, event_type: type[Event]) -> Program:
        if event_type not in self._programs:
            _refuse_undeclared(event_type)
            if not (event_type.only_informs or self._takes(event_type)):
                raise self.no_rule_for(event_type)
            self._programs[event_type] = Program(self.rules, event_type)
        return self._programs[event_type]

    def files(self, name: str) -> list[Path]:
        return [folder / name for folder in self.folders if (folder / name).exists()]

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        """The tariff's own stand before its state's, and those before a topic's."""
        clauses = {
            name: str(r.clause) for r in reversed(self.rules) for name in names_read(r, "law")
        }
        found: dict[str, Parameter] = {}
        for path in self._topic_files:
            found |= topic_parameters(path, clauses)
        for path in reversed(self.files("parameters.yaml")):
            found |= load_parameters(path, self.qualify)
        return found

    @cached_property
    def _code_folders(self) -> list[Path]:
        files = dict.fromkeys(rule.body.__code__.co_filename for rule in self.rules)
        return list(dict.fromkeys(Path(file).parent for file in files))

    @cached_property
    def _topic_files(self) -> list[Path]:
        """A topic's folder has no clauses: each tariff cites its own."""
        own = {folder.resolve() for folder in self.folders}
        others = [each for each in self._code_folders if each.resolve() not in own]
        topics = [each for each in others if not (each / "clauses.yaml").exists()]
        return [path for each in topics if (path := each / "parameters.yaml").exists()]

    @cached_property
    def version(self) -> str:
        """A digest of the code, letters and parameters that decide this tariff's outcomes."""
        paths = sorted(Path(meterlaw.facts.__file__).parent.rglob("*.py"), key=lambda p: p.parts)
        for folder in self._code_folders:
            paths += sorted(folder.glob("*.py"), key=lambda path: path.name)
            paths += sorted(folder.glob("letters/*.jinja"), key=lambda path: path.name)
        digest = sha256()
        for path in [*paths, *self._topic_files, *self.files("parameters.yaml")]:
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
        return digest.hexdigest()[:16]

    def no_rule_for(self, model: type[Event]) -> InputError:
        lacking = " or ".join([*bundles_taking(model, self.rules), "a rule of its own"])
        return refusal(
            "type",
            f"{self.id} has no rule for {model.model_fields['type'].default}",
            f"Check the account's tariff. Or else the tariff needs {lacking}.",
        )

    def _takes(self, model: type[Event]) -> bool:
        patterns = (each.type for rule in self.rules if not rule.refuses for each in rule.when)
        return any(kind is not Event and issubclass(model, kind) for kind in patterns)

    def _cited(self, rule: Rule, reading: str | None) -> Rule:
        if rule.clause is None:
            raise RulesetError(
                f"Rule {rule.name} of {self.id} cites no clause: adopt it under one."
            )
        return rule.under(self.qualify(rule.clause), reading or rule.reading)


def _refuse_undeclared(model: type[Event]) -> None:
    """It could be applied, but never read back from a file or a store."""
    known = KNOWN_EVENTS.get(model.model_fields["type"].default)
    if known is None or model.model_fields.keys() != known.model_fields.keys():
        raise refusal(
            "type",
            f"no tariff declares the event {model.__name__}",
            "List it in its tariff's `events`, or use one of meterlaw's own.",
        )


def _in_use(rules: list[Rule]) -> list[Rule]:
    needed = {each.type for rule in rules for each in rule.when}
    reached = reachable(rules, [kind for kind in needed if issubclass(kind, Event | Record)])
    return [rule for rule in rules if not rule.optional or rule in reached]
