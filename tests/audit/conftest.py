import csv
import io
import json

import pytest
from support.stories import PRICES


class Utility:
    """Small exports. Dates are `MM-DD` in 2025, and the account is `a` unless a row names one."""

    def __init__(self, cli, folder):
        self.cli, self.folder = cli, folder

    def write(self, name, *lines):
        (self.folder / name).write_text("".join(f"{line}\n" for line in lines))

    def profile(self, *files, **settings):
        path = self.folder / "profile.yaml"
        path.write_text(json.dumps({"files": files, **settings}, indent=1))
        return "--profile", path, "--prices", PRICES

    def export(self, events, rows, tolerance=3):
        """A row is `[account:]MM-DD code [amount] [due=MM-DD] [cancels]`."""
        self.write("events.jsonl", *(json.dumps({"account": "a", **each}) for each in events))
        self.write("LEDGER.csv", "ACCT,POSTED,CODE,AMT,DUE,CXL", *map(_row, rows))
        names = ("account", "date", "code", "amount", "due_date", "cancels")
        columns = dict(zip(("ACCT", "POSTED", "CODE", "AMT", "DUE", "CXL"), names, strict=True))
        ledger = {"path": "LEDGER.csv", "holds": "billed", "columns": columns}
        return self.folder / "events.jsonl", *self.profile(ledger, date_tolerance_days=tolerance)

    def audit(self, events, rows, *arguments, tolerance=3):
        given = self.export(events, rows, tolerance)
        ran = self.cli("audit", *given, *arguments, "--format", "json")
        assert ran.status in (0, 1), ran.stderr
        found = json.loads(ran.stdout)
        assert ran.status == bool(found["total"]["errors"])
        return found

    def found(self, events, rows, *arguments, **settings):
        """Each finding as `finding code`, with `<` before one that follows from another."""
        findings = self.audit(events, rows, *arguments, **settings)["findings"]
        return [f"{'<' * bool(f['follows_from'])}{f['finding']} {f['code']}" for f in findings]

    def table(self, *arguments):
        return list(csv.DictReader(io.StringIO(self.cli(*arguments).stdout)))


def _row(text):
    first, code, *rest = text.split()
    account, _, day = first.rpartition(":")
    amount = next((each for each in rest if each[-1].isdigit() and "=" not in each), "")
    due = next((f"2025-{each[4:]}" for each in rest if each.startswith("due=")), "")
    day = day if len(day) == 10 else f"2025-{day}"
    return f"{account or 'a'},{day},{code},{amount},{due},{'Y' * ('cancels' in rest)}"


@pytest.fixture
def utility(cli, tmp_path):
    return Utility(cli, tmp_path)
