"""Two accounts with one customer's use. One is billed rightly, and the other is put right later."""

from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule
from properties import events
from properties.customer import schedule_under, split
from properties.events import DEMAND, MAYBE, days, either, fields, seldom
from properties.laws import hold_to_the_laws
from properties.laws.books import balance_after
from properties.laws.twins import twins_owe_the_same
from properties.story import Story, told_on_failure
from support.accounts import CG, IP, PO, PW

# Well inside the shortest limit, which is six months.
IN_TIME = timedelta(100)
MONTH = days(30, 31, 28, 24, 38)
DAILY_USE = either(20, 12, 33, 47)
MISTAKES = fields(
    usage=either(0, 0, 100, -100, 1, -63),
    demand_kw=either(None, None, 2, 90),
    exported=either(0, 0, 30, 1500),
    peak=either(None, 1),
    share=either(None, Decimal("0.5")),
)
NO_MISTAKE = {"usage": 0, "demand_kw": None, "exported": 0, "peak": None, "share": None}
PLAIN_SCHEDULES = ("flat", "4", "seasonal")


@dataclass
class Mistake:
    day: date
    # The fields of the read that were wrong, with their right values.
    right: dict
    # How far the bill's own total was from its twin's.
    short_by: Decimal


class Twins(RuleBasedStateMachine):
    def __init__(self, tariff, finished=None):
        super().__init__()
        self.tariff, self.finished = tariff, finished
        self.right = self.wrong = None
        self.mistakes, self.estimates = [], []
        self.failed = False

    @initialize(
        day=events.FIRST_DAY.filter(lambda day: day.year > 2016),
        schedule=events.SCHEDULE,
        by_register=either(True, True, False),
        register=either(1000, 99_000),
        multiplier=either(1, 1, 3),
        net_metering=MAYBE,
        flags=fields(paperless=MAYBE, low_income=seldom(True), continuing=MAYBE),
        policy=fields(round_split_blocks=st.booleans()),
    )
    def open_both(
        self, day, schedule, by_register, register, multiplier, net_metering, flags, policy
    ):
        schedule = schedule_under(self.tariff, schedule)
        self.right, self.wrong = Story(policy, "right"), Story(policy, "wrong")
        self.day, self.schedule, self.by_register = day, schedule, by_register
        self.register, self.multiplier, self.daily_use = register, multiplier, 20
        self.has_bank = bool(net_metering) and self.tariff in (PO, IP, PW)
        self.exports = self.has_bank or (schedule in ("ratchet", "timed") and self.tariff != CG)
        # Days that relief must keep off, and the last day that it has covered.
        self.fixed_by_amount = self.relieved = date.min
        self.both(
            "account_opened",
            tariff=self.tariff,
            schedule=schedule,
            reading=register,
            dials=5,
            multiplier=multiplier,
            net_metering=self.has_bank,
            basic_load_kw=40,
            town="Bend" if self.tariff == CG else None,
            **flags,
        )

    def send(self, story, kind, **fields):
        self.failed = True
        with told_on_failure(self.right, self.wrong):
            turn = story.send(kind, self.day, **fields)
            assert turn, f"{story.sent[-1]} is refused: {story.refusal}"
            hold_to_the_laws(story)
        self.failed = False
        return turn

    def both(self, kind, **fields):
        return [self.send(story, kind, **fields) for story in (self.right, self.wrong)]

    def use(self, period):
        """The use a day changes only at an actual read, as a true-up spreads it by days."""
        while self.mistakes and self.mistakes[0].day < self.day + period - IN_TIME:
            self.correct_read(0, whole=True)
        self.day += period
        used = self.daily_use * period.days
        self.register = (self.register + used) % 100_000
        return used * self.multiplier

    @rule(
        period=MONTH,
        demand=DEMAND,
        exported=either(0, 400, 1700),
        mistakes=MISTAKES,
        then=DAILY_USE,
    )
    def read(self, period, demand, exported, mistakes, then, kind="read"):
        used = self.use(period)
        measure, value = ("reading", self.register) if self.by_register else ("usage", used)
        right = {measure: value, "demand_kw": demand}
        wrong = {measure: (value + mistakes["usage"]) % 100_000}
        wrong["demand_kw"] = mistakes["demand_kw"] or demand
        if self.exports:
            right["exported"], wrong["exported"] = exported, exported + mistakes["exported"]
        if self.schedule == "timed":
            right["demand_by_period"] = {"peak": 2}
            wrong["demand_by_period"] = {"peak": mistakes["peak"] or 2}
            if mistakes["share"] and not self.by_register:
                # First here, so that it is corrected last, once the usage is right.
                right = {"usage_by_period": split(used), **right}
                wrong["usage_by_period"] = split(wrong["usage"], mistakes["share"])
        turns = [
            self.send(story, kind, **(self.usual_split(story, read) | read))
            for story, read in ((self.right, right), (self.wrong, wrong))
        ]
        if amiss := {name: right[name] for name in right if right[name] != wrong[name]}:
            totals = [turn.charged(but=["late_payment_charge", "refund"]) for turn in turns]
            self.mistakes.append(Mistake(self.day, amiss, totals[0] - totals[1]))
        self.daily_use, self.estimates = then, []

    def usual_split(self, story, read):
        """The same shares always, of the usage that the account takes a read to show."""
        if self.schedule != "timed":
            return {}
        usage = read["usage"] if "usage" in read else _since_last_reading(story, read["reading"])
        return {"usage_by_period": split(usage)}

    @precondition(lambda self: self.by_register and len(self.estimates) < 2)
    @precondition(lambda self: self.right.events("read"))
    @rule(period=MONTH, guess=st.none() | events.USAGE)
    def miss_read(self, period, guess):
        used = self.use(period)
        if self.schedule in PLAIN_SCHEDULES and not self.exports:
            self.send(self.right, "read", reading=self.register)
        else:
            # A real read would set a peak and count exports, which no estimate is meant to do.
            self.send(self.right, "missed_read", usage=used)
        self.send(self.wrong, "missed_read", usage=guess)
        self.estimates.append((self.day, used))

    @precondition(lambda self: self.by_register and not self.estimates)
    @rule(multiplier=either(1, 3))
    def exchange_meter(self, multiplier):
        self.use(timedelta(10))
        self.both(
            "meter_exchanged", final_reading=self.register, new_reading=500, multiplier=multiplier
        )
        self.register, self.multiplier = 500, multiplier
        self.read(timedelta(20), 12, 0, NO_MISTAKE, 20)

    @precondition(lambda self: self.mistakes)
    @rule(which=either(0, 1, 2, 3), whole=st.booleans())
    def correct_read(self, which, whole):
        mistake = self.mistakes[which % len(self.mistakes)]
        names = list(mistake.right) if whole else list(mistake.right)[-1:]
        figures = {name: mistake.right.pop(name) for name in names}
        self.send(self.wrong, "read_corrected", bill_date=mistake.day, **figures)
        mistake.short_by = None
        self.mistakes = [each for each in self.mistakes if each.right]

    def discover(self, is_under, day, **bill):
        kind = "underbilling_discovered" if is_under else "overbilling_discovered"
        self.send(self.wrong, kind, bills=[{"date": day, **bill}])

    def plain_mistakes(self):
        """Those of usage alone, that reach no other bill and whose size is known."""
        if self.exports or any("demand_kw" in each.right for each in self.mistakes):
            return []
        untouched = [each for each in self.mistakes if each.short_by and each.day > self.relieved]
        return [each for each in untouched if list(each.right) == ["usage"]]

    @precondition(plain_mistakes)
    @rule(which=either(0, 1, 2), by_amount=st.booleans())
    def discover_wrong_usage(self, which, by_amount):
        mistake = self.plain_mistakes()[which % len(self.plain_mistakes())]
        bill = {"amount": abs(mistake.short_by)} if by_amount else mistake.right
        self.discover(mistake.short_by > 0, mistake.day, **bill)
        self.mistakes.remove(mistake)
        if by_amount:
            self.fixed_by_amount = max(self.fixed_by_amount, mistake.day)

    @precondition(lambda self: self.mistakes or self.estimates)
    @rule(which=either(0, 1, 2, 3), is_under=st.booleans())
    def correct_by_a_guessed_amount(self, which, is_under):
        """The right figure, when it comes, must take this into account."""
        days = [each.day for each in self.mistakes] + [day for day, _ in self.estimates]
        day = days[which % len(days)]
        self.discover(is_under, day, amount=Decimal("1.37"))
        for mistake in self.mistakes:
            mistake.short_by = None if mistake.day == day else mistake.short_by

    @precondition(lambda self: self.estimates)
    @rule(which=either(0, 1), off_by=either(0, 40))
    def correct_estimate(self, which, off_by):
        day, used = self.estimates[which % len(self.estimates)]
        self.send(self.wrong, "read_corrected", bill_date=day, usage=used + off_by)

    @rule(start=days(-2, -20, -45), length=days(20, 50), percent=either(100, 65))
    def request_relief(self, start, length, percent):
        """Not on a bill put right by amount: its tax on the relief could round another way."""
        start = max(self.day + start, self.fixed_by_amount)
        end = start + length
        self.both(
            "force_majeure_requested",
            start=start,
            end=end,
            cause="flood",
            curtailed_percent=percent,
        )
        self.relieved = max(self.relieved, end + timedelta(40))

    @rule(schedule=either(*PLAIN_SCHEDULES), paperless=st.booleans(), low_income=st.booleans())
    def change_account(self, schedule, paperless, low_income):
        """An old bill must be rated again as the account was then."""
        self.schedule = schedule if self.schedule in PLAIN_SCHEDULES else self.schedule
        self.both(
            "account_changed", schedule=self.schedule, paperless=paperless, low_income=low_income
        )

    @rule(amount=events.MONEY)
    def pay(self, amount):
        self.both("payment", amount=amount)

    @rule(amount=events.MONEY, agreement=st.booleans())
    def spread_the_payments(self, amount, agreement):
        if not agreement:
            self.both("budget_plan_requested", annual_usage=9000, amount=amount)
        elif min(balance_after(story.turns) for story in (self.right, self.wrong)) >= amount:
            self.both("time_payment_agreed", months=3, amount=amount)

    @invariant()
    def owe_the_same_once_all_is_known(self):
        if self.right and not self.mistakes and not self.estimates:
            self.failed = True
            with told_on_failure(self.right, self.wrong):
                twins_owe_the_same(self.right, self.wrong)
            self.failed = False

    def teardown(self):
        if self.right and not self.failed:
            kind = "service_ended" if len(self.right.turns) % 2 else "read"
            self.read(timedelta(25), 12, 0, NO_MISTAKE, 20, kind)
            while self.mistakes:
                self.correct_read(-1, whole=True)
            self.owe_the_same_once_all_is_known()
            if self.finished:
                self.finished(self.wrong)


def _since_last_reading(story, reading):
    """As the account's own events have it, corrections included."""
    usage, last, read_on, multiplier = 0, None, None, 1
    for event, _ in story.turns:
        if event["type"] == "meter_exchanged":
            usage += (event["final_reading"] - last) % 100_000 * multiplier
            last, multiplier, read_on = event["new_reading"], event["multiplier"], None
        elif "reading" in event and event.get("bill_date", read_on) == read_on:
            usage, last = 0, event["reading"]
            read_on = event.get("bill_date", event["date"])
            multiplier = event.get("multiplier", multiplier)
    return usage + (reading - last) % 100_000 * multiplier
