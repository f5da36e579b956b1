"""A store has the events and outcomes from which to tell."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, cast

from meterlaw.facts.billing.corrections import HeldUnderbilling
from meterlaw.facts.billing.meters import Meter
from meterlaw.facts.billing.upgrades.bills.account import OldBills
from meterlaw.facts.events import WrongBill
from meterlaw.facts.money import ZERO
from meterlaw.facts.state import AccountState

Fields = Mapping[str, Any]
# Each event as it was stored, with its outcomes, oldest first.
Past = Iterable[tuple[Fields, Sequence[Fields]]]


class LoggedBills(OldBills):
    def __init__(self, state: AccountState, past: Past) -> None:
        super().__init__(state)
        self.recalled = 0
        # Each meter as the events recalled so far left it.
        self._then: dict[str | None, Meter] = {}
        for event, outcomes in past:
            self._recall(event, outcomes)
        for name, then in self._then.items():
            if (meter := self.meters.get(name)) and meter.reading == then.reading:
                kept = ("read_on", "rests_on", "exchanged", "failed")
                self.meters[name] = meter.but(**{each: getattr(then, each) for each in kept})

    def _recall(self, event: Fields, outcomes: Sequence[Fields]) -> None:
        by_code = {each["code"]: each for each in outcomes}
        if "bill" in by_code:
            self._recall_lines(by_code)
        if "adjustment_notice" in by_code:
            self._recall_correction(event, by_code)
        self._recall_meter(event, by_code)
        self.recalled += "bill" in by_code

    def _recall_lines(self, by_code: Mapping[str, Fields]) -> None:
        bill = self.bills[self.recalled]
        if bill.service is None:
            bill = bill.but(stands_at=_amount(by_code.get("host_charges")))
        elif "paperless_credit" in by_code:
            bill = bill.but(stands_at=bill.stands_at + _amount(by_code["paperless_credit"]))
            bill = bill.serving(paperless=True)
        self.bills[bill.number] = bill

    def _recall_correction(self, event: Fields, by_code: Mapping[str, Fields]) -> None:
        if event["type"] == "review_answered":
            held = cast("HeldUnderbilling", self.state.history[HeldUnderbilling][event["review"]])
            for each in held.bills:
                self._correct(
                    each.date, each.meter, None if each.corrected else each.amount, held.cause
                )
            return
        posted = {each["date"] for each in by_code["adjustment_notice"]["breakdown"]}
        sign = -1 if "overbilling_credit" in by_code else 1
        for item in map(WrongBill.model_validate, event["bills"]):
            for day in (day for day in item.dates if day.isoformat() in posted):
                amount = item.amount and sign * item.amount
                self._correct(day, item.meter, amount, event.get("cause", "billing_error"))

    def _recall_meter(self, event: Fields, by_code: Mapping[str, Fields]) -> None:
        name, day = event.get("meter"), date.fromisoformat(event.get("period_end", event["date"]))
        fresh = Meter(name=name, billed_through=day, last_actual=day)
        then, bill = self._then.get(name, fresh), by_code.get("bill")
        reading = _number(event.get("reading", event.get("final_reading")))
        if event["type"] == "meter_exchanged":
            known = reading is not None and then.reading is not None and "usage" not in by_code
            then = then.but(carried=self._advance(then, reading, day)[1]) if known else fresh
            self._then[name] = then.but(
                reading=_number(event["new_reading"]), read_on=day, exchanged=True, failed=False
            )
        elif reading is not None and (bill or then.reading is None):
            if bill:
                self._measure(self.recalled, then, *self._advance(then, reading, day))
            self._then[name] = fresh.but(reading=reading, rests_on=(self.recalled,) if bill else ())
        elif bill and (then.reading is None or "therms" in event or "usage" not in bill):
            self._then[name] = fresh
        elif bill and bill["estimated"]:
            failed = then.failed or event.get("reason") == "meter_failure"
            self._then[name] = then.but(estimates=(*then.estimates, self.recalled), failed=failed)
        elif bill:
            self._then[name] = then.but(
                carried=then.carried - Decimal(str(bill.get("ccf", bill["usage"]))),
                read_on=then.read_on or then.last_actual,
                rests_on=(*then.rests_on, self.recalled),
            )


def _amount(charge: Fields | None) -> Decimal:
    return Decimal(str(charge["amount"])) if charge else ZERO


def _number(value: object) -> Decimal | None:
    return None if value is None else Decimal(str(value))
