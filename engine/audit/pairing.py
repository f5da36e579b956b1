"""One account's billed lines, paired by day and code with the charges that the rules give."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from meterlaw.engine.explain.casefile import Case, Fields
from meterlaw.engine.formats.exports.billed import BilledCharge
from meterlaw.facts.money import total


def amount_of(outcome: Fields) -> Decimal:
    return Decimal(outcome["new_charges" if outcome["code"] == "bill" else "amount"])


@dataclass
class Pair:
    """Only the sums are compared, so a charge in blocks may be billed as one line."""

    date: date
    code: str
    rows: list[BilledCharge] = field(default_factory=list)
    outcomes: list[Fields] = field(default_factory=list)
    # Among the lines that a bill's total adds up.
    on_bill: bool = False

    @property
    def billed(self) -> Decimal:
        return total(row.amount for row in self.rows)

    @property
    def allowed(self) -> Decimal:
        return total(map(amount_of, self.outcomes))


class Statement:
    def __init__(
        self,
        case: Case,
        rows: Sequence[BilledCharge],
        first: date,
        last: date,
        *,
        totals_only: bool,
    ) -> None:
        self.case = case
        self._totals_only = totals_only
        self.days: dict[date, dict[str, Pair]] = {}
        for applied in case.events:
            bills = any(each["code"] == "bill" for each in applied.outcomes)
            for each in applied.outcomes:
                day = date.fromisoformat(each["date"])
                if (each["kind"] == "charge" or each["code"] == "bill") and first <= day <= last:
                    pair = self._pair(day, each["code"])
                    pair.outcomes.append(each)
                    pair.on_bill |= bills and each["code"] not in ("bill", "refund")
        self.bill_days = sorted(day for day, pairs in self.days.items() if "bill" in pairs)
        for row in rows:
            self._pair(row.date, row.code).rows.append(row)
        self._carry_to_next_bill()
        self.unchecked = len(self.between_bills()) if totals_only else 0

    def pairs(self) -> Iterator[Pair]:
        """Those that the billed file speaks for, by day, with a bill's total after its lines."""
        for day in sorted(self.days):
            pairs = sorted(self.days[day].values(), key=lambda pair: pair.code == "bill")
            total_given = any(pair.code == "bill" and pair.rows for pair in pairs)
            lines_given = any(pair.on_bill and pair.rows for pair in pairs)
            for pair in pairs:
                if pair.rows:
                    yield pair
                elif self._totals_only or pair.code == "bill":
                    if self._totals_only and pair.code == "bill":
                        yield pair
                elif lines_given or not (pair.on_bill and total_given):
                    yield pair

    def between_bills(self) -> list[Pair]:
        pairs = (pair for day in self.days.values() for pair in day.values())
        return [
            pair for pair in pairs if pair.outcomes and not pair.on_bill and pair.code != "bill"
        ]

    def _pair(self, day: date, code: str) -> Pair:
        return self.days.setdefault(day, {}).setdefault(code, Pair(day, code))

    def _carry_to_next_bill(self) -> None:
        """A utility may list a mid-period fee under the date of the bill that asks for it."""
        for pair in self.between_bills():
            following = next((day for day in self.bill_days if day > pair.date), None)
            later = self.days[following].get(pair.code) if following else None
            if pair.rows or later is None or not later.rows:
                continue
            if not later.on_bill or later.billed == later.allowed + pair.allowed:
                later.outcomes += pair.outcomes
                del self.days[pair.date][pair.code]
