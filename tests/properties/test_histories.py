"""No history breaks a law, or ends in anything worse than a refusal."""

from collections import Counter

import pytest
from properties import events
from properties.histories import OREGON, History, HouseholdInArrears
from properties.running import run
from properties.twins import Twins
from support.accounts import CG, IP, PO, PW, RM, TARIFFS

from meterlaw.facts.events.catalogue import event_types

pytestmark = pytest.mark.slow

UNDER_SOME_TARIFF = {
    *("estimate_adjustment", "installment", "late arrival", "returned_payment_charge", "waiver"),
    *("underbilling_charge", "overbilling_credit", "refund", "rider", "tax", "demand_charge"),
    *("late_payment_reversal", "budget_plan_ended", "annual review", "force_majeure_credit"),
    *("transfer_notice", "ess_remittance", "net_credit", "payment_failed", "export_credit"),
}
UNDER_EACH = {
    PO: {"late_payment_charge", "budget_amount"},
    IP: {"late_payment_charge", "budget_amount"},
    CG: {"budget_amount"},
    PW: {"late_payment_charge", "budget_amount"},
    RM: {"late_payment_charge"},
}


def features(story):
    latest = story.turns[0].event["date"]
    for event, outcomes in story.turns:
        yield event["type"]
        if event["date"] < latest:
            yield "late arrival"
        latest = max(latest, event["date"])
        codes = {each.code for each in outcomes}
        yield from codes
        yield from (f"{each.result} {each.code}" for each in outcomes if each.result)
        if {"bill", "budget_amount"} <= codes:
            yield "annual review"
        if any(each.installment for each in outcomes):
            yield "installment"


@pytest.mark.proof
def test_histories_of_every_event_keep_the_laws():
    reached = {tariff: Counter() for tariff in TARIFFS}

    def note(story):
        counts = reached[story.fields()["tariff"]]
        counts.update(features(story))
        counts.update(sent=len(story.sent), accepted=len(story.turns))

    for tariff in TARIFFS:
        run(lambda tariff=tariff: History(tariff, note), histories=22, steps=22, share=0.11)
    # Histories that were mostly refused, or that stayed plain, would prove little.
    for tariff, counts in reached.items():
        assert UNDER_EACH[tariff] - set(counts) == set()
        assert counts["accepted"] > 0.8 * counts["sent"]
    in_all = sum(reached.values(), Counter())
    assert (UNDER_SOME_TARIFF | built_in_events()) - set(in_all) == set()
    print(f"{in_all['account_opened']} histories, {in_all['sent']} events")


def built_in_events():
    types = event_types().items()
    return {name for name, model in types if model.__module__.startswith("meterlaw.")}


def test_no_type_of_event_is_left_out():
    of_the_meter = {"account_opened", "read", "missed_read", "bill_issued", "service_ended"}
    assert of_the_meter.union(*events.TOPICS) == built_in_events()


@pytest.mark.parametrize("tariff", OREGON)
def test_a_household_in_arrears_is_disconnected_only_lawfully(tariff):
    answers = Counter()

    def note(story):
        answers.update(each.reason or each.result for each in story.outcomes("disconnection"))

    run(lambda: HouseholdInArrears(tariff, note), histories=12, steps=8, share=0.05)
    assert {"eligible", "notice_period", "day_not_allowed"} <= set(answers)
    print(dict(answers))


@pytest.mark.parametrize("tariff", TARIFFS)
def test_an_account_put_right_owes_what_its_twin_does(tariff):
    reached = Counter()
    run(
        lambda: Twins(tariff, lambda story: reached.update(features(story))),
        histories=15,
        steps=16,
        share=0.06,
    )
    assert {"estimate_adjustment", "underbilling_charge", "overbilling_credit"} <= set(reached)
    print(f"{reached['account_opened']} twins")
