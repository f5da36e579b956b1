"""One event that did not give an outcome, and what stopped each rule that could have."""

from collections.abc import Iterator

from msgspec import Struct

from meterlaw.engine.explain.casefile import Applied, Case, Fields
from meterlaw.engine.explain.examiner import FAR, PERIOD_LINES, Examiner
from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.explain.headlines import event_phrase
from meterlaw.engine.explain.obstacles import Obstacle
from meterlaw.engine.explain.wording import sentence
from meterlaw.engine.inference.chaining import WorkingMemory
from meterlaw.engine.inference.rule import Rule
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
        distinct = list({root.text: root for root in roots}.values())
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
    # True where the input holds no such event, and the rules were asked what it would give.
    supposed: bool = False

    @property
    def remoteness(self) -> tuple[int, int, float]:
        """Fewer obstacles are nearer, and then values that are closer to their limits."""
        nearest = self.attempts[0]
        gap = sum(check.gap for root in nearest.roots for check in root.checks)
        return nearest.distance, len(nearest.roots), gap


def missed(case: Case, applied: Applied, memory: WorkingMemory, code: str) -> Miss | None:
    """None where the event gave the outcome, or is of a type that never could."""
    if any(grants(each, code) for each in applied.outcomes):
        return None
    attempts = sorted(_attempts(case.tariff, applied, memory, code), key=lambda each: each.distance)
    # An opening is offered to the rules that look at any event, and is no near miss of theirs.
    if not attempts or (applied is case.events[0] and attempts[0].distance >= FAR):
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
            if not can_give(rule, code, type(applied.model)):
                continue
            distance, obstacles = examiner.diagnose(rule, _wanted(rule, code))
        yield Attempt(
            rule=rule.name,
            clause=str(rule.clause),
            clause_title=terms.title(str(rule.clause)),
            gist=rule.gist,
            obstacles=obstacles,
            distance=distance,
        )


def _wanted(rule: Rule, code: str) -> type:
    return next(kind for kind in rule.asserts if getattr(kind, "code", None) == code)


def can_give(rule: Rule, code: str, event_type: type) -> bool:
    if code not in rule.codes:
        return False
    wanted = _wanted(rule, code)
    # Other events rate periods too, but charge no such line.
    if issubclass(wanted, PERIOD_LINES):
        return issubclass(event_type, MeterVisit)
    # A rule that gives decisions of several codes only words the refusal of each.
    decisions = [kind for kind in rule.asserts if issubclass(kind, Decision)]
    return wanted not in decisions or len(decisions) == 1


def grants(outcome: Fields, code: str) -> bool:
    return bool(outcome["code"] == code and outcome.get("result", "eligible") == "eligible")
