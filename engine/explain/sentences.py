"""A derived fact as a sentence."""

from collections.abc import Callable
from contextlib import suppress
from datetime import date
from functools import cache, lru_cache
from typing import Any

from meterlaw.engine.explain.casefile import FiredFact
from meterlaw.engine.explain.glossary import Glossary
from meterlaw.engine.explain.wording import counted, described, sentence, shown, words
from meterlaw.facts.base import Choice
from meterlaw.facts.billing.bills import Billing, BillNote
from meterlaw.facts.billing.corrections import Adjustment, Disclosure
from meterlaw.facts.billing.disconnection import Check, Duties
from meterlaw.facts.billing.entries import WaiverSought
from meterlaw.facts.billing.hindsight import LastLateCharge
from meterlaw.facts.billing.lateness import Unpaid
from meterlaw.facts.billing.meters import EstimateHistory, Period
from meterlaw.facts.billing.payments import PaymentEntry, Reopening
from meterlaw.facts.billing.plans import AnnualReview, PlanWanted
from meterlaw.facts.billing.rating import Rate, Service
from meterlaw.facts.billing.registers import Exchange, Register
from meterlaw.facts.billing.relief import Overlap
from meterlaw.facts.billing.reviews import Answered
from meterlaw.facts.billing.riders import RiderPeriod, Turn
from meterlaw.facts.conclusions import Notice, Routing
from meterlaw.facts.dates import spoken

# These only carry values from one rule to the next, which states them in its own working.
_CARRIERS = (
    *(Register, Exchange, Service, Rate, Billing, EstimateHistory, Overlap, RiderPeriod, Turn),
    *(Adjustment, PlanWanted, AnnualReview, Answered, Choice, Routing, Notice),
    *(Check, Duties),
    *(PaymentEntry, Reopening, WaiverSought, Unpaid, LastLateCharge),
)

# For the facts that have no words of their own. Braces hold their fields.
_SAID = {
    "Affordability": "The account owes {owed}, and may owe {most} at most.",
    "Baseline": "Without the relief the bill comes to {amount}.",
    "BillSplit": "The company's charges are {regulated}, and the supplier's {ess}.",
    "CreditOnBill": "{credit} is claimed on the bill of {date}, which stands at {stands_at}.",
    "Deferral": "{amount} is to be deferred, of {owed} that is owed.",
    "EstimateShare": "The estimated bill's share of the usage is {usage}.",
    "LateSettlement": "The review of {reviewed} left a plan balance of {balance}.",
    "LatestAid": "The customer last applied for aid on {applied}.",
    "NetCredit": "{to_ess} goes to the supplier, and {to_customer} to the customer.",
    "NewTerms": "It is spread over {months} months.",
    "NoticeDeadline": "The letter is due by {date}.",
    "PlanAsk": "This is bill {number_in_year} of the plan's year, and asks for {amount}.",
    "PlanFormChosen": "The customer chose the {form} plan, for a balance of {amount}.",
    "Respread": "{transferred} is transferred, and {unbilled} of the agreement is not yet billed.",
    "UsageRestated": "The bill of {bill_date} was for a usage of {billed}, and not {usage}.",
    **dict.fromkeys(("BaseWanted", "ChargesLevelized", "ErrorReport", "NetError"), ""),
    **dict.fromkeys(("PlanPaidOff", "PlanRemoved", "PlanStart", "Rerating"), ""),
    **dict.fromkeys(("Restatement", "Revision", "WithoutRelief"), ""),
}


def working(fact: FiredFact) -> str:
    """The fact's own words, on one line; empty where it has none."""
    own = fact.values.get("working") or fact.values.get("text") or ""
    if "\n" not in own:
        return sentence(own.strip()) if own else ""
    lines = [line.strip() for line in own.split("\n") if line.strip()]
    parts = [line if line.endswith((":", ".")) else f"{line};" for line in lines[:-1]]
    return sentence(" ".join([*parts, lines[-1]])) if lines else ""


def statement(fact: FiredFact, terms: Glossary) -> str:
    """Its own words, or else its plain values; empty where it has nothing to tell."""
    return _wording(fact.type, terms)(fact)


@cache
def _wording(name: str, terms: Glossary) -> Callable[[FiredFact], str]:
    kind: Any = terms.types.get(name, object)
    # The words of a letter or a bill are in its outcome.
    if issubclass(kind, Disclosure):
        return lambda fact: f"In the letter: {words(fact.values['topic'])}."
    if issubclass(kind, BillNote):
        return lambda fact: ""
    if issubclass(kind, _CARRIERS) or _SAID.get(name) == "":
        worded = kind is object or {"working", "text"} & set(kind.__struct_fields__)
        return lambda fact: working(fact) if worded else ""
    if issubclass(kind, Period):
        return lambda fact: _days(fact.values["start"], fact.values["end"])
    keys = getattr(kind, "joins_on", ())
    return lambda fact: working(fact) or _by_values(fact, keys)


@lru_cache(maxsize=1024)
def _days(first: str, last: str) -> str:
    start, end = date.fromisoformat(first), date.fromisoformat(last)
    return f"{spoken(start)} to {spoken(end)} is {counted((end - start).days, 'day')}."


def _by_values(fact: FiredFact, keys: tuple[str, ...]) -> str:
    if fact.type in _SAID:
        with suppress(KeyError):  # a value that is its default is not in the trace
            return _SAID[fact.type].format_map({k: shown(k, v) for k, v in fact.values.items()})
    details = described(
        {
            name: value
            for name, value in fact.values.items()
            if name not in keys and not isinstance(value, dict | list)
        }
    )
    return sentence(f"{words(fact.type)}: {details}") if details else ""
