"""Late charges and plan amounts rest on the balance, which may be wrong or unknown."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from copy import copy
from datetime import date
from decimal import Decimal
from functools import cache, cached_property

from meterlaw.engine.audit.asking import Replay, if_in_debt
from meterlaw.engine.audit.gaps import ASK_BALANCE, BILL_CODES, bill_of, opens_blind
from meterlaw.engine.audit.knock_on import follow
from meterlaw.engine.audit.pairing import LATE, Doubt, Pair, Statement
from meterlaw.engine.explain.casefile import Applied, Fields
from meterlaw.engine.formats.exports.vocabulary import BILL
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.facts.errors import InputError
from meterlaw.facts.money import ZERO, dollars, total
from meterlaw.facts.prices import Policy

_BILLS = BILL_CODES | {"underbilling_charge"}
_ASK_LINES = "Ask the utility for what the account's earlier unchecked lines lack."


class Balance:
    def __init__(self, statement: Statement, pairs: list[Pair]) -> None:
        """`pairs` are those that differ, in order of date."""
        self._statement = statement
        self._case = statement.case
        self._pairs = pairs
        # The decisions that forbid a late charge whatever was owed, by their day.
        self.exemptions: dict[date, Fields] = {}

    def mark_late_charges(self) -> None:
        for pair in self._pairs:
            if pair.code in (LATE, BILL) and pair.counted and not (pair.causes or pair.doubt):
                self._mark(pair)

    def before(self, day: date) -> list[Pair]:
        """The earlier differences that moved the balance."""
        return [pair for pair in self._pairs if pair.date < day and self._money(pair)]

    def doubt(self, day: date) -> Doubt | None:
        """Why what was owed on a day is not known."""
        if opens_blind(self._case) and self._may_owe_from_before(day):
            opened = self._case.events[0].date
            return Doubt(f"The events do not say what was owed on {opened}.", ASK_BALANCE)
        if unchecked := [pair for pair in self.before(day) if pair.doubt]:
            why = f"It rests on lines of {unchecked[0].date} that could not be checked."
            return Doubt(why, _ASK_LINES)
        return None

    def as_billed(self, day: date, code: str) -> list[Fields] | None:
        """What the rules give on the balance as it was really billed. None where they refuse."""
        outcomes = self._as_billed.get(day)
        return None if outcomes is None else [each for each in outcomes if each["code"] == code]

    def _mark(self, pair: Pair) -> None:
        late = self._statement.days[pair.date].get(LATE)
        in_total = pair.code == BILL and not pair.repeats and not (late and late.rows)
        earlier = self.before(pair.date) if pair.code == LATE or in_total else []
        moved = ZERO
        if earlier and (given := self.as_billed(pair.date, LATE)) is not None:
            moved = _late_charges(given) - (late.allowed if late else ZERO)
        if pair.counted == moved:
            why = "The late charge is right for the amounts as billed, but those were wrong."
            follow(pair, earlier, why)
        elif pair.code == LATE and (doubt := self._doubt_of_late_charge(pair)):
            pair.doubt, pair.counted = doubt, ZERO
        elif moved:
            pair.remark += (
                f" Earlier wrong amounts would move the late charge by {dollars(moved)}, "
                "which is not this difference."
            )

    def _doubt_of_late_charge(self, pair: Pair) -> Doubt | None:
        """None where the charge is forbidden however much was owed."""
        if (doubt := self.doubt(pair.date)) is None or pair.outcomes:
            return doubt
        if pair.date not in self._statement.bill_days:
            return None
        today = [each for each in self._in_debt if each.date == pair.date and bill_of(each)]
        outcomes = [outcome for each in today for outcome in each.outcomes]
        if not today or any(each["code"] == LATE for each in outcomes):
            return doubt
        for decision in (each for each in outcomes if each["code"] == "late_payment"):
            self.exemptions[pair.date] = decision
        return None

    def _may_owe_from_before(self, day: date) -> bool:
        """Until the first bill, and after it if a late charge or a payment points to old debt."""
        first, second = [*self._statement.bill_days, date.max, date.max][:2]
        if day <= first:
            return True
        late = self._statement.days[first].get(LATE)
        return bool(late and late.doubt) or any(
            each["code"] == "payment_applied"
            and each["date"] < str(second)
            and Decimal(each["balance"]) + total(map(self._money, self.before(second))) < 0
            for each in self._case.outcomes
        )

    def _money(self, pair: Pair) -> Decimal:
        """A row that cannot be checked was still billed. One that the files lack may have been."""
        if pair.doubt and pair.rows and pair.date > self._case.events[0].date and not pair.repeats:
            return ZERO if pair.remark else pair.difference
        return pair.counted

    @cached_property
    def _in_debt(self) -> list[Applied]:
        return if_in_debt(self._case)

    @cached_property
    def _as_billed(self) -> dict[date, list[Fields]]:
        days: dict[date, list[Fields]] = {}
        with suppress(InputError):  # the story cannot be told on that balance from there on
            for day, outcomes in self._retold():
                days[day] = outcomes
        return days

    def _retold(self) -> Iterator[tuple[date, list[Fields]]]:
        """Each difference is entered so that it falls due as it did in the utility's books."""
        replay, bill_days = Replay(self._case), self._statement.bill_days
        events: dict[date, list[Applied]] = {}
        for applied in self._case.events[1:]:
            events.setdefault(applied.date, []).append(applied)
        wrong: dict[date, list[tuple[Pair, Decimal]]] = {}
        for pair in self._pairs:
            if money := self._money(pair):
                wrong.setdefault(pair.date, []).append((pair, money))
        for day in sorted(events.keys() | wrong.keys()):
            today, happened, trial = wrong.get(day, []), events.get(day, []), copy(replay)
            outcomes = [each for done in trial.through(happened) for each in done.outcomes]
            # A late charge that the retelling makes by itself must not be entered again.
            late = _late_charges(outcomes)
            given = _late_charges(each for applied in happened for each in applied.outcomes)
            amount = total(money for _, money in today) - (late - given)
            if amount and day in bill_days and (amount > 0 or not late):
                replay.add("charge_posted", day, amount=amount, description="as billed")
                outcomes = [each for done in replay.through(happened) for each in done.outcomes]
            else:
                replay = trial
                if amount > 0 and any(pair.code in _BILLS for pair, _ in today):
                    # A correction, or a bill that the rules did not give, has its own due date.
                    prices = _waiving_nothing(self._case.events[-1].prices)
                    bills = [{"date": day, "amount": amount}]
                    replay.add("underbilling_discovered", day, prices, bills=bills)
                elif amount:
                    replay.add("charge_posted", day, amount=amount, description="as billed")
            yield day, outcomes


def _late_charges(outcomes: Iterable[Fields]) -> Decimal:
    return total(Decimal(each["amount"]) for each in outcomes if each["code"] == LATE)


@cache
def _waiving_nothing(prices: PriceBook) -> PriceBook:
    return prices.with_policy(Policy(waive_below=ZERO))
