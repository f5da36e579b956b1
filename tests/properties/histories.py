"""A machine that lives through anything that can happen to an account, and holds it to the laws."""

from datetime import timedelta

from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, precondition, rule
from properties import events
from properties.customer import UNDOINGS, Customer
from properties.events import VISIT, days, either, event_of
from properties.laws import hold_to_the_laws
from properties.story import Story, told_on_failure
from support.accounts import CG, IP, PO

WAIT = days(0, 1, 2, 3, 6, 10, 16)
MONTH = days(30, 30, 31, 28, 21, 10, 45)
WHICH = either(0, 0, 1, 2, 5)
# An event may arrive after others that are dated later.
LATENESS = either(*[0] * 12, 4, 25)
OREGON = (PO, IP, CG)
BOTH_NOTICES = {
    "notices": st.tuples(events.NOTICE, events.NOTICE),
    "between": days(14, 16, 3),
    "obstacle": st.none() | event_of(events.COLLECTING),
}


def some_of(*topics):
    event = st.one_of([event_of(topic) for topic in topics])
    return st.lists(st.tuples(WAIT, event, WHICH, LATENESS), min_size=1, max_size=5)


class History(RuleBasedStateMachine):
    def __init__(self, tariff, finished=None):
        """`finished` is given each story at its end."""
        super().__init__()
        self.tariff, self.finished = tariff, finished
        self.story = self.customer = None

    @initialize(
        day=events.FIRST_DAY,
        policy=events.POLICY,
        opening=events.OPENING,
        meters=either(*[(None,)] * 8, ("house", "barn")),
        past=st.lists(event_of(events.TAKING_OVER), max_size=3),
    )
    def open_account(self, day, policy, opening, meters, past):
        self.story = Story(policy)
        with told_on_failure(self.story):
            self.customer = Customer(self.story, self.tariff, day, opening, meters)
        for kind, fields in past:
            self.send(kind, fields)

    def lawfully(self, act, *arguments, **options):
        with told_on_failure(self.story):
            if turn := act(*arguments, **options):
                hold_to_the_laws(self.story)
            return turn

    def send(self, kind, fields, wait=timedelta(0), which=0, days_ago=0):
        self.customer.day += wait
        return self.lawfully(self.customer.send, kind, fields, which, days_ago)

    def bill(self, wait, visit, *, final=False):
        self.customer.day += wait
        if visit["supplier"]:
            self.send("ess_charges_received", {"amount": visit["supplier"]})
        if self.customer.ended:
            return self.send("bill_issued", {"amount": 0})
        for meter in self.customer.registers:
            turn = self.lawfully(self.customer.visit, meter, visit, final=final)
        return turn

    def pay_last_bill(self, wait, days_ago=0):
        bills = self.story.outcomes("bill")
        amount = (bills and bills[-1].amount_due) or 50
        return self.send("payment", {"amount": amount}, wait, days_ago=days_ago)

    @rule(months=st.lists(st.tuples(MONTH, VISIT), min_size=1, max_size=3))
    def leave_bills_unpaid(self, months):
        for wait, visit in months:
            self.bill(wait, visit)

    @precondition(lambda self: not self.customer.ended)
    @rule(visit=VISIT, months=either(1, 1, 2, 4))
    def pay_bills_on_time(self, visit, months):
        for _ in range(months):
            self.bill(timedelta(20), visit)
            self.pay_last_bill(timedelta(10))

    @precondition(lambda self: len(self.story.turns) < 40)
    @rule(visit=VISIT, terms=events.PLANNING["budget_plan_requested"], ahead=either(1, 25, 300))
    def keep_a_plan_to_its_review(self, visit, terms, ahead):
        self.pay_last_bill(timedelta(0))
        granted = self.send("budget_plan_requested", terms)
        if granted and granted.coded("budget_amount"):
            self.send("payment", {"amount": ahead})
            self.pay_bills_on_time(visit, 12)

    @rule(visit=VISIT, days_ago=either(1, 20, 45))
    def find_a_payment_after_the_bill(self, visit, days_ago):
        self.bill(timedelta(30), visit)
        self.pay_last_bill(timedelta(0), days_ago)

    @precondition(lambda self: len(self.story.turns) > 45 and not self.customer.ended)
    @rule(wait=WAIT, visit=VISIT, really=events.MAYBE)
    def end_service(self, wait, visit, really):
        self.bill(wait + timedelta(1), visit, final=bool(really))

    def live(self, happenings, visit):
        for wait, event, which, days_ago in happenings:
            self.send(*event, wait, which, days_ago)
        if visit:
            self.bill(timedelta(12), visit)

    @rule(happenings=some_of(*events.TOPICS[1:]), visit=VISIT)
    def live_a_month(self, happenings, visit):
        self.live(happenings, visit)

    @rule(happenings=some_of(events.PAYING, events.CLERICAL), visit=st.none() | VISIT)
    def move_money(self, happenings, visit):
        self.live(happenings, visit)

    @precondition(lambda self: self.story.outcomes("bill"))
    @rule(happenings=some_of(events.CORRECTING, events.CORRECTING, events.METERING), visit=VISIT)
    def correct(self, happenings, visit):
        self.live(happenings, visit)

    @rule(happenings=some_of(events.PLANNING, events.PLANNING, events.PAYING), visit=VISIT)
    def plan(self, happenings, visit):
        self.live(happenings, visit)

    @rule(happenings=some_of(events.COLLECTING), visit=st.none() | VISIT)
    def collect(self, happenings, visit):
        self.live(happenings, visit)

    @precondition(lambda self: self.story.events("payment"))
    @rule(wait=WAIT, undoing=either(*UNDOINGS), visit=st.none() | VISIT)
    def undo_a_payment_by_mistake(self, wait, undoing, visit):
        self.send(undoing, {}, wait)
        if visit:
            self.bill(timedelta(30), visit)
        self.send("payment_reinstated", {}, wait)

    @precondition(lambda self: self.tariff in OREGON and self.customer.day.year > 2022)
    @rule(**BOTH_NOTICES)
    def give_both_notices(self, notices, between, obstacle):
        """Then ask on each day from before their periods end until after."""
        self.send("bill_issued", {"amount": 300}, timedelta(30))
        self.send("dispute_closed", {})
        overdue = timedelta(self.story.policy.get("due_days", 15) + 1)
        self.send("disconnect_notice_issued", {**notices[0], "days": 20}, overdue)
        self.send("disconnect_notice_issued", {**notices[1], "days": 5}, between)
        self.customer.day += timedelta(4)
        self.ask_day_after_day(obstacle, 6)

    @precondition(
        lambda self: self.tariff in OREGON and self.story.events("disconnect_notice_issued")
    )
    @rule(obstacle=st.none() | event_of(events.COLLECTING), times=either(1, 3, 5))
    def ask_day_after_day(self, obstacle, times):
        if obstacle:
            self.send(*obstacle)
        for _ in range(times):
            self.send("disconnection_requested", {}, timedelta(1))

    @precondition(lambda self: self.tariff == PO and self.story.outcomes("bill"))
    @rule(notice=events.NOTICE, wait=WAIT)
    def answer_a_notice_with_a_bad_check(self, notice, wait):
        self.send("disconnect_notice_issued", {**notice, "days": 5}, timedelta(16))
        self.pay_last_bill(timedelta(1))
        self.send("payment_returned", {}, timedelta(2))
        self.send("tick", {}, wait)

    def teardown(self):
        if self.story and self.finished:
            self.finished(self.story)


class HouseholdInArrears(History):
    """It starts with both notices, as few other histories come near a lawful disconnection."""

    @initialize(
        day=events.FIRST_DAY.filter(lambda day: day.year > 2022),
        policy=events.POLICY,
        **BOTH_NOTICES,
    )
    def open_account(self, day, policy, **notices):
        super().open_account(day, policy, {"schedule": "flat", "reading": 9000}, (None,), [])
        self.give_both_notices(**notices)
