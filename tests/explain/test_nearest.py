"""`--why-not` picks the event that came nearest, and says what was needed and what was so."""

import pytest
from support.stories import EVENTS, as_json, bill, event, opened, payment, story

from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.explain.needs import entry_for, phrasebook
from meterlaw.engine.inference.registry import tariff_ids

NOTICES = (
    *(opened(), bill("02-01", "feb", 200)),
    event("disconnect_notice_issued", "02-25", "first", days=20, due_date="2025-03-14"),
    event("disconnect_notice_issued", "03-05", "last", due_date="2025-03-12"),
)


def why_not(cli, path, code, *arguments):
    ran = cli("explain", path, "--why-not", code, *arguments)
    assert ran.status == 0, ran.stderr
    return ran.stdout


def first_miss(cli, path, code, *arguments):
    return as_json(cli, "explain", path, "--why-not", code, *arguments)["misses"][0]


@pytest.mark.parametrize(
    ("code", "said"),
    [
        ("demand_charge", "It needs a schedule with a demand price, but schedule 4 has none."),
        ("paperless_credit", "It needs a paperless account, but this one is not."),
        ("late_payment_charge", "It needs something unpaid from an earlier bill, but nothing was."),
        ("tax", "It needs a rider or a tax in the prices, but none was in force for the period."),
    ],
)
def test_the_first_reason_is_a_sentence_of_what_was_needed_and_what_was_so(
    cli, tmp_path, code, said
):
    path = story(tmp_path, opened(), event("read", "02-01", "feb", usage=500))
    reasons = [line for line in why_not(cli, path, code).splitlines() if line.startswith("  - ")]
    assert reasons[0].startswith(f"  - {said}")


def test_of_requests_that_failed_alike_the_one_nearest_its_limit_is_shown(cli, tmp_path):
    span = {"start": "2025-01-05", "end": "2025-01-30", "cause": "flood"}
    asked = [
        event("force_majeure_requested", f"02-0{day}", f"cut-{cut}", curtailed_percent=cut, **span)
        for day, cut in enumerate((10, 48, 30), 1)
    ]
    miss = first_miss(cli, story(tmp_path, opened(), *asked), "force_majeure")
    assert (miss["event"], miss["alike"]) == ("cut-48", 2)


def test_the_request_that_failed_fewest_conditions_comes_first(cli, tmp_path):
    asked = [event("disconnection_requested", day, day) for day in ("03-08", "03-17")]
    early = event("disconnection_requested", "02-21", "early")
    assert first_miss(cli, story(tmp_path, *NOTICES, early, *asked), "disconnection")["event"] == (
        "03-17"
    )


def test_a_disconnection_that_nobody_asked_for_is_judged_on_the_last_day(cli, tmp_path):
    text = why_not(cli, story(tmp_path, *NOTICES), "disconnection")
    assert "2025-03-05  No request was made." in text
    assert "Disconnection: ineligible (notice period), earliest 2025-03-18." in text
    assert "was opened" not in text


def test_a_disconnection_can_be_asked_about_on_a_day_with_no_event(cli, tmp_path):
    path = story(tmp_path, *NOTICES, payment("04-01", "paid", 200))
    assert "is a Friday" in why_not(cli, path, "disconnection", "--date", "2025-03-21")
    assert "would have been granted" in why_not(cli, path, "disconnection", "--date", "2025-03-20")
    assert "Nothing is past due" in why_not(cli, path, "disconnection", "--date", "2025-04-02")
    assert cli("explain", path, "--why-not", "disconnection", "--date", "2024-03-20").status == 2


def test_after_a_failed_payment_the_answer_is_the_time_to_make_it_good(cli, tmp_path):
    returned = event("payment_returned", "03-13", "back", payment="check")
    path = story(
        tmp_path, *NOTICES, payment("03-10", "check", 200), returned, event("tick", "03-14", "t")
    )
    assert "but it ran through March 14, 2025." in why_not(cli, path, "disconnection")


def test_where_no_event_could_give_it_the_answer_names_those_that_can(cli, tmp_path):
    text = why_not(cli, story(tmp_path, *NOTICES), "waiver")
    assert "It needs an event of type charge_waived or payment_reinstated, but there was" in text


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        *(("late_charge", "late_payment_charge"), ("Late fee", "late_payment_charge")),
        *(("shut-off", "disconnection"), ("nsf_fee", "returned_payment_charge")),
        ("disconection", "disconnection"),
    ],
)
def test_a_near_name_suggests_the_code(cli, typed, meant):
    assert f"Did you mean '{meant}'?" in cli("explain", EVENTS, "--why-not", typed).stderr


def test_a_near_name_is_suggested_for_an_outcome_too(cli):
    assert "Did you mean 'late_payment_charge'?" in cli("explain", EVENTS, "late_charge").stderr


def test_every_condition_of_the_five_tariffs_has_its_words_and_no_words_are_idle():
    patterns = [
        pattern
        for tariff in tariff_ids()
        for rule in glossary(tariff).rules.values()
        if rule.body.__module__.startswith("meterlaw.") and not rule.refuses
        for pattern in rule.when
    ]
    unworded = {
        f"{pattern.type.__name__}.{each.field}"
        for pattern in patterns
        for each in pattern.conditions
        if each.field not in (*getattr(pattern.type, "joins_on", ()), "kind")
        and not entry_for(pattern.type, each.field)
    }
    assert not unworded, "Give these their words in engine/explain/needs.yaml."
    types = [kind for tariff in tariff_ids() for kind in glossary(tariff).types.values()]
    assert phrasebook().keys() <= {base.__name__ for kind in types for base in kind.__mro__}
