"""What is wrong with one billed amount, and the clause that says so."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from meterlaw.engine.audit.pairing import Pair
from meterlaw.engine.explain.casefile import Applied, Case, Fields
from meterlaw.engine.explain.derivation import Explainer
from meterlaw.engine.explain.examiner import FAR
from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.explain.headlines import headline
from meterlaw.engine.explain.misses import Miss, missed
from meterlaw.engine.explain.rerun import as_recorded
from meterlaw.engine.explain.wording import listed, sentence, words
from meterlaw.engine.inference.chaining import WorkingMemory

# A utility may post a charge some days after the event that it is for.
_DAYS_TO_LOOK_BACK = 62
_LIMITED = ("underbilling_charge", "overbilling_credit", "estimate_adjustment")


class Grounds(NamedTuple):
    clause: str | None
    why: str
    outcomes: Sequence[Fields] = ()
    reading: bool = False
    # Tells apart the reasons for which one clause forbids one thing.
    reason: str = ""


class Judge:
    def __init__(self, case: Case) -> None:
        self._case = case
        self._terms = glossary(case.tariff)

    def grounds(self, pair: Pair) -> Grounds:
        """The trace is slow to read, so a knock-on is left to take `reading` from its causes."""
        if not pair.outcomes:
            return self._forbidden(pair.date, pair.code)
        return self._total(pair) if pair.code == "bill" else self._allowed(pair)

    def of_outcome(self, outcome: Fields) -> Grounds:
        """Of a decision or a notice that the account's own events gave."""
        why, reading = sentence(outcome["text"]), self._read_into([outcome])
        return Grounds(outcome["clause"], why, [outcome], reading, outcome.get("reason", ""))

    def of_answer(self, decision: Fields) -> Grounds:
        """Of a decision that a question to the rules gave, and that `explain` cannot find."""
        reading = bool(self._terms.reading(decision["rule"]))
        return Grounds(decision["clause"], decision["text"], (), reading, decision["reason"])

    def _beside(self, pair: Pair) -> list[Fields]:
        events = {each["event"] for each in pair.outcomes}
        return [each for each in self._case.outcomes if each["event"] in events]

    def _allowed(self, pair: Pair) -> Grounds:
        # A decision that left part of an error out says why the amount is no more.
        limits = [o for o in self._beside(pair) if o.get("excluded", "0.00") != "0.00"]
        cited = pair.outcomes + (limits if pair.code in _LIMITED else [])
        why = " ".join(sentence(each["text"]) for each in cited)
        return Grounds(
            cited[0]["clause"], why, cited, not pair.causes and self._read_into(pair.outcomes)
        )

    def _total(self, pair: Pair) -> Grounds:
        """A total does not say which line is wrong, so what could explain it is set out."""
        beside, difference = self._beside(pair), pair.billed - pair.allowed
        apart = {"refund", *pair.beside}
        lines = [each for each in beside if each["kind"] == "charge" and each["code"] not in apart]
        why = [sentence(f"The rules give {listed(list(map(headline, lines))) or 'no charges'}")]
        if left_out := [each for each in lines if Decimal(each["amount"]) == -difference]:
            why.append(f"The difference equals the {words(left_out[0]['code'])}.")
        if pair.rows and pair.billed == Decimal(pair.outcomes[-1]["amount_due"]):
            why.append("The figure equals the amount due; give the bill's new charges alone.")
        refusals = [each for each in beside if each.get("result") == "ineligible"]
        why += [f"Under {each['clause']}: {each['text']}" for each in refusals]
        cited = pair.outcomes + refusals
        reading = not pair.causes and self._read_into(lines + refusals)
        return Grounds(cited[0]["clause"], " ".join(why), cited, reading)

    def _read_into(self, outcomes: list[Fields]) -> bool:
        return any(
            step.reading or any(each.basis == "reading" for each in step.figures)
            for outcome in outcomes
            for step in self._explainer.steps(outcome["id"])
            if not step.routine
        )

    def _forbidden(self, day: date, code: str) -> Grounds:
        chargeable = [
            c for c, kind in self._terms.codes().items() if kind == "charge" or c == "bill"
        ]
        if code not in chargeable:
            return Grounds(None, f"{self._case.tariff} has no provision for a charge '{code}'.")
        if (found := self._nearest(day, code)) is None:
            rule = self._terms.givers(code)[0]
            return Grounds(rule.clause, f"No event on {day} gives rise to it. {rule.gist}")
        applied, miss = found
        roots = sorted(miss.attempts[0].roots, key=lambda root: root.kind != "exception")
        why = " ".join(root.text for root in roots)
        if applied.date != day:
            why = (
                f"The nearest event is the {words(applied.event['type'])} of {applied.date}. {why}"
            )
        clause = roots[0].clause if roots[0].kind == "exception" else miss.attempts[0].clause
        reading = any(root.reading for root in roots)
        reason = roots[0].rule if roots[0].kind == "exception" else ""
        return Grounds(clause, why, miss.decisions, reading, reason)

    def _nearest(self, day: date, code: str) -> tuple[Applied, Miss] | None:
        """The event of that day that came nearest to the charge, or else the last one before."""
        found: list[tuple[Applied, Miss]] = []
        for applied, memory in reversed(self._memories):
            if not 0 <= (day - applied.date).days <= _DAYS_TO_LOOK_BACK:
                continue
            if found and applied.date != found[0][0].date:
                break
            if any(each["code"] == code for each in applied.outcomes):
                break  # its charge is due on its own day
            miss = missed(self._case, applied, memory, code)
            if miss and (applied.date == day or miss.attempts[0].distance < FAR):
                found.append((applied, miss))
        return min(found, key=lambda each: each[1].attempts[0].distance, default=None)

    @cached_property
    def _explainer(self) -> Explainer:
        return Explainer(self._case)

    @cached_property
    def _memories(self) -> list[tuple[Applied, WorkingMemory]]:
        return [(applied, done.memory) for applied, done in as_recorded(self._case) if done.memory]
