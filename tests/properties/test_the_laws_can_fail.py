"""Each law holds of a true story, and fails once a fault is planted in it."""

import re
from datetime import date
from decimal import Decimal

import pytest
from hypothesis import Phase
from properties import twins
from properties.histories import History
from properties.laws import (
    LAWS,
    books,
    disconnection,
    hold_to_the_laws,
    late_charges,
    printed_bills,
    windows,
)
from properties.laws.twins import twins_owe_the_same
from properties.running import run
from properties.story import Story, Turn
from support.accounts import PO, PW

from meterlaw.engine import Engine
from meterlaw.facts.errors import RulesetError

BILLS = [("bill_issued", "01-02", {"amount": 100}), ("bill_issued", "02-03", {"amount": 100})]
PAID = [*BILLS, ("payment", "02-04", {"amount": 50})]
WAIVER = {"code": "late_payment_charge", "charge_date": date(2026, 2, 3)}
WAIVED = [*BILLS, ("charge_waived", "02-04", WAIVER)]
OLD_BILLS = [{"date": date(2023, 6, 1), "amount": 9}, {"date": date(2025, 12, 1), "amount": 30}]
CORRECTED = [("underbilling_discovered", "02-04", {"bills": OLD_BILLS})]


def notice(day, days):
    fields = {"days": days, "served": "person", "due_date": date(2026, 2, 20)}
    return ("disconnect_notice_issued", day, fields)


ASKED = ("disconnection_requested", "02-24", {})
NOTICED = [*BILLS, notice("02-04", 20), notice("02-17", 5)]
PAID_UP = [*NOTICED, ("payment", "02-23", {"amount": 202}), ASKED]
CUT_OFF = [*NOTICED, ASKED]


def on(day):
    return date.fromisoformat(f"2026-{day}")


def told(steps):
    story = Story()
    story.send("account_opened", date(2025, 12, 1), tariff=PO, schedule="flat")
    for kind, day, fields in steps:
        assert story.send(kind, on(day), **fields), story.refusal
    return story


def forge(story, code, **changes):
    event, outcomes = story.turns[-1]
    assert story.turns[-1].coded(code)
    forged = [each.model_copy(update=changes) if each.code == code else each for each in outcomes]
    story.turns[-1] = Turn(event, forged)


FORGERIES = [
    (books.balance_is_charges_less_payments, BILLS, "late_payment_charge", {"amount": 3}),
    (books.balance_is_charges_less_payments, PAID, "payment_applied", {"balance": 202}),
    (books.outcomes_alone_give_the_balance, PAID, "payment_applied", {"amount": 49}),
    (books.parts_add_up, BILLS, "bill", {"new_charges": 100}),
    (books.parts_add_up, PAID, "payment_applied", {"current": 1}),
    (books.plain_bill_asks_for_its_balance, BILLS, "bill", {"amount_due": 102}),
    (books.outcomes_are_well_formed, BILLS, "bill", {"balance": Decimal("202.001")}),
    (printed_bills.printed_figures_add_up, BILLS, "bill", {"amount_due": 201}),
    (late_charges.late_charge_is_on_what_is_owed, BILLS, "late_payment_charge", {"base": 101}),
    (late_charges.late_charge_is_on_what_is_owed, BILLS, "late_payment_charge", {"amount": 3}),
    (late_charges.nothing_is_taken_back_twice, WAIVED, "waiver", {"amount": -4}),
    (windows.correction_keeps_to_its_window, CORRECTED, "underbilling", {"excluded": 0}),
    (windows.correction_keeps_to_its_window, CORRECTED, "underbilling_charge", {"amount": 39}),
    (disconnection.disconnection_needs_arrears, PAID_UP, "disconnection", {"result": "eligible"}),
    (disconnection.disconnection_needs_notices, CUT_OFF, "disconnection", {"date": on("02-23")}),
    (
        disconnection.disconnection_is_on_a_lawful_day,
        CUT_OFF,
        "disconnection",
        {"date": on("02-27")},
    ),
]


@pytest.mark.parametrize(("law", "steps", "code", "changes"), FORGERIES)
def test_a_forged_outcome_breaks_its_law(law, steps, code, changes):
    story = told(steps)
    law(story)
    forge(story, code, **changes)
    with pytest.raises(AssertionError):
        law(story)


def test_every_law_has_a_forgery():
    assert {law for law, *_ in FORGERIES} == set(LAWS)


def weather(kind, start, end):
    return ("severe_weather", "02-18", {"kind": kind, "start": on(start), "end": on(end)})


@pytest.mark.parametrize(
    ("steps", "reason"),
    [
        (PAID_UP, "nothing_past_due"),
        ([*BILLS, notice("02-04", 20), ASKED], "no_notice"),
        ([*BILLS, notice("02-05", 20), notice("02-17", 5), ASKED], "notice_period"),
        ([*BILLS, notice("02-04", 20), notice("02-18", 5), ASKED], "notice_period"),
        ([*NOTICED, ("dispute_opened", "02-18", {}), ASKED], "dispute_open"),
        ([*NOTICED, weather("air", "02-19", "02-22"), ASKED], "severe_weather"),
        ([*NOTICED, weather("cold", "02-25", "02-26"), ASKED], "severe_weather"),
        ([*NOTICED, ("disconnection_requested", "06-18", {})], "day_not_allowed"),
        ([*NOTICED, ("disconnection_requested", "05-25", {})], "day_not_allowed"),
    ],
)
def test_each_refusal_of_a_disconnection_is_one_that_the_laws_demand(steps, reason):
    story = told(steps)
    assert story.outcomes("disconnection")[-1].reason == reason
    forge(story, "disconnection", result="eligible", earliest=None)
    with pytest.raises(AssertionError):
        hold_to_the_laws(story)


def test_a_late_charge_that_the_twin_never_had_is_found():
    right, wrong = told(BILLS), told(BILLS)
    twins_owe_the_same(right, wrong)
    forge(wrong, "late_payment_charge", amount=3)
    with pytest.raises(AssertionError):
        twins_owe_the_same(right, wrong)


def plant(monkeypatch, fault):
    apply = Engine.apply
    monkeypatch.setattr(Engine, "apply", lambda engine, event: apply(engine, fault(event)))


@pytest.mark.slow
def test_twins_differ_where_a_bill_does_not_stand_at_its_correction(monkeypatch):
    def as_a_loose_charge(event):
        if event["type"] != "underbilling_discovered" or "amount" not in event["bills"][0]:
            return event
        loose = {"type": "charge_posted", "amount": event["bills"][0]["amount"], "description": "x"}
        return {name: event[name] for name in ("id", "account", "date")} | loose

    plant(monkeypatch, as_a_loose_charge)
    monkeypatch.setattr(twins, "hold_to_the_laws", lambda story: None)
    with pytest.raises(AssertionError) as failure:
        run(lambda: twins.Twins(PW), histories=50, steps=16, phases=[Phase.generate])
    assert failure.traceback[-1].name == "twins_owe_the_same"


@pytest.mark.slow
def test_a_crash_is_cut_down_to_a_story_that_runs_as_a_scenario(monkeypatch, cli, tmp_path):
    def crash(event):
        if event["type"] == "missed_read":
            raise RulesetError("planted")
        return event

    # Hypothesis's own shrinking would add seconds, and leave as much to be cut.
    with monkeypatch.context() as planted, pytest.raises(RulesetError) as failure:
        plant(planted, crash)
        run(lambda: History(PW), histories=50, steps=6, phases=[Phase.generate])
    (story,) = (note for note in failure.value.__notes__ if note.startswith("name:"))
    assert re.findall(r"type: (\w+)", story) == ["account_opened", "missed_read"]
    (tmp_path / "found.yaml").write_text(f"{story}\nexpect: [{{code: estimated_bill}}]")
    assert cli("test", tmp_path / "found.yaml").status == 0
