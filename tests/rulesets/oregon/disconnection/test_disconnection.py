"""What a host and an auditor see of a disconnection, beyond its outcome."""

from datetime import date

import pytest
from support.accounts import BOOK, CG, IP, PO, Account, only
from support.stories import bill, event, opened, story

from meterlaw.engine import Engine

STORY = [
    ("bill_issued", "02-03", {"amount": 200}),
    ("disconnect_notice_issued", "02-24", {"days": 20, "due_date": "2025-03-10"}),
    ("disconnect_notice_issued", "03-03", {"due_date": "2025-03-10"}),
]


def too_early(tariff=PO):
    account = Account(tariff)
    for kind, day, fields in STORY:
        account.send(kind, day, **fields)
    assert account.engine.next_tick() is None
    account.send("disconnection_requested", "03-12")
    return account


@pytest.mark.parametrize("tariff", [PO, IP, CG])
def test_the_next_tick_is_the_earliest_day_until_that_day_is_judged(tariff):
    account = too_early(tariff)
    assert account.engine.next_tick() == date(2025, 3, 17)
    assert only(account.send("tick", "03-17"), "disconnection").result == "eligible"
    assert account.engine.next_tick() is None


@pytest.mark.parametrize(
    ("kind", "fields", "next_tick"),
    [
        ("payment", {"amount": "199.99"}, date(2025, 3, 17)),
        ("payment", {"amount": "200.00"}, None),
        ("time_payment_agreed", {"months": 4}, None),
    ],
)
def test_no_tick_is_needed_once_nothing_is_past_due(kind, fields, next_tick):
    account = too_early()
    account.send(kind, "03-13", **fields)
    assert account.engine.next_tick() == next_tick


def test_notices_disputes_and_moratoria_survive_an_export():
    account = too_early()
    account.send("severe_weather", "03-13", kind="air", start="2025-03-17", end="2025-03-17")
    account.send("dispute_opened", "03-13")
    engine = Engine(BOOK)
    engine.load_state(account.engine.export_state())
    engine.apply({"type": "dispute_closed", "date": "2025-03-14"})
    (decision,) = engine.apply({"type": "tick", "date": engine.next_tick()}).outcomes
    assert (decision.reason, decision.earliest) == ("severe_weather", date(2025, 3, 18))


def test_explain_shows_every_condition_though_the_first_decides(cli, tmp_path):
    path = story(
        tmp_path,
        opened(medical_certificate=True),
        bill("02-03", "february", 200),
        event("disconnect_notice_issued", "03-03", "notice", due_date="2025-03-05"),
        event("severe_weather", "03-05", "cold", kind="cold", start="2025-03-06", end="2025-03-08"),
        event("dispute_opened", "03-06", "dispute"),
        event("disconnection_requested", "03-07", "asked"),
    )
    shown = " ".join(cli("explain", path, "a:asked:disconnection").stdout.split())
    for verdict, subsection, found in [
        ("Met: no agreement is being kept", "0415(1) and (6)", "No time-payment agreement"),
        ("Met: something is past due", "0305(3)", "$200.00 is past due"),
        ("Not met: no dispute is open", "0015(7)", "A dispute has been open since March 6, 2025"),
        ("Not met: a 20-day notice was served and its time has run", "0405(3) to (5)", "There is"),
        ("and its time has run", "0405(4), (6) and (8)", "The five-day notice of March 3, 2025"),
        ("Not met: no severe-weather moratorium holds", "0407(1) and (3)", "A moratorium for"),
        ("a holiday or the day before one", "0320", "March 7, 2025 is a Friday"),
        ("Not met: no medical certificate is on file", "0410(1)", "The account has a"),
    ]:
        assert f"{verdict} [OAR 860-021-{subsection}]. {found}" in shown
    assert "allows a disconnection from March 11, 2025" in shown
    assert "from March 6, 2025 through March 8, 2025" in shown
