"""One account's billed lines, paired by day and code with the charges that the rules give."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from meterlaw.engine.audit.rebills import Standing
from meterlaw.engine.audit.scope import Scope
from meterlaw.engine.explain.casefile import Case, Fields
from meterlaw.engine.explain.headlines import SCHEDULE_LINES
from meterlaw.engine.formats.exports.billed import BilledCharge
from meterlaw.engine.formats.exports.vocabulary import BILL
from meterlaw.facts.money import ZERO, total

LATE = "late_payment_charge"
BROUGHT_FORWARD = "balance_brought_forward"
# These only repeat an entry that an event states, so a ledger may leave them out.
ENTRIES = (BROUGHT_FORWARD, "other_charge", "waiver")


def amount_of(outcome: Fields) -> Decimal:
    return Decimal(outcome["new_charges" if outcome["code"] == BILL else "amount"])


def sum_of(rows: Iterable[BilledCharge]) -> Decimal:
    return total([row.amount for row in rows if row.amount])


class Doubt(NamedTuple):
    """Why something cannot be judged, and what would settle it. `ask` has no particulars."""

    why: str
    ask: str


@dataclass(eq=False)
class Pair:
    """Only the sums are compared, so a charge in blocks may be billed as one line."""

    # The day of the rules' event, or of the rows where they belong to none.
    date: date
    code: str
    rows: list[BilledCharge] = field(default_factory=list)
    outcomes: list[Fields] = field(default_factory=list)
    # Among the lines that a bill's total adds up.
    on_bill: bool = False
    # For a total: what stands in rows of its own and not in the total, or is added to it.
    apart: Decimal = ZERO
    beside: frozenset[str] = frozenset()
    # For a total: it repeats the rows beside it.
    repeats: bool = False

    doubt: Doubt | None = None
    # The part of the difference that no other pair holds.
    counted: Decimal = ZERO
    # The pairs that this one merely follows from, and how.
    causes: list["Pair"] = field(default_factory=list)
    remark: str = ""

    @property
    def billed(self) -> Decimal:
        return sum_of(self.rows)

    @property
    def allowed(self) -> Decimal:
        return total(map(amount_of, self.outcomes)) - self.apart

    @property
    def difference(self) -> Decimal:
        return self.billed - self.allowed


class Statement:
    def __init__(self, case: Case, rows: Sequence[Standing], scope: Scope) -> None:
        self.case = case
        self.scope = scope
        self.days: dict[date, dict[str, Pair]] = {}
        self._slots: dict[str, list[Pair]] = {}
        self._take_outcomes()
        self.bill_days = sorted(pair.date for pair in self._slots.get(BILL, ()))
        codes = {each.row.code for each in rows}
        itemized = codes & set(SCHEDULE_LINES) if scope.ledger else codes - {BILL}
        self._totals_only = BILL in codes and not itemized if rows else scope.totals_only
        # Pairs whose rows cannot be told apart; with True, even where their sum is wrong.
        self._pools: list[tuple[list[Pair], bool]] = []
        self.rebills = {id(each.row) for each in rows if each.places}
        self._place(rows)
        self._carry_to_next_bill()
        self._unlisted: set[Pair] = set()
        for day in self.bill_days:
            self._read_total(day)
        self._pool()

    def pairs(self) -> Iterator[Pair]:
        """Those that the files speak for, by day, with a bill's total after its lines."""
        for day in filter(self.scope.holds, sorted(self.days)):
            for pair in sorted(self.days[day].values(), key=lambda pair: pair.code == BILL):
                if pair.rows or (pair.outcomes and self._is_expected(pair)):
                    yield pair

    def between_bills(self) -> list[Pair]:
        pairs = (pair for day in self.days.values() for pair in day.values())
        return [
            pair
            for pair in pairs
            if pair.outcomes and not pair.on_bill and pair.code not in (BILL, BROUGHT_FORWARD)
        ]

    def beyond_totals(self) -> int:
        """How many charges a file of totals has no place for."""
        pairs = self.between_bills() if self._totals_only else ()
        unlisted = (pair for pair in pairs if pair not in self._unlisted)
        return sum(
            self.scope.holds(p.date) and not p.rows and not self._is_expected(p) for p in unlisted
        )

    def _is_expected(self, pair: Pair) -> bool:
        if pair in self._unlisted or pair.code == BROUGHT_FORWARD:
            return False
        if pair.code == BILL:
            return self._has_totals()
        if pair.on_bill:
            return not self._has_totals() or bool(self.days[pair.date][BILL].rows)
        if self.scope.ledger:
            optional = self._totals_only or pair.code in (*ENTRIES, "refund")
            return not optional or pair.code in self.scope.codes
        return not self._totals_only and (pair.code not in ENTRIES or pair.code in self.scope.codes)

    def _has_totals(self) -> bool:
        """Whether a bill for which there is no row at all is missed as a total."""
        return self._totals_only or any(p.rows and not p.repeats for p in self._slots.get(BILL, ()))

    def _take_outcomes(self) -> None:
        for applied in self.case.events:
            bills = any(each["code"] == BILL for each in applied.outcomes)
            for each in applied.outcomes:
                if each["kind"] == "charge" or each["code"] == BILL:
                    pair = self._pair(date.fromisoformat(each["date"]), each["code"])
                    if not pair.outcomes:
                        self._slots.setdefault(pair.code, []).append(pair)
                    pair.outcomes.append(each)
                    pair.on_bill |= bills and each["code"] not in (BILL, "refund")

    def _pair(self, day: date, code: str) -> Pair:
        pairs = self.days.setdefault(day, {})
        if code not in pairs:
            pairs[code] = Pair(day, code)
        return pairs[code]

    def _near(self, code: str, days: Iterable[date]) -> list[Pair]:
        slots, tolerance = self._slots.get(code, ()), self.scope.tolerance
        near = (pair for day in days for pair in slots if abs(pair.date - day) <= tolerance)
        return list(dict.fromkeys(near))

    def _place(self, rows: Sequence[Standing]) -> None:
        """Rows with one place to go are placed first, and the others take what is left."""
        groups: dict[tuple[date, str, tuple[date, ...]], list[Standing]] = {}
        for each in rows:
            groups.setdefault((each.row.date, each.row.code, each.places), []).append(each)
        choices = [
            (self._near(code, places or [day]) or self._near(code, group[0].beside), group)
            for (day, code, places), group in groups.items()
        ]
        bills_posted: dict[date, date] = {}
        for near, group in sorted(choices, key=lambda each: len(each[0]) or len(self.days) + 1):
            first, listed = group[0], [each.row for each in group]
            day = first.places[-1] if first.places else first.row.date
            if len(near) > 1:
                self._pools.append((near, len(first.places) > 1))
            if near:
                pair = near[0] if len(near) == 1 else _likeliest(near, day, sum_of(listed))
            else:
                pair = self._pair(self._anchor(day, first.row.code, bills_posted), first.row.code)
            pair.rows += listed
            if pair.on_bill or (pair.code == BILL and pair.outcomes):
                bills_posted[day] = pair.date
        for near, (first, *_) in choices:
            # The next bill may have been posted on the day of a rebill.
            own = self._near(first.row.code, [first.row.date]) if first.places else []
            if empty := [pair for pair in own if not pair.rows and pair not in near]:
                self._pools.append(([*near, *empty], False))

    def _anchor(self, day: date, code: str, bills_posted: dict[date, date]) -> date:
        """A line that the rules do not give still belongs to the bill that it was posted with."""
        if day not in bills_posted and code == LATE and (bills := self._near(BILL, [day])):
            return _likeliest(bills, day, None).date
        return bills_posted.get(day, day)

    def _carry_to_next_bill(self) -> None:
        """A utility may list a mid-period fee under the date of the bill that asks for it."""
        for pair in self.between_bills():
            following = next((day for day in self.bill_days if day > pair.date), None)
            if pair.rows or following is None:
                continue
            for later in list(self._listed_with(following, pair.code)):
                if not later.on_bill or later.difference == pair.allowed:
                    later.outcomes += pair.outcomes
                    pair.outcomes = []
                    break

    def _listed_with(self, bill: date, code: str) -> Iterator[Pair]:
        for day, pairs in self.days.items():
            if abs(day - bill) <= self.scope.tolerance and code in pairs and pairs[code].rows:
                yield pairs[code]

    def _read_total(self, day: date) -> None:
        """A total holds the lines that have no rows of their own, or else repeats them all."""
        bill, pooled = self.days[day][BILL], {pair for pool, _ in self._pools for pair in pool}
        lines = [pair for pair in self.days[day].values() if pair.on_bill]
        beside = [pair for pair in lines if pair.rows or (pair in pooled and not bill.rows)]
        if not bill.rows and bill not in pooled:
            return
        whole, apart = bill.allowed, total(pair.allowed for pair in beside)
        rest = whole - apart
        nearer = abs(bill.billed - whole) < abs(bill.billed - rest)
        bill.repeats = bool(beside) and nearer and (abs(apart) > abs(rest) or not self.scope.ledger)
        if not bill.repeats:
            bill.apart, bill.beside = apart, frozenset(pair.code for pair in beside)
        if not bill.repeats or not bill.difference:
            self._unlisted.update(pair for pair in lines if not pair.rows)
        if self.scope.ledger and bill.difference:
            self._take_fees(bill)

    def _take_fees(self, bill: Pair) -> None:
        before = max((day for day in self.bill_days if day < bill.date), default=date.min)
        fees = [p for p in self.between_bills() if before < p.date <= bill.date and not p.rows]
        if total(pair.allowed for pair in fees) == bill.difference:
            bill.apart -= bill.difference
            self._unlisted.update(fees)

    def _pool(self) -> None:
        for pool, always in self._pools:
            differences = [pair.difference for pair in pool]
            if any(differences) and (always or not total(differences)):
                merge(max(pool, key=lambda pair: bool(pair.rows)), pool)


def merge(into: Pair, pairs: Iterable[Pair]) -> None:
    for pair in pairs:
        if pair is not into:
            into.rows += pair.rows
            into.outcomes += pair.outcomes
            into.apart += pair.apart
            pair.rows, pair.outcomes, pair.apart = [], [], ZERO


def _likeliest(near: list[Pair], day: date, amount: Decimal | None) -> Pair:
    """A row is posted after its event more often than before it."""
    return min(
        near,
        key=lambda p: (-p.difference != amount, bool(p.rows), p.date > day, abs(p.date - day)),
    )
