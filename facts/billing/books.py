"""Bookkeeping: a working copy of the ledger. Postings say what is entered in it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from meterlaw.facts.billing.ledger import (
    Agreement,
    Credit,
    CreditSpent,
    Due,
    DueKind,
    Ledger,
    Movement,
)
from meterlaw.facts.billing.lines import BillLine, EssCharges, LatePaymentCharge
from meterlaw.facts.money import ZERO, total

Order = Callable[[Due], Any]
_BILLED_KINDS: tuple[DueKind, ...] = ("charges", "late_charge", "ess")


def oldest_first(due: Due) -> tuple[bool, bool, date, int]:
    """The company's charges, then a supplier's, then what an agreement has not yet asked for."""
    # Balances from before the account's first bill may be brought in in any order.
    taken_over = due.billed if due.kind == "brought_forward" else None
    return due.deferred, due.kind == "ess", taken_over or date.max, due.number


@dataclass(slots=True)
class Draft:
    """What postings have put on today's bill."""

    # All its lines, and two kinds among them.
    new_charges: Decimal = ZERO
    late_charge: Decimal = ZERO
    ess_charges: Decimal = ZERO
    budget_amount: Decimal | None = None
    installment: Decimal | None = None
    # Where a net credit is paid out: the part that settles a supplier's charges, and the rest.
    offset: Decimal | None = None
    paid_out: Decimal = ZERO
    # What moved the balance between the last bill and this one.
    movements: tuple[Movement, ...] = ()

    def add(self, line: BillLine) -> None:
        self.new_charges += line.amount
        if type(line) is LatePaymentCharge:
            self.late_charge += line.amount
        elif type(line) is EssCharges:
            self.ess_charges += line.amount


class Books:
    """Every method leaves the balance changed by exactly the amount that it is given."""

    def __init__(self, ledger: Ledger, event: str, today: date) -> None:
        self.before = ledger
        self.event = event
        self.today = today
        self.dues = list(ledger.dues)
        self.credits = list(ledger.credits)
        self.plan_balance = ledger.plan_balance
        self.agreements = list(ledger.agreements)
        self.movements = list(ledger.movements)
        self.draft = Draft()
        # New values for any other field of the ledger.
        self.noted: dict[str, object] = {}
        # What this event's payment settled, and how much of a supplier's charges anything did.
        self.settled: list[Due] = []
        self.to_ess = ledger.unremitted
        self._numbered = ledger.numbered
        self._spent: dict[str, list[Due]] = {}

    @property
    def balance(self) -> Decimal:
        owed = total([due.amount for due in self.dues]) + (self.plan_balance or ZERO)
        return owed - total([credit.amount for credit in self.credits])

    def show(self, code: str, amount: Decimal, label: str | None = None) -> None:
        """Have the next bill name an amount that moves the balance today."""
        self.movements.append(Movement(code=code, date=self.today, amount=amount, label=label))

    def enter(self, amount: Decimal, kind: DueKind = "charges", **details: Any) -> None:
        """A charge or a credit that no budget plan takes in."""
        if amount > 0:
            self.add(Due(number=0, event=self.event, amount=amount, kind=kind, **details))
        elif amount < 0:
            self.credits.append(Credit(amount=-amount))

    def charge(self, amount: Decimal, kind: DueKind = "charges") -> None:
        """A charge or a credit, which a budget plan takes in if there is one."""
        if self.plan_balance is None:
            self.enter(amount, kind)
        else:
            self.plan_balance += amount

    def correct(self, amount: Decimal, due: date | None = None) -> None:
        """A correction is a bill of its own, which no budget plan takes in."""
        self.enter(amount, "correction", billed=self.today, due=due)
        self.noted["last_correction"] = max(self.today, self.before.last_correction or self.today)

    def bill(self, charges: Decimal, late_charge: Decimal, ess: Decimal) -> None:
        """A bill's lines. A credit among them nets against the others before anything older."""
        if ess < 0:
            ess = -self.cancel(-ess, [due for due in self.dues if due.kind == "ess"])
        amounts = [charges, late_charge, ess]
        if self.plan_balance is not None:
            self.plan_balance += charges + late_charge
            amounts = [ZERO, ZERO, ess]
        credit = total([-amount for amount in amounts if amount < 0])
        for amount, kind in zip(amounts, _BILLED_KINDS, strict=True):
            if amount > 0:
                netted = min(amount, credit)
                credit -= netted
                self.enter(amount - netted, kind)
                if kind == "ess":
                    self.to_ess += netted
        self.enter(-credit)

    def begin_agreement(self, installment: Decimal, left: int, base: Decimal | None = None) -> int:
        self._numbered += 1
        self.agreements.append(
            Agreement(installment=installment, left=left, number=self._numbered, base=base)
        )
        return self._numbered

    def defer(self, amount: Decimal, dues: Iterable[Due], agreement: int) -> None:
        """Put an amount under an agreement: the given dues in turn, then the plan balance."""
        terms = {"deferred": True, "agreement": agreement}
        for piece in self.take(amount, dues):
            overdue = piece.first_due or (piece.due if piece.past_due(self.today) else None)
            self.add(piece.but(installment=False, due=None, first_due=overdue, **terms))
            amount -= piece.amount
        self.charge(-amount)
        self.enter(amount, "charges", **terms)

    def ask_of_agreement(self, agreement: int, amount: Decimal, due: date | None = None) -> None:
        """What a levelized agreement asks beyond all that it defers is an advance."""
        deferred = [each for each in self.dues if each.deferred and each.agreement == agreement]
        billed = self.today if due else None
        for piece in self.take(amount, deferred):
            billed_on = piece.billed or billed
            self.add(piece.but(deferred=False, installment=True, billed=billed_on, due=due))
            amount -= piece.amount
        self.charge(-amount)
        self.enter(amount, installment=True, agreement=agreement, billed=billed, due=due)

    def end_agreements(self, ending: Iterable[Agreement] | None = None) -> list[Due]:
        """All of them, unless given. What they deferred awaits the next bill, and is given back."""
        ended = list(self.agreements if ending is None else ending)
        if any(each.base is not None for each in ended):
            self.end_plan()
            self.settle()
        self.agreements = [each for each in self.agreements if each not in ended]
        numbers, freed = {each.number for each in ended}, []
        for place, due in enumerate(self.dues):
            if (due.deferred or due.installment) and (ending is None or due.agreement in numbers):
                self.dues[place] = due.but(deferred=False, installment=False)
                freed.append(self.dues[place])
        return freed

    def reverse_late_charge(self, event: str, amount: Decimal) -> None:
        charged = [due for due in self.dues if (due.event, due.kind) == (event, "late_charge")]
        self.charge(-self.cancel(amount, charged))

    def add(self, due: Due) -> None:
        self._numbered += 1
        self.dues.append(due.but(number=self._numbered))

    def take(self, most: Decimal, dues: Iterable[Due]) -> list[Due]:
        """Remove up to an amount from the given dues in turn, and give the pieces removed."""
        pieces = []
        for due in list(dues):
            if most <= 0:
                break
            if due.amount <= most:
                self.dues.remove(due)
                pieces.append(due)
            else:
                self.dues[self.dues.index(due)] = due.but(amount=due.amount - most)
                pieces.append(due.but(amount=most))
            most -= due.amount
        return pieces

    def pay(self, payment: str, amount: Decimal, order: Order = oldest_first) -> None:
        self.settle()
        settled = self._settle_with(amount, order)
        if left := amount - total([piece.amount for piece in settled]):
            self.credits.append(Credit(amount=left, payment=payment))
        self.settled += settled

    def undo_payment(self, payment: str, settled: Iterable[Due]) -> None:
        self.credits = [credit for credit in self.credits if credit.payment != payment]
        for piece in settled:
            if piece.kind == "ess":
                self.to_ess -= piece.amount
            running = any(each.number == piece.agreement for each in self.agreements)
            deferred = piece.deferred and running
            self._reopen(piece.but(deferred=deferred, reopened_by=self.event))
        self.dues.sort(key=lambda due: due.number)

    def pay_out(self, amount: Decimal) -> None:
        """Refund the company's own credits, then the customer's payments, then a plan's credit."""
        self.credits.sort(key=lambda credit: credit.payment is not None)
        held = min(amount, total([credit.amount for credit in self.credits]))
        self.enter(held)
        self.charge(amount - held)

    def ask(self, billed: date, due_date: date) -> None:
        """A bill asks for all that has been waiting for one."""
        self.dues = [
            due if due.due or due.deferred else due.but(billed=due.billed or billed, due=due_date)
            for due in self.dues
        ]
        if self.agreements:
            owing = {due.agreement for due in self.dues if due.deferred}
            self.agreements = [
                each for each in self.agreements if each.number in owing or each.base is not None
            ]

    def end_plan(self) -> None:
        balance, self.plan_balance = self.plan_balance, None
        self.enter(balance or ZERO)

    def close(self) -> Ledger:
        """The ledger, once any credit has settled what it can."""
        self.settle()
        return self.before.but(
            dues=tuple(self.dues),
            credits=tuple(self.credits),
            plan_balance=self.plan_balance,
            agreement=self.agreements[0] if self.agreements else None,
            beside=tuple(self.agreements[1:]),
            movements=tuple(self.movements),
            numbered=self._numbered + len(self._spent),
            **{"unremitted": ZERO, **self.noted},
        )

    def credits_spent(self) -> Iterator[CreditSpent]:
        for number, (payment, settled) in enumerate(self._spent.items(), self._numbered + 1):
            yield CreditSpent(number=number, payment=payment, settled=tuple(settled))

    def cancel(self, amount: Decimal, dues: Iterable[Due]) -> Decimal:
        """Credit the given dues, and give back the part of the amount that they did not need."""
        return amount - total([piece.amount for piece in self.take(amount, dues)])

    def settle(self) -> None:
        while self.credits and self.dues:
            credit = self.credits.pop(0)
            settled = self._settle_with(credit.amount, oldest_first)
            if credit.payment is not None:
                self._spent.setdefault(credit.payment, []).extend(settled)
            if left := credit.amount - total([piece.amount for piece in settled]):
                self.credits.insert(0, credit.but(amount=left))

    def _settle_with(self, amount: Decimal, order: Order) -> list[Due]:
        settled = self.take(amount, sorted(self.dues, key=order))
        self.to_ess += total([piece.amount for piece in settled if piece.kind == "ess"])
        return settled

    def _reopen(self, piece: Due) -> None:
        for place, due in enumerate(self.dues):
            if (due.number, due.deferred) == (piece.number, piece.deferred):
                amount = due.amount + piece.amount
                self.dues[place] = due.but(amount=amount, reopened_by=piece.reopened_by)
                return
        self.dues.append(piece)
