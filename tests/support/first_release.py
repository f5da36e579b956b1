"""Data as the first release wrote it. fixtures/first_release/make.py tells each account's story."""

import json
import runpy
import shutil
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[1] / "store" / "fixtures" / "first_release"

_MADE = runpy.run_path(str(FOLDER / "make.py"))
PRICES, HISTORIES, events = _MADE["PRICES"], _MADE["HISTORIES"], _MADE["events"]
OUTCOMES = (FOLDER / "outcomes.jsonl").read_text()
STATES = {
    json.loads(line)["account"]: line for line in (FOLDER / "states.jsonl").read_text().splitlines()
}


def copy_of_store(folder):
    return str(shutil.copy(FOLDER / "billing.db", folder / "first.db"))
