"""State of the first release, given what it did not keep: what each bill stands at, and its reads.

A store has the events and outcomes from which to tell. An exported state has not, so there a bill
that may have been corrected by amount is marked as in doubt.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal, localcontext
from typing import Any, TypeVar, cast, get_args

from msgspec.structs import replace

from meterlaw.facts.base import Entry
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.corrections import HeldUnderbilling, Misbilled
from meterlaw.facts.billing.ledger import CreditSpent, Ledger
from meterlaw.facts.billing.meters import Measurement, Meter, Register
from meterlaw.facts.billing.old_ledgers import with_full_ledger
from meterlaw.facts.billing.payments import PaymentRecord
from meterlaw.facts.billing.standing import WRONG_REGISTER_CAUSES, BillRecord
from meterlaw.facts.billing.stored_notices import with_open_notices
from meterlaw.facts.events import ErrorCause, UnderbillingDiscovered, WrongBill
from meterlaw.facts.identity import content_digest
from meterlaw.facts.money import ARITHMETIC, ZERO, plain, total
from meterlaw.facts.state import AccountState

_E = TypeVar("_E", bound=Entry)
Fields = Mapping[str, Any]
# Each event as it was stored, with its outcomes, oldest first.
Past = Iterable[tuple[Fields, Sequence[Fields]]]


def upgraded(state: AccountState, past: Past = ()) -> AccountState:
    """To be called once, on a state of format 1."""
    past = list(past)
    state = with_full_ledger(with_open_notices(state), past)
    if BillRecord not in state.history:
        return state
    with localcontext(ARITHMETIC):
        old = _OldAccount(state)
        for event, outcomes in past:
            old.recall(event, outcomes)
        if not old.recalled:
            old.infer_last_readings()
            old.infer_corrections()
        return replace(state, history={**state.history, **old.tables()})


class _OldAccount:
    def __init__(self, state: AccountState) -> None:
        self.state = state
        self.bills = {bill.number: _standing(bill) for bill in self._entries(BillRecord)}
        self.meters = {meter.name: meter for meter in self._entries(Meter)}
        self.recalled = 0
        # Each meter as the events recalled so far left it.
        self._then: dict[str | None, Meter] = {}

    def tables(self) -> dict[Any, Any]:
        for name, then in self._then.items():
            if (meter := self.meters.get(name)) and meter.reading == then.reading:
                kept = ("read_on", "rests_on", "exchanged", "failed")
                self.meters[name] = meter.but(**{each: getattr(then, each) for each in kept})
        tables: dict[Any, Any] = {BillRecord: self.bills, Meter: self.meters}
        if held := self._entries(HeldUnderbilling):
            tables[HeldUnderbilling] = {each.key: self._numbered(each) for each in held}
        return tables

    def recall(self, event: Fields, outcomes: Sequence[Fields]) -> None:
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

    def _correct(self, day: date, meter: str | None, amount: Decimal | None, cause: str) -> None:
        """The first release did keep the corrections that rated a bill again."""
        for place, number in enumerate(self._numbers(day, meter)):
            bill = self.bills[number]
            if amount and not place:
                bill = bill.moved_by(amount)
            self.bills[number] = bill.but(
                register_wrong=bill.register_wrong or cause in WRONG_REGISTER_CAUSES
            )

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

    def _advance(self, then: Meter, reading: Any, day: date) -> tuple[Register, Decimal]:
        account = cast("Account", self.state.records[Account]).as_of(day, self.state.history)
        turned = reading - then.reading
        if turned < 0:
            turned += 10 ** (account.dials or 0)
        register = Register(
            reading=reading,
            last_reading=then.reading,
            dials=account.dials,
            multiplier=account.multiplier,
            carried=then.carried,
            days=(day - (then.read_on or then.last_actual)).days,
            meter=then.name,
        )
        return register, turned * account.multiplier + then.carried

    def _measure(self, number: int, then: Meter, register: Register, advance: Decimal) -> None:
        measurement = Measurement.of(then, register, advance)
        self.bills[number] = self.bills[number].but(measurement=measurement)

    def infer_last_readings(self) -> None:
        """A meter's last good reading is that of the actual bill that ended on its date."""
        for meter in self.meters.values():
            own = [
                bill for bill in self.bills.values() if bill.meter == meter.name and bill.service
            ]
            own = [bill for bill in own if bill.rated_service.end <= meter.last_actual]
            if meter.reading is None or meter.carried or not own:
                continue
            last = own.pop()
            if last.estimated or last.rated_service.end != meter.last_actual:
                continue
            shared = [last]
            while own and own[-1].estimated:
                shared.insert(0, own.pop())
            self._infer_reading(meter, shared)

    def _infer_reading(self, meter: Meter, shared: list[BillRecord]) -> None:
        *estimates, last = shared
        account = cast("Account", self.state.records[Account]).as_of(last.date, self.state.history)
        used = total([bill.rated_service.usage or Decimal(0) for bill in shared])
        began = (meter.reading or 0) - used / account.multiplier
        if began >= 0 and not self._corrected_since(shared[0].date):
            start = shared[0].rated_service.start
            then = Meter(
                name=meter.name, billed_through=start, last_actual=start, reading=plain(began)
            )
            then = then.but(estimates=tuple(bill.number for bill in estimates))
            self._measure(last.number, then, *self._advance(then, meter.reading, meter.last_actual))
            self.meters[meter.name] = meter.but(rests_on=(last.number,))

    def infer_corrections(self) -> None:
        """An under-billing of one bill by amount is known by the digest that its event left."""
        proven = set()
        for event, (day, amount) in self._underbillings().items():
            for bill, cause in self._discoveries(event, day, amount):
                self._correct(bill, None, amount, cause)
                proven.add((day, bill))
        for bill in self.bills.values():
            last = self._corrected_since(bill.date)
            if last and (last, bill.date) not in proven:
                self.bills[bill.number] = bill.but(standing_in_doubt=True)

    def _underbillings(self) -> dict[str, tuple[date, Decimal]]:
        payments = self._entries(PaymentRecord)
        returned = {each.event for each in payments if each.returned}
        pieces = [
            *cast("Ledger", self.state.records[Ledger]).dues,
            *(due for each in payments if not each.returned for due in each.settled),
            *(
                due
                for each in self._entries(CreditSpent)
                if each.payment not in returned
                for due in each.settled
            ),
        ]
        charged: dict[str, tuple[date, Decimal]] = {}
        for due in pieces:
            if due.kind == "correction" and due.billed:
                _, amount = charged.get(due.event, (None, 0))
                charged[due.event] = due.billed, amount + due.amount
        return charged

    def _discoveries(self, event: str, day: date, amount: Decimal) -> Iterator[tuple[date, str]]:
        for billed in {bill.date for bill in self.bills.values() if bill.date <= day}:
            for cause in get_args(ErrorCause):
                bills = (WrongBill(date=billed, amount=amount),)
                guess = UnderbillingDiscovered(date=day, bills=bills, cause=cause)
                if content_digest(guess) == self.state.applied.get(event):
                    yield billed, cause

    def _corrected_since(self, day: date) -> date | None:
        last = cast("Ledger", self.state.records[Ledger]).last_correction
        return last if last and last >= day else None

    def _numbered(self, held: HeldUnderbilling) -> HeldUnderbilling:
        def numbered(bill: Misbilled) -> Misbilled:
            return (
                bill if bill.corrected else bill.but(numbers=self._numbers(bill.date, bill.meter))
            )

        return held.but(bills=tuple(map(numbered, held.bills)))

    def _numbers(self, day: date, meter: str | None) -> tuple[int, ...]:
        return tuple(n for n, b in self.bills.items() if b.date == day and meter in (None, b.meter))

    def _entries(self, kind: type[_E]) -> list[_E]:
        return cast("list[_E]", list(self.state.history.get(kind, {}).values()))


def _standing(bill: BillRecord) -> BillRecord:
    """Any paperless credit is left out of both the standing and the service, until it is known."""
    if bill.service is None:
        return bill.but(stands_at=bill.new_charges)
    bill = bill.serving(number=bill.number, meter=bill.meter)
    return bill.but(stands_at=bill.scheduled - bill.relieved, scheduled=ZERO, relieved=ZERO)


def _amount(charge: Fields | None) -> Decimal:
    return Decimal(str(charge["amount"])) if charge else ZERO


def _number(value: object) -> Decimal | None:
    return None if value is None else Decimal(str(value))
