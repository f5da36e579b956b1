import json
from pathlib import Path

import pytest
import yaml
from support.chromium import browser  # noqa: F401

ROOT = Path(__file__).resolve().parents[2]
PRICES = {
    tariff: [
        {
            "from": "2010-01-01",
            "late_payment_percent": 1,
            "returned_payment_charge": 20,
            "schedules": {"flat": {"monthly_charge": 10, "energy": [{"price": 0.1}]}},
        }
    ]
    for tariff in ("pacificorp-wa", "idaho-power-or")
}


@pytest.fixture(scope="session")
def household():
    return ROOT / "engine" / "examples" / "household.yaml"


@pytest.fixture(scope="session")
def audit_example():
    folder = ROOT / "examples" / "audit"
    return folder / "events.yaml", "--billed", folder / "billed.csv"


@pytest.fixture
def scenario(tmp_path):
    """Write events as a scenario, at prices that are not marked illustrative."""

    def write(*events):
        path = tmp_path / "events.yaml"
        path.write_text(yaml.safe_dump({"name": "Made up", "prices": PRICES, "events": events}))
        return path

    return write


@pytest.fixture
def opened():
    def event(account="a", tariff="pacificorp-wa", **fields):
        fields |= {"account": account, "tariff": tariff, "schedule": "flat", "continuing": True}
        return {"type": "account_opened", "date": "2025-01-01", **fields}

    return event


@pytest.fixture
def data(cli):
    def report(*arguments):
        ran = cli("report", *arguments, "--format", "json")
        assert ran.status == 0, ran.stderr
        return json.loads(ran.stdout)

    return report


@pytest.fixture
def view(browser, cli, tmp_path):  # noqa: F811
    """Write a report and open it. An error, a pop-up or a request for anything fails the test."""
    path, pages, troubles = tmp_path / "report.html", [], []

    def show(*arguments, at="", width=1400):
        ran = cli("report", *arguments, "-o", path)
        assert ran.status == 0, ran.stderr
        page = browser.new_page(viewport={"width": width, "height": 900}, offline=True)
        pages.append(page)
        page.troubles = troubles
        page.on("pageerror", troubles.append)
        page.on("console", lambda message: troubles.append(message.text))
        page.on("dialog", lambda dialog: (troubles.append(dialog.message), dialog.dismiss()))
        page.on("request", lambda sent: sent.url == path.as_uri() or troubles.append(sent.url))
        page.goto(f"{path.as_uri()}#{at}")
        page.wait_for_selector("h1")
        return page

    yield show
    for page in pages:
        page.close()
    assert troubles == []
