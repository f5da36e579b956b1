"""Which page states each rule, parameter and clause of the tariffs."""

from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from meterlaw.engine.inference.parameters import read_text_yaml
from meterlaw.engine.inference.tariff import Tariff
from meterlaw.engine.proof.catalogue import ListedClause, ListedParameter, ListedRule, catalogue_of


@dataclass(frozen=True, order=True)
class Section:
    """A module of shared rules, as a heading on the page of its topic or state."""

    folder: Path
    title: str

    @property
    def page(self) -> str:
        return page_of(self.folder)


@dataclass
class SharedRule:
    section: Section
    # As each tariff that adopts it lists it.
    uses: dict[str, ListedRule] = field(default_factory=dict)

    @property
    def listed(self) -> ListedRule:
        return next(iter(self.uses.values()))

    @property
    def reading(self) -> str | None:
        """One that only some of its tariffs need is on their pages."""
        alike = len({each.reading for each in self.uses.values()}) == 1
        return self.listed.reading if alike else None


def page_of(folder: Path) -> str:
    return f"shared-{folder.name.replace('_', '-')}.md"


def title_of(name: str) -> str:
    return name.replace("_", " ").capitalize()


class Library:
    def __init__(self, tariffs: list[Tariff]) -> None:
        self.tariffs = {each.id: each for each in tariffs}
        self.catalogues = {each.id: catalogue_of(each) for each in tariffs}
        self.rules: dict[tuple[Section, str], SharedRule] = {}
        # By a tariff's id and a rule's name.
        self.shared: dict[tuple[str, str], SharedRule] = {}
        # By a topic's or a state's folder, and then by name.
        self.parameters: dict[Path, dict[str, ListedParameter]] = defaultdict(dict)
        # By a state's folder and a clause's id: the clause as each tariff that adopts it lists it.
        self.clauses: dict[Path, dict[str, dict[str, ListedClause]]] = defaultdict(dict)
        for tariff in tariffs:
            self._add_rules(tariff)
            self._add_clauses(tariff)

    @property
    def folders(self) -> list[Path]:
        found = {*(section.folder for section, _ in self.rules), *self.parameters, *self.clauses}
        return sorted(found, key=lambda folder: folder.name)

    def state_of(self, tariff: str, clause: str) -> Path | None:
        """The state's folder, if the clause is stated there."""
        found = (at for at, held in self.clauses.items() if tariff in held.get(clause, ()))
        return next(found, None)

    def _add_rules(self, tariff: Tariff) -> None:
        clauses = self.catalogues[tariff.id].clauses
        listed = {each.name: each for clause in clauses for each in clause.rules}
        own, *states = tariff.folders
        for rule in tariff.rules:
            file = Path(rule.body.__code__.co_filename)
            if not file.is_relative_to(own):
                folder = next((at for at in states if file.is_relative_to(at)), file.parent)
                title = ": ".join(file.relative_to(folder).with_suffix("").parts)
                section = Section(folder, title_of(title))
                shared = self.rules.setdefault((section, rule.name), SharedRule(section))
                shared.uses[tariff.id] = listed[rule.name]
                self.shared[tariff.id, rule.name] = shared

    def _add_clauses(self, tariff: Tariff) -> None:
        homes = {
            tariff.qualify(name): path.parent
            for path in reversed(tariff.files("clauses.yaml"))
            for name in read_text_yaml(path)
        }
        own = tariff.folders[0]
        for clause in self.catalogues[tariff.id].clauses:
            if (home := homes.get(clause.id, own)) != own:
                self.clauses[home].setdefault(clause.id, {})[tariff.id] = clause
            for each in clause.parameters:
                if (home := tariff.parameters[each.name].file.parent) != own:
                    self.parameters[home].setdefault(each.name, each)
