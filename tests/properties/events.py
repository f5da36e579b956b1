"""Strategies for events' fields. A `timedelta` stands for the date so far from the event's own."""

from datetime import date, timedelta
from decimal import Decimal
from typing import get_args

from hypothesis import strategies as st

from meterlaw.facts.events import ErrorCause, ForceMajeureCause, MissedReadReason, PaymentMethod


def either(*choices):
    """Repeat a choice to make it likelier. A failure shrinks toward the first."""
    return st.sampled_from(choices)


def seldom(*choices):
    return either(*[None] * 4 * len(choices), *choices)


def days(*counts):
    return either(*map(timedelta, counts))


def fields(**strategies):
    return st.fixed_dictionaries(strategies)


MAYBE = either(None, True)
SUMS = tuple(map(Decimal, ("100", "0.01", "20", "37.37", "61.05", "199.99", "200", "412.83")))
MONEY = either(*SUMS)
SIGNED_MONEY = either(*SUMS, Decimal(-30), Decimal("-250.75"))
USAGE = either(500, 0, 1, 180, 733, 999, 1250, 2600)
ANNUAL_USAGE = either(6000, None, 100, 14_406)
DEMAND = either(12, 3, 28, 45, Decimal("60.5"))
SCHEDULE = either("flat", "4", "seasonal", "demand", "ratchet", "timed")
FLAGS = (
    *("low_income", "paperless", "medical_certificate", "state_agency_claim", "net_metering"),
    *("small_commercial", "net_credit_to_customer", "temperature_corrected", "pressure_corrected"),
)
# Before the price changes, the new moratoria, a leap day, and the days on which two rules began.
FIRST_DAY = st.builds(
    lambda day, later: day + later,
    either(
        *map(
            date.fromisoformat,
            ["2024-11-30", "2025-09-15"] * 3 + ["2013-05-31", "2016-05-01", "2024-01-01"],
        )
    ),
    days(*range(46)),
)
POLICY = fields(
    due_days=seldom(35),
    residential_late_basis=either(None, None, "balance_200", "two_months"),
    budget_plan_commercial=MAYBE,
    estimate=seldom("minimum"),
    round_split_blocks=seldom(True),
).map(lambda policy: {name: value for name, value in policy.items() if value})
OPENING = fields(
    schedule=st.one_of(SCHEDULE, SCHEDULE | st.just("signal")),
    continuing=MAYBE,
    reading=either(*[9000] * 9, None),
    dials=either(None, 4),
    multiplier=seldom(Decimal("1.5")),
    basic_load_kw=either(40, None),
    third_party=seldom("Next of kin"),
    direct_access=MAYBE,
    billing_option=either(None, None, "ess", "separate"),
    **{"class": seldom("commercial", "government")},
    **{flag: seldom(True) for flag in FLAGS},
)
VISIT = fields(
    type=either(*["read"] * 5, "missed_read", "missed_read", "bill_issued"),
    used=USAGE,
    measure=either(*["reading"] * 9, "usage", "usage", "therms", "stray"),
    demand_kw=st.none() | DEMAND,
    exported=either(0, 300, 2000),
    reason=either(*get_args(MissedReadReason)),
    estimate=st.none() | USAGE,
    amount=SIGNED_MONEY,
    supplier=st.none() | SIGNED_MONEY,
    special=seldom(True),
    charge_agreed=MAYBE,
)

# Most fall within two days of a limit.
_AGES = days(*(-(age + off) for age in (2, 182, 365, 547, 730, 1096, 2191) for off in range(-2, 3)))
_DISCOVERY = fields(
    # With no ages, it names a bill on record.
    ages=st.lists(_AGES, max_size=4, unique=True),
    by=either("usage", "amount", "schedule"),
    amount=MONEY,
    usage=USAGE,
    cause=either(*["billing_error", "meter_error"] * 2, *get_args(ErrorCause)),
    start_known=seldom(False),
    should_have_known=MAYBE,
    good_faith=seldom(True),
    meter_error_percent=seldom(3, -1),
    extension_reason=seldom("a change of load"),
    refund=MAYBE,
)
NOTICE = fields(days=either(20, 5), due_date=days(5, 0, 7, 21), served=either("mail", "person"))

TAKING_OVER = {
    "balance_brought_forward": fields(
        amount=SIGNED_MONEY, bill_date=days(0, -10, -70), due_date=st.none() | days(0, 25)
    ),
    "past_bill": st.builds(
        lambda age, rest: {"bill_date": age, "period_start": age - timedelta(30), **rest},
        days(0, -30, -60, -330),
        fields(amount=MONEY, usage=USAGE, demand_kw=DEMAND, estimated=seldom(True)),
    ),
    "budget_plan_continued": fields(
        amount=MONEY, plan_balance=st.none() | SIGNED_MONEY, bills=either(0, 10, 11)
    ),
}
METERING = {
    "account_changed": st.one_of(
        fields(schedule=SCHEDULE),
        st.dictionaries(either(*FLAGS, "direct_access"), st.booleans(), min_size=1, max_size=1),
        fields(billing_option=either("company", "separate", "ess")),
    ),
    "meter_exchanged": fields(used=USAGE, multiplier=seldom(10), dials=seldom(5)),
    "demand_determined": fields(kw=DEMAND) | fields(horsepower=either(5, 4, 250)),
}
PAYING = {
    "payment": fields(
        amount=MONEY,
        method=either(*get_args(PaymentMethod)),
        station_date=seldom(timedelta(-9)),
        informed=st.just(True),
        verified=st.just(True),
    ),
    "payment_returned": fields(),
    "payment_reversed": fields(),
    "payment_reinstated": fields(),
}
CLERICAL = {
    "charge_posted": fields(amount=SIGNED_MONEY, description=either("Meter test", "A\nB $1.00")),
    "charge_waived": fields(amount=seldom(Decimal("0.01"), Decimal(5))),
    "refund_requested": fields(amount=st.none() | MONEY),
    "aid_applied": fields(),
    "ess_charges_received": fields(amount=SIGNED_MONEY),
    "prior_balance_found": fields(
        amount=MONEY,
        address=st.just("1 Example St"),
        period_start=days(-900),
        period_end=days(-800),
        state=seldom("WA"),
    ),
}
CORRECTING = {
    "underbilling_discovered": _DISCOVERY,
    "overbilling_discovered": _DISCOVERY,
    "read_corrected": fields(
        figure=either("reading", "usage", "demand_kw", "exported"),
        off_by=either(-100, 1, 150, -600),
        demand_kw=DEMAND,
        refund=seldom(True),
    ),
    "force_majeure_requested": st.builds(
        lambda start, length, rest: {"start": start, "end": start + length, **rest},
        days(-2, -20, -45),
        days(20, 10, 50),
        fields(
            cause=either("flood", "other", "strike", *get_args(ForceMajeureCause)),
            curtailed_percent=seldom(65),
        ),
    ),
}
PLANNING = {
    "budget_plan_requested": fields(annual_usage=ANNUAL_USAGE, amount=MONEY),
    "budget_plan_revised": fields(annual_usage=ANNUAL_USAGE, amount=MONEY),
    "budget_settlement_requested": fields(),
    "budget_plan_cancelled": fields(by=seldom("company"), refund=MAYBE),
    "time_payment_agreed": st.one_of(
        fields(months=either(3, 1, 2, 9), amount=seldom(*SUMS)),
        fields(plan=either("arrearage", "levelized"), annual_usage=ANNUAL_USAGE),
    ),
}
COLLECTING = {
    "tick": fields(),
    "disconnect_notice_issued": NOTICE,
    "disconnection_requested": fields(),
    "dispute_opened": fields(),
    "dispute_closed": fields(),
    "severe_weather": st.builds(
        lambda kind, start, length: {"kind": kind, "start": start, "end": start + length},
        either("air", "heat", "cold"),
        days(0, -3, 1, 2, 8),
        days(0, 4, 25),
    ),
    "review_answered": fields(result=either("eligible", "eligible", "ineligible")),
}
TOPICS = (TAKING_OVER, METERING, PAYING, CLERICAL, CORRECTING, PLANNING, COLLECTING)


def event_of(topic):
    return st.one_of([st.tuples(st.just(kind), given) for kind, given in topic.items()])
