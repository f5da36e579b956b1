"""The bills and meters of a state of format 1, as they are being filled in."""

from datetime import date
from decimal import Decimal
from typing import Any, TypeVar, cast

from meterlaw.facts.base import Entry
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.corrections import HeldUnderbilling
from meterlaw.facts.billing.meters import Meter
from meterlaw.facts.billing.registers import Measurement, Register
from meterlaw.facts.billing.standing import WRONG_REGISTER_CAUSES, BillRecord
from meterlaw.facts.billing.wrong_bills import Misbilled
from meterlaw.facts.money import ZERO
from meterlaw.facts.state import AccountState

_E = TypeVar("_E", bound=Entry)


class OldBills:
    def __init__(self, state: AccountState) -> None:
        self.state = state
        self.bills = {bill.number: _standing(bill) for bill in self._entries(BillRecord)}
        self.meters = {meter.name: meter for meter in self._entries(Meter)}

    def tables(self) -> dict[Any, Any]:
        tables: dict[Any, Any] = {BillRecord: self.bills, Meter: self.meters}
        if held := self._entries(HeldUnderbilling):
            tables[HeldUnderbilling] = {each.key: self._numbered(each) for each in held}
        return tables

    def _correct(self, day: date, meter: str | None, amount: Decimal | None, cause: str) -> None:
        """The first release did keep the corrections that rated a bill again."""
        for place, number in enumerate(self._numbers(day, meter)):
            bill = self.bills[number]
            if amount and not place:
                bill = bill.moved_by(amount)
            self.bills[number] = bill.but(
                register_wrong=bill.register_wrong or cause in WRONG_REGISTER_CAUSES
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
