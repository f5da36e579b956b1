"""The pure step, on a real tariff."""

import decimal
import json
from decimal import Decimal

import pytest

from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.formats.prices.price_files import load_prices
from meterlaw.engine.inference.step import load_state, step
from meterlaw.facts.errors import InputError
from meterlaw.facts.money import dollars
from meterlaw.facts.outcomes import Outcome, TraceLine

OPENING = {"type": "account_opened", "date": "2025-01-01", "tariff": "pacificorp-or"}
READ = {"type": "read", "date": "2025-01-28", "usage": 1000}


@pytest.fixture
def apply(case_prices):
    book = load_prices(case_prices)

    def applied(state, fields):
        return step(state, parse_event({"account": "a", "id": fields["type"], **fields}), book)

    return applied


@pytest.fixture
def opened(apply):
    return apply(None, {**OPENING, "schedule": "4", "continuing": True}).state


def test_the_state_given_is_never_changed(apply, opened):
    before = opened.to_json()
    assert apply(opened, READ).state.to_json() != before
    with pytest.raises(InputError, match="therms"):
        apply(opened, {"type": "read", "date": "2025-01-28", "therms": 5})
    assert opened.to_json() == before


def test_a_host_s_decimal_settings_move_no_cent(apply, opened):
    usual = apply(opened, READ)
    with decimal.localcontext(prec=2, rounding=decimal.ROUND_DOWN, traps=[decimal.Inexact]):
        unusual = apply(opened, READ)
        assert (unusual.rows, unusual.trace_json()) == (usual.rows, usual.trace_json())
    assert usual.rows[-1]["new_charges"] == Decimal("111.76")


def test_every_outcome_is_on_one_trace_line_with_its_rule_and_clause(apply, opened):
    done = apply(opened, READ)
    lines = [TraceLine.model_validate_json(line) for line in done.trace_json().splitlines()]
    traced = [(each, line.rule, line.clause) for line in lines for each in line.outcomes]
    outcomes = [Outcome.model_validate(row) for row in done.rows]
    assert traced == [(each.id, each.rule, each.clause) for each in outcomes]
    assert len(traced) == 4


def test_the_trace_holds_each_parameter_read_with_its_source(apply, opened):
    lines = map(json.loads, apply(opened, READ).trace_json().splitlines())
    (line,) = [each for each in lines if each["rule"] == "size_blocks_by_chart"]
    (chart,) = [each for each in line["parameters"] if each["name"] == "block_chart"]
    assert (chart["value"]["27"], chart["source"]) == (887, "pacificorp-or:I.A")
    assert line["derived"][0]["values"]["sizes"] == ["887"]
    assert line["facts"][0]["values"]["period_days"] == 27


def test_an_id_is_applied_once_and_cannot_change_its_content(apply, opened):
    state = apply(opened, READ).state
    again = apply(state, {**READ, "usage": "1000.0"})
    assert (again.duplicate, again.rows, again.state) == (True, [], state)
    with pytest.raises(InputError, match="different content"):
        apply(state, {**READ, "usage": 1001})


def test_state_of_a_newer_format_is_refused(opened):
    newer = json.dumps({**json.loads(opened.to_json()), "format": 99})
    with pytest.raises(InputError, match="Upgrade meterlaw"):
        load_state(newer)


@pytest.mark.parametrize(
    ("amount", "written"),
    [
        ("9.50", "$9.50"),
        ("999.99", "$999.99"),
        ("1000.00", "$1,000.00"),
        ("-0.50", "-$0.50"),
        ("5", "$5.00"),
        ("0.1", "$0.10"),
        ("0.085854", "$0.085854"),
        ("1E-7", "$0.0000001"),
    ],
)
def test_amounts_are_written_as_people_read_them(amount, written):
    assert dollars(Decimal(amount)) == written
