"""An outcome's derivation as plain data, read from the trace. Every text is unescaped."""

from collections.abc import Hashable

from msgspec import Struct

from meterlaw.engine.explain.bearing import reading_bears
from meterlaw.engine.explain.casefile import Applied, Case, Fields
from meterlaw.engine.explain.chain import Chain, Chains
from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.explain.headlines import event_phrase, headline, upshot
from meterlaw.engine.explain.origins import Origins
from meterlaw.engine.explain.reasoning import Reasoning, View, limits_kept, reasoning
from meterlaw.engine.explain.wording import sentence

__all__ = ["Cause", "Derivation", "Explainer", "Reasoning"]


class Cause(Struct, frozen=True, gc=False):
    """An earlier event that the outcome rests on."""

    event: str
    date: str
    what: str
    outcomes: tuple[str, ...]


class Derivation(Struct, frozen=True, gc=False):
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
    """Derivations for one account. Outcomes share steps and causes, and each is worded once."""

    def __init__(self, case: Case) -> None:
        self._case = case
        self._terms = glossary(case.tariff)
        self._origins = Origins(case, self._terms)
        self._outcomes = {o["id"]: (o, each) for each in case.events for o in each.outcomes}
        self._chains: dict[Applied, Chains] = {}
        self._steps: dict[Hashable, Reasoning] = {}
        self._causes: dict[Applied, Cause] = {}
        self._phrases: dict[Applied, str] = {}

    def derivation(self, outcome_id: str) -> Derivation:
        outcome, applied = self._outcomes[outcome_id]
        chain = self._chain(outcome, applied)
        recorded = applied.trace[0].versions["ruleset"]
        return Derivation(
            outcome=outcome,
            tariff=self._case.tariff,
            headline=headline(outcome),
            what=self.what(applied),
            earlier=tuple(map(self._cause, self._origins.behind(outcome, chain.links))),
            steps=tuple(self._told(chain, outcome, applied)),
            illustrative=applied.prices.illustrative,
            notes=() if recorded == self._terms.tariff.version else (_OTHER_RULES,),
        )

    def steps(self, outcome_id: str) -> list[Reasoning]:
        """A derivation's steps alone, for which no earlier event's trace is read."""
        outcome, applied = self._outcomes[outcome_id]
        return self._told(self._chain(outcome, applied), outcome, applied)

    def what(self, applied: Applied) -> str:
        return sentence(self._phrase(applied))

    def _phrase(self, applied: Applied) -> str:
        if applied not in self._phrases:
            self._phrases[applied] = event_phrase(applied.event)
        return self._phrases[applied]

    def _chain(self, outcome: Fields, applied: Applied) -> Chain:
        if applied not in self._chains:
            self._chains[applied] = Chains(applied.trace, self._terms)
        return self._chains[applied].behind(outcome)

    def _told(self, chain: Chain, outcome: Fields, applied: Applied) -> list[Reasoning]:
        trace, terms, known = applied.trace, self._terms, self._steps
        riders, checklist = "Levy" in chain.kinds, "ConditionResult" in chain.kinds
        steps, last = [], chain.links[-1]
        for link in chain.links:
            fired = trace[link.number]
            bears = fired.rule in terms.readings and reading_bears(
                fired, outcome, applied, self._case
            )
            view = (link is last and outcome["id"], bears, riders, checklist)
            if (step := known.get(key := (applied, link, view))) is None:
                step = known[key] = reasoning(applied, link, View(*view), outcome, terms)
            steps.append(step)
        return steps

    def _cause(self, applied: Applied) -> Cause:
        if applied not in self._causes:
            what, came = self._phrase(applied), upshot(applied.outcomes)
            told = sentence(f"{what}: {came}" if came else what)
            if kept := limits_kept(applied, self._terms):
                told += f" {sentence('; '.join(kept))}"
            ids = tuple(each["id"] for each in applied.outcomes)
            self._causes[applied] = Cause(applied.id, applied.event["date"], told, ids)
        return self._causes[applied]
