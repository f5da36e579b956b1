"""An outcome's derivation as plain data, read from the trace. Every text is unescaped."""

from msgspec import Struct

from meterlaw.engine.explain.casefile import Applied, Case, Fields, Fired, FiredFact
from meterlaw.engine.explain.chain import Link, chain_of
from meterlaw.engine.explain.figures import Figure, figure_of
from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.explain.headlines import event_phrase, headline, particulars, upshot
from meterlaw.engine.explain.origins import Origins
from meterlaw.engine.explain.sentences import statement, working
from meterlaw.engine.explain.wording import LIMITS, met, sentence
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.meters import Period
from meterlaw.facts.events import Event


class Reasoning(Struct, frozen=True):
    """One firing of one rule, as it bears on one outcome. Equal ones hash alike."""

    event: str
    # Its line among those of the event's trace, from 0.
    number: int
    rule: str
    clause: str
    clause_title: str | None
    # law, reading or policy
    basis: str
    gist: str
    # What the rule takes from our reading and not from the text.
    reading: str | None
    conditions: tuple[str, ...]
    # The exceptions that would have stopped the rule, none of which held.
    exceptions: tuple[str, ...]
    figures: tuple[Figure, ...]
    # What the rule concluded, with the arithmetic. A notice's letter is in its outcome.
    results: tuple[str, ...]
    outcomes: tuple[str, ...]
    # Only moves facts along or sets the scene. A short view leaves it out.
    routine: bool


class Cause(Struct, frozen=True):
    """An earlier event that the outcome rests on."""

    event: str
    date: str
    what: str
    outcomes: tuple[str, ...]


class Derivation(Struct, frozen=True):
    outcome: Fields
    tariff: str
    headline: str
    # The event that gave the outcome, as a sentence.
    what: str
    # In the order in which they were applied.
    earlier: tuple[Cause, ...]
    # In firing order; the last gave the outcome.
    steps: tuple[Reasoning, ...]
    illustrative: bool
    notes: tuple[str, ...]


_OTHER_RULES = (
    "The store recorded this under other rules than those installed. The values are as recorded; "
    "the sentences that describe each rule are the installed ones."
)


class Explainer:
    """Derivations for one account."""

    def __init__(self, case: Case) -> None:
        self._case = case
        self._terms = glossary(case.tariff)
        self._origins = Origins(case, self._terms)
        self._events = {applied.id: applied for applied in case.events}
        self._outcomes = {outcome["id"]: outcome for outcome in case.outcomes}

    def derivation(self, outcome_id: str) -> Derivation:
        outcome = self._outcomes[outcome_id]
        applied = self._events[outcome["event"]]
        chain = chain_of(applied.trace, outcome, self._terms)
        recorded = applied.trace[0].versions["ruleset"]
        return Derivation(
            outcome=outcome,
            tariff=self._case.tariff,
            headline=headline(outcome),
            what=sentence(event_phrase(applied.event)),
            earlier=tuple(map(_cause, self._origins.behind(outcome, chain))),
            steps=tuple(self._step(applied, link, outcome) for link in chain),
            illustrative=applied.prices.illustrative,
            notes=() if recorded == self._terms.tariff.version else (_OTHER_RULES,),
        )

    def steps(self, outcome_id: str) -> list[Reasoning]:
        """A derivation's steps alone, for which no earlier event's trace is read."""
        outcome = self._outcomes[outcome_id]
        applied = self._events[outcome["event"]]
        chain = chain_of(applied.trace, outcome, self._terms)
        return [self._step(applied, link, outcome) for link in chain]

    def _step(self, applied: Applied, link: Link, outcome: Fields) -> Reasoning:
        terms, fired = self._terms, applied.trace[link.number]
        last = outcome["id"] in fired.outcomes
        # Opening a period reads its schedule only to learn whether there is a meter.
        opens = any(terms.is_a(fact, (Period,)) for fact in fired.derived)
        figures = tuple(
            figure_of(read, terms)
            for read in fired.parameters
            if read.name != "illustrative" and not (opens and read.basis == "price")
        )
        results = self._statements(link.derived) or self._statements(fired.derived)
        if last and outcome["kind"] == "notice":
            results = (*results, sentence(particulars(outcome)))
        conditions, reading = self._conditions(fired), terms.reading(fired.rule)
        objectors = terms.objectors(fired.rule, applied.event["type"])
        return Reasoning(
            event=applied.id,
            number=link.number,
            rule=fired.rule,
            clause=fired.clause,
            clause_title=terms.title(fired.clause),
            basis=fired.basis,
            gist=terms.gist(fired.rule),
            reading=reading,
            conditions=conditions,
            exceptions=tuple(f"{each.gist} [{each.clause}]" for each in objectors),
            figures=figures,
            results=results,
            outcomes=tuple(fired.outcomes),
            routine=not (link.bears and (last or results or conditions or reading or figures)),
        )

    def _statements(self, facts: list[FiredFact]) -> tuple[str, ...]:
        return tuple(filter(None, (statement(fact, self._terms) for fact in facts)))

    def _conditions(self, fired: Fired) -> tuple[str, ...]:
        """The tests of the event and the account, and any limit that no working repeats."""
        given = {fact.id for fact in fired.facts if self._terms.is_a(fact, (Event, Account))}
        worked = any(map(working, fired.derived))
        return tuple(
            met(each.field, each.actual, each.test, each.needed)
            for each in fired.conditions
            if each.needed is not None
            and (each.fact in given or (not worked and each.test in LIMITS and each.needed != 0))
        )


def _cause(applied: Applied) -> Cause:
    what, came = event_phrase(applied.event), upshot(applied.outcomes)
    return Cause(
        event=applied.id,
        date=applied.event["date"],
        what=sentence(f"{what}: {came}" if came else what),
        outcomes=tuple(each["id"] for each in applied.outcomes),
    )
