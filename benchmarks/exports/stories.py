"""One account's year, as a utility that bills by the rules would record it, but for one fault."""

from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal
from random import Random
from typing import Any

from benchmarks.exports.usage import Habits
from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.step import step

PO, IP, CG = OREGON = ("pacificorp-or", "idaho-power-or", "cascade-or")
PW, RM = "pacificorp-wa", "rocky-mountain-id"
SCHEDULES = {PO: "4", IP: "1", CG: "101", PW: "16", RM: "1"}
ANY = tuple(SCHEDULES)

# Each lawful story, with the tariffs under which it can be told.
STORIES = {
    "plain": ANY,
    "late": ANY,
    "arrears": ANY,
    "returned": ANY,
    "plan": (PO, PW, CG),
    "estimates": ANY,
    "unread": (PW,),
    "exchange": ANY,
    "underbilled": (PW, IP, PO),
    "overbilled": ANY,
    "agreement": ANY,
    "cut_off": OREGON,
    "moved": ANY,
    "business": (PO,),
}
# Each fault: the stories that it may be planted in, its tariffs, and its finding and code.
FAULTS = {
    "wrong_price": (("plain", "late", "plan", "estimates"), (PO,), "too_high", "energy_charge"),
    "cent_off": (("plain", "late", "agreement"), ANY, "too_high", "energy_charge"),
    "missing_credit": (("plain", "late"), (PO, RM), "missing", "paperless_credit"),
    "double_fee": (("returned",), ANY, "too_high", "returned_payment_charge"),
    "baseless_fee": (("plain", "late"), ANY, "not_allowed", "returned_payment_charge"),
    "exempt_late_charge": (("late",), (PO, IP), "not_allowed", "late_payment_charge"),
    "backbill_past_limit": (("underbilled",), (PW,), "too_high", "underbilling_charge"),
    "early_due_date": (("plain", "late"), ANY, "due_too_early", "bill"),
    "letter_missing": (("underbilled",), (PW, IP, PO), "missing", "adjustment_notice"),
    "letter_late": (("underbilled",), (PW, IP), "late", "adjustment_notice"),
    "plan_too_high": (("plan",), (PO, PW, CG), "too_high", "budget_amount"),
    "plan_too_low": (("plan",), (PO, PW, CG), "too_low", "budget_amount"),
    "estimate_run": (("unread",), (PW,), "not_allowed", "estimated_bill"),
    "cut_without_notice": (("cut_off",), OREGON, "not_allowed", "disconnection"),
    "cut_on_friday": (("cut_off",), OREGON, "not_allowed", "disconnection"),
    "usage_tenfold": (("exchange",), ANY, "suspect", "usage"),
    "usage_halved": (("exchange",), ANY, "suspect", "usage"),
    "meter_stopped": (("plain",), ANY, "suspect", "usage"),
    "usage_step": (("plain",), ANY, "suspect", "usage"),
}
_LETTERS = ("adjustment_notice", "budget_amount", "time_payment_terms")
_TUESDAY, _FRIDAY = 1, 4


@dataclass
class Line:
    """A row of the utility's books, on the day of its event."""

    day: date
    code: str
    amount: Decimal | None = None
    on_bill: bool = False
    days_to_pay: int | None = None
    # Sent so many days after its event, whatever the delay in posting.
    delay: int | None = None


@dataclass
class Account:
    name: str
    tariff: str
    story: str
    fault: str | None
    events: list[dict[str, Any]] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)


class Teller:
    def __init__(
        self,
        account: Account,
        random: Random,
        weather: dict[int, float],
        books: tuple[PriceBook, PriceBook],
    ) -> None:
        """`books` are the right prices, and those with one price wrong."""
        self.account, self._random, self._books = account, random, books
        self._story, self._fault = account.story, account.fault
        self._habits = Habits(random, weather, gas=account.tariff == CG)
        self._month = random.randint(4, 7 if self._story != "unread" else 5)
        self._state: Any = None
        self._register, self._factor = random.uniform(1000, 50_000), 1.0
        # What the customer is asked beyond what the rules ask.
        self._extra = self._plan_extra = Decimal(0)
        self._bills: list[date] = []

    def tell(self) -> Account:
        random, cycle = self._random, self._random.randint(2, 20)
        last = date(2024, 12, cycle)
        self._open(last)
        for month in range(1, 13):
            day = date(2025, month, cycle) + timedelta(days=random.randint(0, 2))
            bill = self._visit(month, last, day)
            last = day
            if self._story == "moved" and month == self._month + 3:
                break
            if bill:
                self._after_bill(month, day, bill)
        return self.account

    def _open(self, day: date) -> None:
        random, tariff = self._random, self.account.tariff
        business = self._story == "business"
        self._apply(
            "account_opened",
            day,
            tariff=tariff,
            schedule="23" if business else SCHEDULES[tariff],
            continuing=True,
            reading=int(self._register),
            town=random.choice(["Bend", "Hermiston"]),
            paperless=self._fault == "missing_credit" or random.random() < 0.4,
            low_income=self._fault == "exempt_late_charge" or random.random() < 0.1,
            **{"class": "commercial" if business else "residential"},
        )
        if self._story == "arrears":
            old = day - timedelta(days=20)
            self._apply("balance_brought_forward", day, amount="143.20", bill_date=old)

    def _visit(self, month: int, last: date, day: date) -> dict[str, Any] | None:
        since = month - self._month
        if since == 0 and (
            self._story == "exchange" or self._fault in ("meter_stopped", "usage_step")
        ):
            changed = last + timedelta(days=self._random.randint(3, 24))
            self._register += self._habits.used(last, changed) * self._factor
            jump = self._random.choice([0.4, 2.5, 10])
            factors = {"usage_tenfold": 10, "usage_halved": 0.5, "meter_stopped": 0}
            self._factor = {**factors, "usage_step": jump}.get(self._fault or "", 1)
            if self._story == "exchange":
                changed = max(changed, self.account.events[-1]["date"])
                self._apply(
                    "meter_exchanged", changed, final_reading=int(self._register), new_reading=0
                )
                self._register = 0
            last = changed
        used = self._habits.used(last, day) * self._factor
        self._register += used
        if 0 <= since < {"estimates": 2, "unread": 6}.get(self._story, 0):
            guess = round(used * self._random.uniform(0.8, 1.2))
            # A utility that ignores the limit bills as if the weather had kept it away.
            excuse = {"reason": "weather"} if self._fault == "estimate_run" else {}
            rows = self._apply("missed_read", day, month, excuse, usage=guess, reason="no_access")
        else:
            kind = "service_ended" if self._story == "moved" and since == 3 else "read"
            demand = {"demand_kw": round(used / 90, 1)} if self._story == "business" else {}
            rows = self._apply(kind, day, month, reading=int(self._register), **demand)
        bill = next((row for row in rows if row["code"] == "bill"), None)
        self._bills += [day] if bill else []
        if bill and since == 0:
            self._plant_on_bill(day)
        return bill

    def _plant_on_bill(self, day: date) -> None:
        lines = [line for line in self.account.lines if line.day == day and line.on_bill]
        if self._fault == "cent_off":
            energy = next(line for line in lines if line.code == "energy_charge")
            energy.amount = (energy.amount or 0) + Decimal("0.01")
            self._extra += Decimal("0.01")
        elif self._fault == "missing_credit":
            self.account.lines.remove(next(x for x in lines if x.code == "paperless_credit"))
            self._extra += Decimal("0.50")
        elif self._fault == "exempt_late_charge":
            self._add(Line(day, "late_payment_charge", Decimal("1.87"), True, lines[0].days_to_pay))
        elif self._fault == "early_due_date":
            days = self._random.randint(5, 14)
            for line in lines:
                line.days_to_pay = days

    def _after_bill(self, month: int, day: date, bill: dict[str, Any]) -> None:
        random, story, since = self._random, self._story, month - self._month
        unpaid = {"late": (-1, 2), "agreement": (-2, -1, 0), "cut_off": (-2, -1, 0, 1)}
        later = day + timedelta(days=random.randint(6, 14))
        if "budget_amount" in bill:
            self._extra += self._plan_extra
        asked = bill["amount_due"] + self._extra
        if since not in unpaid.get(story, ()) and (story, month) != ("arrears", 1) and asked > 0:
            self._apply("payment", later, amount=asked, method="check", id=f"P{month}")
        if story == "cut_off":
            self._toward_cut_off(since, day)
        elif (story, month) == ("plan", 1):
            self._apply(
                "budget_plan_requested",
                later,
                annual_usage=random.randint(700, 1200) * (1 if self.account.tariff == CG else 11),
            )
            self._plan_extra = Decimal(
                {"plan_too_high": 24, "plan_too_low": -9}.get(self._fault or "", 0)
            )
            self.account.lines[-1].amount = (self.account.lines[-1].amount or 0) + self._plan_extra
        elif since == 0:
            self._turn_of_story(month, later + timedelta(days=4))
        elif story == "underbilled" and month == (
            10 if self._fault == "backbill_past_limit" else 8
        ):
            self._find_underbilling(later + timedelta(days=2))

    def _turn_of_story(self, month: int, day: date) -> None:
        if self._story == "returned":
            self._apply("payment_returned", day, payment=f"P{month}")
        elif self._story == "agreement":
            self._apply("time_payment_agreed", day, months=self._random.choice([3, 6]))
        elif self._story == "overbilled":
            bills = [{"date": each, "amount": "4.25"} for each in self._bills[1:3]]
            self._apply("overbilling_discovered", day, bills=bills, id="C1")
        if self._fault in ("double_fee", "baseless_fee"):
            self._add(Line(day, "returned_payment_charge", Decimal("20.00")))

    def _find_underbilling(self, day: date) -> None:
        wrong = self._bills[:9] if self._fault == "backbill_past_limit" else self._bills[3:6]
        bills = [{"date": each, "amount": "17.40"} for each in wrong]
        rows = self._apply("underbilling_discovered", day, bills=bills, id="C1")
        lines = {line.code: line for line in self.account.lines if line.day == day}
        letter = lines["adjustment_notice"]
        notice = next(row for row in rows if row["code"] == "adjustment_notice")
        allowed = (notice["send_by"] - day).days if "send_by" in notice else None
        if self._fault == "backbill_past_limit":
            charge, whole = lines["underbilling_charge"], Decimal("17.40") * len(wrong)
            self._extra += whole - (charge.amount or 0)
            charge.amount = whole
        if self._fault == "letter_missing":
            self.account.lines.remove(letter)
        elif self._fault == "letter_late":
            letter.delay = (allowed or 10) + self._random.randint(1, 20)
        elif allowed:
            letter.delay = self._random.randint(0, allowed) if day.month < 10 else 5

    def _toward_cut_off(self, since: int, day: date) -> None:
        if since == -1 and self._fault != "cut_without_notice":
            sent = day + timedelta(days=3)
            self._apply("disconnect_notice_issued", sent, days=20, due_date=sent + timedelta(22))
        elif since == 0:
            sent = day + timedelta(days=3)
            self._apply("disconnect_notice_issued", sent, days=5, due_date=sent + timedelta(9))
        elif since == 1:
            days = [day + timedelta(days=each) for each in range(1, 15)]
            if self._fault == "cut_on_friday":
                cut = next(each for each in days if each.weekday() == _FRIDAY)
            else:
                # From May to September 2025 no Tuesday is a holiday, or the eve of one.
                cut = next(each for each in days if each.weekday() == _TUESDAY)
            self.account.lines.append(Line(cut, "disconnection", delay=0))

    def _add(self, line: Line) -> None:
        self.account.lines.append(line)
        self._extra += line.amount or 0

    def _apply(
        self, kind: str, day: date, month: int = 0, as_if: Any = (), **fields: Any
    ) -> list[dict[str, Any]]:
        """Records the event, and what the utility's system made of it."""
        event = {"type": kind, "date": day, "account": self.account.name, **fields}
        self.account.events.append(event)
        wrong = self._fault == "wrong_price" and 3 <= month <= 5
        given = parse_event({"id": f"E{len(self.account.events)}", **event, **dict(as_if)})
        done = step(self._state, given, self._books[wrong])
        self._state = done.state
        bill = next((row for row in done.rows if row["code"] == "bill"), None)
        for row in done.rows:
            due = row.get("due_date") or (bill and bill["due_date"])
            if row["kind"] == "charge" and row["code"] != "balance_brought_forward":
                on_bill = bool(bill) and row["code"] != "refund"
                days = (due - day).days if due else None
                self.account.lines.append(Line(day, row["code"], row["amount"], on_bill, days))
            elif row["code"] in _LETTERS:
                amount = row["amount"] if row["code"] == "budget_amount" else None
                self.account.lines.append(Line(day, row["code"], amount))
        return done.rows
