"""A utility may reword its letters, but not drop what they must say."""

import json
from pathlib import Path

import pytest
from support import histories

from meterlaw.engine import Engine, InputError
from meterlaw.engine.formats.letters import installed_letters, load_letters
from meterlaw.engine.inference.letters.templates import problems_in

THANKS = "Thanks\n\nWe have {{ amount|dollars }} from {{ account }}; you owe {{ balance|dollars }}."
EVENTS = [histories.opened(), histories.read(), histories.payment(amount="50.00")]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("events.jsonl").write_text("".join(f"{json.dumps(each)}\n" for each in EVENTS))
    Path("ours").mkdir()
    Path("ours/payment_applied.jinja").write_text(THANKS)
    return Path("ours")


def refused(folder, source, name="payment_applied.jinja"):
    (folder / name).write_text(source)
    with pytest.raises(InputError) as raised:
        load_letters(folder)
    return str(raised.value)


@pytest.mark.parametrize("name", installed_letters())
def test_each_original_passes_its_own_check_and_an_empty_one_does_not(name):
    letter = installed_letters()[name]
    assert problems_in(letter, letter.source, name) == []
    assert [each.field for each in problems_in(letter, "Hello", name)] == list(letter.required)


def test_a_rewording_changes_the_text_alone(folder):
    plain, ours = Engine(histories.PRICES), Engine(histories.PRICES, letters=folder)
    for event in EVENTS:
        before, after = plain.apply(event).outcomes, ours.apply(event).outcomes
    assert after[0].text.endswith("Account A: Thanks\n\nWe have $50.00 from A; you owe $9.50.")
    assert after[0].model_copy(update={"text": before[0].text}) == before[0]


def test_a_run_a_stream_and_a_store_take_it_and_the_store_verifies(cli, folder):
    options = ("--prices", histories.PRICES, "--letters", folder, "--format", "jsonl")
    ran = cli("run", "events.jsonl", *options, "--store", "s.db")
    assert "you owe $9.50." in ran.stdout
    assert cli("run", "-", *options, stdin=Path("events.jsonl").read_text()).stdout == ran.stdout
    assert cli("verify", "--store", "s.db").status == 0


def test_the_copied_originals_reword_nothing(cli, tmp_path):
    assert "payment_applied.jinja\n  must say: amount, balance" in cli("letters", tmp_path).stdout
    assert load_letters(tmp_path) == {}


@pytest.mark.parametrize(
    "amount",
    [
        "",
        "{# {{ amount }} #}",
        "{% if false %}{{ amount }}{% endif %}",
        "{% if past_due %}{{ amount }}{% endif %}",
        "{{ amount if past_due else '' }}",
        "{% if amount %}something{% endif %}",
        "{% set hidden = amount %}",
        "{% for _ in [] %}{{ amount }}{% endfor %}",
    ],
)
def test_required_content_cannot_be_dropped_or_hidden(folder, amount):
    message = refused(folder, "{{ balance }}" + amount)
    assert message.startswith("ours/payment_applied.jinja: amount: the letter must say this")


def test_it_may_be_said_differently_in_each_branch(folder):
    source = "{{ balance }}{% if past_due %}{{ amount }}!{% else %}{{ amount }}.{% endif %}"
    (folder / "payment_applied.jinja").write_text(source, encoding="utf-8-sig")
    assert load_letters(folder) == {"payment_applied": source}


@pytest.mark.parametrize(
    ("added", "said"),
    [
        ("\n{{ amont }}", ".jinja:4: amont: the letter payment_applied has no such name. Did you"),
        (" \\\n{{ amount|dolars }}", ".jinja:4: No filter named 'dolars'"),
        ("\n{% if %}", ".jinja:4: Expected an expression"),
        ("\n{% include 'other' %}", ".jinja:4: a letter is one file"),
    ],
)
def test_a_slip_is_refused_with_its_line(folder, added, said):
    assert said in refused(folder, THANKS + added)


def test_no_template_is_passed_over_in_silence(folder):
    assert "Did you mean 'bill'?" in refused(folder, "", "bil.jinja")
    assert "Name it bill.jinja." in refused(folder, "", "bill.txt")
    with pytest.raises(InputError, match="no such folder"):
        load_letters("theirs")


def test_a_template_that_fails_refuses_the_event_and_reaches_nothing_of_python(folder):
    (folder / "payment_applied.jinja").write_text(THANKS + "{{ amount.__class__.__name__ }}")
    engine = Engine(histories.PRICES, letters=folder)
    engine.apply(EVENTS[0])
    before = engine.export_state()
    with pytest.raises(InputError, match=r"payment_applied\.jinja cannot be written"):
        engine.apply(EVENTS[2])
    assert engine.export_state() == before


def test_users_text_is_never_a_template():
    engine, name = Engine(histories.PRICES), "{{ 7 * 7 }}"
    engine.apply(histories.opened(name))
    assert f"Account {name}:" in engine.apply(histories.payment(name)).outcomes[0].text
