"""An exported state tells only part. A bill that it leaves in doubt is marked so."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import cast, get_args

from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.hindsight import LateChargeRecord
from meterlaw.facts.billing.ledger import CreditSpent, Ledger
from meterlaw.facts.billing.meters import Meter
from meterlaw.facts.billing.payments import PaymentRecord
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.billing.upgrades.bills.account import OldBills
from meterlaw.facts.events import ErrorCause, UnderbillingDiscovered, WrongBill
from meterlaw.facts.identity import content_digest
from meterlaw.facts.money import plain, total
from meterlaw.facts.state import AccountState


class ExportedBills(OldBills):
    def __init__(self, state: AccountState) -> None:
        super().__init__(state)
        self._leave_out_late_charges()
        self._infer_last_readings()
        self._infer_corrections()

    def _leave_out_late_charges(self) -> None:
        """Of a host's bill only the total was kept."""
        for charge in self._entries(LateChargeRecord):
            for number in self._numbers(charge.date, None)[:1]:
                if (bill := self.bills[number]).service is None:
                    self.bills[number] = bill.but(stands_at=bill.stands_at - charge.amount)

    def _infer_last_readings(self) -> None:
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

    def _infer_corrections(self) -> None:
        """An under-billing of one bill by amount is known by the digest that its event left."""
        proven = set()
        for event, (day, amount) in self._underbillings().items():
            for billed, cause in self._discoveries(event, day, amount):
                self._correct(billed, None, amount, cause)
                proven.add((day, billed))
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
