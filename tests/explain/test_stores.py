import pytest
from support.postgres import running_postgres
from support.stories import EVENTS, EXAMPLE, PRICES, as_json, bill, opened, payment

from meterlaw.engine import Engine
from meterlaw.engine.inference.chaining import WorkingMemory
from meterlaw.engine.inference.registry import find_tariff

LATE = "dogwood:mar:late_payment_charge"


@pytest.fixture
def store(cli, tmp_path):
    path = tmp_path / "store.db"
    assert cli("run", EVENTS, "--store", path).status == 0
    return path


@pytest.mark.parametrize(
    "command",
    [
        ["explain", LATE],
        ["explain", "--why-not", "late_payment_charge"],
        ["audit", "--billed", EXAMPLE / "billed.csv"],
        ["compare"],
        ["diff", "--against", EXAMPLE / "proposed-prices.yaml"],
    ],
    ids=lambda command: " ".join(map(str, command[:2])),
)
def test_a_store_gives_what_its_file_gives(cli, store, command):
    name, *rest = command
    for output_format in ("text", "json"):
        from_file = cli(name, EVENTS, *rest, "--format", output_format)
        assert from_file.stdout
        assert cli(name, "--store", store, *rest, "--format", output_format) == from_file


@pytest.mark.slow
def test_postgres_gives_the_same(cli):
    with running_postgres() as server:
        url = server.new_database()
        assert cli("run", EVENTS, "--store", url).status == 0
        for name, *rest in (["explain", LATE], ["audit", "--billed", EXAMPLE / "billed.csv"]):
            assert cli(name, "--store", url, *rest) == cli(name, EVENTS, *rest)


def test_explain_reads_the_recorded_trace_and_runs_no_rule(cli, store, monkeypatch):
    monkeypatch.setattr(WorkingMemory, "fire", lambda *_: pytest.fail("a rule was run"))
    assert "2% of $75.00 = $1.50" in cli("explain", "--store", store, LATE).stdout


def test_a_trace_from_other_rules_is_marked(cli, store, monkeypatch):
    assert as_json(cli, "explain", "--store", store, LATE)["notes"] == []
    monkeypatch.setattr(find_tariff("pacificorp-or"), "version", "a later release")
    assert "other rules" in as_json(cli, "explain", "--store", store, LATE)["notes"][0]


def test_a_reversal_goes_back_to_the_charge_that_a_late_arrival_undid(cli, tmp_path):
    path = tmp_path / "store.db"
    bills = bill("02-01", "feb", 100), bill("03-01", "mar", 100)
    with Engine(PRICES, store=str(path)) as engine:
        for each in (opened(), *bills, payment("02-10", "found", 100)):
            engine.apply({"account": "a", **each})
    found = as_json(cli, "explain", "--store", path, "late_payment_reversal")
    assert [cause["event"] for cause in found["earlier"]] == ["mar"]


def test_a_store_is_never_created_or_repriced_by_a_question(cli, tmp_path, store):
    absent = tmp_path / "absent.db"
    assert cli("explain", "--store", absent, "bill").status == 2
    assert not absent.exists()
    assert "prices that it recorded" in cli("compare", "--store", store, "--prices", PRICES).stderr
