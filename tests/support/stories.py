"""Short stories for the auditor's commands, at the round prices of the scenarios."""

import json
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXAMPLE = ROOT / "examples" / "audit"
EVENTS = EXAMPLE / "events.yaml"
PRICES = ROOT / "scenarios" / "acceptance" / "prices.yaml"
ACCEPTANCE = sorted(set(PRICES.parent.glob("*.yaml")) - {PRICES})


def opened(tariff="pacificorp-or", schedule="4", **fields):
    given = {"tariff": tariff, "schedule": schedule, "continuing": True, **fields}
    return event("account_opened", "01-01", "opened", **given)


def event(kind, day, name, /, **fields):
    return {"type": kind, "date": f"2025-{day}", "id": name, **fields}


def bill(day, name, amount):
    return event("bill_issued", day, name, amount=amount)


def payment(day, name, amount, **fields):
    return event("payment", day, name, amount=amount, **fields)


def story(folder, *events, account="a", name="story.json", **settings):
    """Write one account's events as a scenario, and give its path."""
    events = [{"account": account, **each} for each in events]
    path = folder / name
    path.write_text(
        json.dumps({"name": "A story", "prices": str(PRICES), "events": events, **settings})
    )
    return path


def billed(folder, *lines):
    """Write lines of `MM-DD code amount` as account a's billed file, and give its path."""
    path = folder / "billed.csv"
    rows = [f"a,2025-{','.join(line.split())}\n" for line in lines]
    path.write_text("account,date,code,amount\n" + "".join(rows))
    return path


def as_json(cli, *arguments, status=0):
    ran = cli(*arguments, "--format", "json")
    assert ran.status == status, ran.stderr
    return json.loads(ran.stdout)
