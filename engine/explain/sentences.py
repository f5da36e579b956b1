"""A derived fact as a sentence."""

from datetime import date

from meterlaw.engine.explain.casefile import FiredFact
from meterlaw.engine.explain.glossary import Glossary
from meterlaw.engine.explain.wording import counted, described, sentence, words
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


def working(fact: FiredFact) -> str:
    """The fact's own words, on one line; empty where it has none."""
    own = fact.values.get("working") or fact.values.get("text") or ""
    lines = [line.strip() for line in own.split("\n") if line.strip()]
    parts = [line if line.endswith((":", ".")) else f"{line};" for line in lines[:-1]]
    return sentence(" ".join([*parts, lines[-1]])) if lines else ""


def statement(fact: FiredFact, terms: Glossary) -> str:
    """Its own words, or else its plain values; empty where it has nothing to tell."""
    # The words of a letter or a bill are in its outcome.
    if terms.is_a(fact, (Disclosure,)):
        return f"In the letter: {words(fact.values['topic'])}."
    if terms.is_a(fact, (BillNote,)):
        return ""
    if (own := working(fact)) or terms.is_a(fact, _CARRIERS):
        return own
    if terms.is_a(fact, (Period,)):
        start, end = (date.fromisoformat(fact.values[each]) for each in ("start", "end"))
        return f"{spoken(start)} to {spoken(end)} is {counted((end - start).days, 'day')}."
    keys = getattr(terms.types.get(fact.type), "joins_on", ())
    details = described(
        {
            name: value
            for name, value in fact.values.items()
            if name not in keys and not isinstance(value, dict | list)
        }
    )
    return sentence(f"{words(fact.type)}: {details}") if details else ""
