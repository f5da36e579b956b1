"""A tariff from another package is found through its entry point, with all that it declares."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest

EXAMPLE = Path(__file__).parents[2] / "examples" / "sixth_tariff"
RELEASED = Path(__file__).with_name("released_sixth_tariff")
PRICES = "lakeside: [{from: 2020-01-01, outage_credit: 25}]"
EVENTS = """\
type,id,date,tariff,schedule,Life Support,hours
account_opened,o,2025-01-01,lakeside,R,yes,
Outage Ended,out,01/10/2025,,,,2
"""

pytestmark = pytest.mark.slow


def meterlaw(*arguments, site=""):
    script = "from meterlaw.engine.cli.main import main; main()"
    command = [sys.executable, "-c", script, *map(str, arguments)]
    path = os.pathsep.join(filter(None, [str(site), os.environ.get("PYTHONPATH")]))
    environment = {**os.environ, "PYTHONPATH": path}
    return subprocess.run(command, env=environment, capture_output=True, text=True)


def installed(package, folder):
    source, site = shutil.copytree(package, folder / "source"), folder / "site"
    offline = ["--no-index", "--no-build-isolation", "--no-deps"]
    install = [sys.executable, "-m", "pip", "install", "-q", *offline, "--target", site, source]
    subprocess.run(install, check=True)
    return site


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return installed(EXAMPLE, tmp_path_factory.mktemp("example"))


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("events.csv").write_text(EVENTS)
    Path("prices.yaml").write_text(PRICES)
    return "events.csv", "--prices", "prices.yaml"


def test_the_example_as_it_was_released_still_works(tmp_path):
    site, scenario = installed(RELEASED, tmp_path), RELEASED / "hardship.yaml"
    without = meterlaw("test", scenario)
    assert (without.returncode, "lakeside" in without.stderr) == (2, True)

    tested = meterlaw("test", scenario, site=site)
    assert (tested.returncode, tested.stdout.strip()) == (0, "1 passed, 0 failed"), tested.stderr
    assert "credit_low_income_account" in meterlaw("rules", "lakeside", site=site).stdout
    explained = meterlaw("explain", scenario, "--why-not", "hardship_credit", site=site)
    assert explained.returncode == 0, explained.stderr


def test_the_example_s_scenarios_pass(site):
    tested = meterlaw("test", *EXAMPLE.glob("*.yaml"), site=site)
    assert (tested.returncode, tested.stdout.strip()) == (0, "2 passed, 0 failed"), tested.stderr


def test_its_event_field_and_price_go_from_a_table_to_a_store_and_its_readers(site, files):
    ran = meterlaw("run", *files, "--store", "s.db", "--format", "jsonl", site=site)
    credit, _ = map(json.loads, ran.stdout.splitlines())
    assert (credit["code"], credit["amount"]) == ("outage_credit", "-25.00")
    assert meterlaw("verify", "--store", "s.db", site=site).returncode == 0
    explained = meterlaw("explain", "--store", "s.db", credit["id"], site=site).stdout
    assert all(words in explained for words in ("Outage ended", "life support", "$25.00"))
    assert meterlaw("report", "--store", "s.db", "-o", "r.html", site=site).returncode == 0


def test_they_are_in_the_schemas(site):
    schemas = json.loads(meterlaw("schema", site=site).stdout)
    opening = {"type": "account_opened", "date": "2025-01-01", "tariff": "lakeside", "schedule": 4}
    for name, good, bad in [
        ("events", {"type": "outage_ended", "date": "2025-01-10", "hours": 2}, {"hours": None}),
        ("events", {**opening, "life_support": True}, {"life_support": 7}),
        (
            "prices",
            {"lakeside": [{"from": "2020-01-01", "outage_credit": 25}]},
            {"lakeside": [{"from": "2020-01-01", "outage_fee": 25}]},
        ),
    ]:
        validator = jsonschema.Draft202012Validator(schemas[name])
        assert (validator.is_valid(good), validator.is_valid(good | bad)) == (True, False)


def test_its_event_is_refused_under_another_tariff(site, files):
    Path("events.csv").write_text(EVENTS.replace("lakeside", "cascade-or"))
    ran = meterlaw("run", *files, site=site)
    assert (ran.returncode, ran.stdout) == (2, "")
    assert "events.csv:3: account default: type: cascade-or has no rule for outage_e" in ran.stderr


def test_a_package_that_does_not_load_is_named_and_spoils_no_other(site, files, tmp_path):
    broken = shutil.copytree(site, tmp_path / "broken")
    (broken / "lakeside" / "parameters.yaml").write_text("")
    ran = meterlaw("run", *files, site=broken)
    assert ran.returncode == 3
    assert "Rule count_long_outage needs the parameter 'outage_hours'" in ran.stderr
    Path("events.csv").write_text(
        "type,date,tariff,schedule\naccount_opened,2025-01-01,cascade-or,4"
    )
    assert meterlaw("check", "events.csv", site=broken).returncode == 0
