import json
import shlex
from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_every_suggested_command_works(cli):
    ran = cli("example", "my folder")
    commands = [shlex.split(line) for line in ran.stdout.splitlines() if line.startswith("  ")]
    assert {words[1] for words in commands} == {"run", "explain", "report", "test", "audit"}
    for words in commands:
        done = cli(*words[1:])
        assert done.status == (words[1] == "audit"), done.stdout + done.stderr


def test_every_bill_says_that_its_prices_are_illustrative(cli):
    cli("example")
    ran = cli("run", "meterlaw-example/household.yaml", "--format", "jsonl")
    bills = [row for row in map(json.loads, ran.stdout.splitlines()) if row["code"] == "bill"]
    assert len(bills) == 12
    assert all("illustrative" in bill["text"].lower() for bill in bills)


def test_it_may_be_run_twice_but_overwrites_nothing(cli):
    assert cli("example", ".").status == cli("example", ".").status == 0
    Path("prices.yaml").write_text("mine")
    Path("household.yaml").unlink()
    ran = cli("example", ".")
    assert ran.status == 2
    assert "prices.yaml: is there already" in ran.stderr
    assert Path("prices.yaml").read_text() == "mine"
    assert not Path("household.yaml").exists()


def test_a_file_is_no_folder(cli):
    Path("taken").touch()
    assert cli("example", "taken").status == cli("example", "taken/inside").status == 2
