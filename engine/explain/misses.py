"""One event that did not give an outcome, and what stopped each rule that could have."""

from collections.abc import Iterator

from msgspec import Struct

from meterlaw.engine.explain.casefile import Applied, Case, Fields
from meterlaw.engine.explain.examiner import Examiner
from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.explain.headlines import event_phrase
from meterlaw.engine.explain.obstacles import Obstacle
from meterlaw.engine.explain.wording import sentence
from meterlaw.engine.inference.chaining import WorkingMemory
from meterlaw.engine.inference.rule import Rule
from meterlaw.facts.billing.lines import ExportCredit, LeviedLine, ScheduleLine
from meterlaw.facts.conclusions import Decision
from meterlaw.facts.events import MeterVisit


class Attempt(Struct, kw_only=True):
    """One rule that could have given the outcome."""

    rule: str
    clause: str
    clause_title: str | None
    gist: str
    obstacles: tuple[Obstacle, ...]
    # For ranking alone. Zero where the rule did fire, and decided against the outcome.
    distance: int

    @property
    def roots(self) -> list[Obstacle]:
        """What stopped it in the end, each once."""
        roots = (root for each in self.obstacles for root in each.roots)
        distinct = list({root.told: root for root in roots}.values())
        return [root for root in distinct if root.kind != "nothing"] or distinct


class Miss(Struct, kw_only=True):
    """One event at which the outcome did not happen. The nearest attempt is first."""

    account: str
    scenario: int | None
    event: str
    date: str
    what: str
    # The event's decisions that went against something, or were left to a person.
    decisions: list[Fields]
    attempts: list[Attempt]
    # How many further events were stopped in the same way.
    alike: int = 0


def missed(case: Case, applied: Applied, memory: WorkingMemory, code: str) -> Miss | None:
    """None where the event gave the outcome, or is of a type that never could."""
    if any(grants(each, code) for each in applied.outcomes):
        return None
    attempts = sorted(_attempts(case.tariff, applied, memory, code), key=lambda each: each.distance)
    if not attempts:
        return None
    return Miss(
        account=case.account,
        scenario=case.scenario,
        event=applied.id,
        date=applied.event["date"],
        what=sentence(event_phrase(applied.event)),
        decisions=[o for o in applied.outcomes if o.get("result", "eligible") != "eligible"],
        attempts=attempts,
    )


def _attempts(tariff: str, applied: Applied, memory: WorkingMemory, code: str) -> Iterator[Attempt]:
    examiner, terms = Examiner(memory), glossary(tariff)
    against = {
        firing.rule: fact_id
        for firing in memory.firings
        for fact_id in firing.derived
        if isinstance(fact := memory.facts[fact_id], Decision) and fact.code == code
    }
    obstacles: tuple[Obstacle, ...]
    for rule in against or (each for each in memory.program.rules if code in each.codes):
        if against:
            distance, obstacles = 0, (examiner.grounds(against[rule]),)
        else:
            wanted = next(kind for kind in rule.asserts if getattr(kind, "code", None) == code)
            if not _could_give(rule, wanted, applied):
                continue
            distance, obstacles = examiner.diagnose(rule, wanted)
        yield Attempt(
            rule=rule.name,
            clause=str(rule.clause),
            clause_title=terms.title(str(rule.clause)),
            gist=rule.gist,
            obstacles=obstacles,
            distance=distance,
        )


def _could_give(rule: Rule, wanted: type, applied: Applied) -> bool:
    # Other events rate periods too, but charge no such line.
    if issubclass(wanted, ScheduleLine | LeviedLine | ExportCredit):
        return isinstance(applied.model, MeterVisit)
    # A rule that gives decisions of several codes only words the refusal of each.
    decisions = [kind for kind in rule.asserts if issubclass(kind, Decision)]
    return wanted not in decisions or len(decisions) == 1


def grants(outcome: Fields, code: str) -> bool:
    return bool(outcome["code"] == code and outcome.get("result", "eligible") == "eligible")
