"""Events and outcomes in a few words."""

import re
from decimal import Decimal

from meterlaw.engine.explain.casefile import Fields
from meterlaw.engine.explain.wording import described, listed, shown, words
from meterlaw.facts.events.disconnection import FIVE_DAY
from meterlaw.facts.money import dollars

SCHEDULE_LINES = (
    *("monthly_charge", "energy_charge", "demand_charge"),
    *("basic_charge", "facilities_charge", "minimum_charge"),
)

# The fields that every outcome has.
PLACE = ("id", "account", "date", "event", "kind", "code", "rule", "clause")
_NOT_PARTICULARS = frozenset((*PLACE, "text", "recipients", "breakdown", "rows"))
_DEADLINES = {"due_date": "due", "cure_by": "cure by", "send_by": "send by", "earliest": "earliest"}

_BLANK = re.compile("{(.*?)}")
_EVENTS = {
    "account_opened": "the account was opened under {tariff}, schedule {schedule}",
    "account_changed": "the account was changed",
    "read": "the meter was read",
    "missed_read": "a meter read was missed",
    "service_ended": "service ended",
    "bill_issued": "the company rated a bill at {amount}",
    "past_bill": "a bill of {amount}, dated {bill_date}, was put on record",
    "read_corrected": "the read behind the bill of {bill_date} was corrected",
    "meter_exchanged": "the meter was exchanged",
    "demand_determined": "the demand was determined",
    "payment": "a payment of {amount} was made",
    "payment_returned": "payment {payment} was returned unpaid",
    "payment_reversed": "payment {payment} was reversed",
    "payment_reinstated": "payment {payment} was reinstated",
    "balance_brought_forward": "a balance of {amount} was brought forward",
    "charge_posted": "{amount} was posted for {description}",
    "charge_waived": "the {code} of {charge_date} was waived",
    "refund_requested": "a refund was requested",
    "disconnect_notice_issued": "a {days}-day notice of disconnection was issued, due {due_date}",
    "disconnection_requested": "the company asked whether it may disconnect",
    "dispute_opened": "a dispute was opened",
    "dispute_closed": "a dispute was closed",
    "severe_weather": "severe weather ({kind}) was reported for {start} through {end}",
    "underbilling_discovered": "an under-billing was discovered",
    "overbilling_discovered": "an over-billing was discovered",
    "force_majeure_requested": "force majeure relief was requested for {start} to {end}",
    "budget_plan_requested": "a budget plan was requested",
    "budget_plan_continued": "a budget plan of {amount} a month was taken over",
    "budget_plan_revised": "the budget plan was revised",
    "budget_settlement_requested": "settlement of the budget plan was requested",
    "budget_plan_cancelled": "the budget plan was cancelled",
    "time_payment_agreed": "a time-payment agreement was made",
    "aid_applied": "the customer applied for financial aid",
    "prior_balance_found": "a balance of {amount} was found from {address}",
    "ess_charges_received": "supplier charges of {amount} were received",
    "review_answered": "a review was answered: {result}",
    "tick": "time passed",
}


def event_phrase(event: Fields) -> str:
    """What happened, with the details that were given: `the meter was read (usage 900)`."""
    template = _EVENTS.get(event["type"], words(event["type"]))
    used = _BLANK.findall(template)
    if event["type"] == "disconnect_notice_issued":
        event = {"days": FIVE_DAY, **event}
    rest = {
        name: value
        for name, value in event.items()
        if name not in ("type", "id", "account", "date", "review", *used)
    }
    if isinstance(bills := rest.get("bills"), list):
        del rest["bills"]
        last = max(bill.get("through") or bill["date"] for bill in bills)
        first = min(bill["date"] for bill in bills)
        rest["wrong_bills"] = first if first == last else f"{first} to {last}"
    details = ", ".join(
        f"{words(name)}: no" if value is False else described({name: value})
        for name, value in rest.items()
        if value is not None
    )
    phrase = template.format_map({name: shown(name, event[name]) for name in used})
    return f"{phrase} ({details})" if details else phrase


def headline(outcome: Fields) -> str:
    """An outcome in a few words: `late payment charge of $1.50`."""
    name = words(outcome["code"])
    if result := outcome.get("result"):
        reason = f" ({words(outcome['reason'])})" if outcome.get("reason") else ""
        return f"{name}: {result}{reason}"
    amount = outcome.get("amount", outcome.get("new_charges"))
    if amount is None:
        return name
    if which := outcome.get("name") or outcome.get("period"):
        name = f"{name} ({which})"
    money = dollars(Decimal(amount))
    return (
        f"{name} ({money})"
        if "new_charges" not in outcome and "recipients" in outcome
        else f"{name} of {money}"
    )


def deadlines(outcome: Fields) -> list[str]:
    return [f"{word} {outcome[field]}" for field, word in _DEADLINES.items() if field in outcome]


def particulars(notice: Fields) -> str:
    """A notice's own fields, and who gets it."""
    own = {name: value for name, value in notice.items() if name not in _NOT_PARTICULARS}
    sent = f"{words(notice['code'])}, to {listed([words(each) for each in notice['recipients']])}"
    return f"{sent}: {described(own)}" if own else sent


def upshot(outcomes: list[Fields]) -> str:
    """What came of an event: its bill, or else its charges, or else the rest."""
    main = (
        [each for each in outcomes if each["code"] in ("bill", "refund")]
        or [each for each in outcomes if each["kind"] == "charge"]
        or [each for each in outcomes if each["code"] != "payment_applied"]
    )
    return "; ".join(", ".join([headline(each), *deadlines(each)]) for each in main)
