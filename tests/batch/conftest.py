import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

import psutil
import pytest

ROOT = Path(__file__).resolve().parents[2]
PRICES = ROOT / "benchmarks" / "prices.yaml"
METERLAW = Path(sys.executable).with_name("meterlaw")


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def run(cli):
    """`meterlaw run` in this process, at illustrative prices."""

    def run(*arguments, format="jsonl", stdin=None):
        return cli("run", *arguments, "--prices", PRICES, "--format", format, stdin=stdin)

    return run


@pytest.fixture
def month():
    """An account's opening, its read and its payment."""

    def month(account):
        opening = {"tariff": "pacificorp-or", "schedule": "4", "continuing": True}
        events = [
            {"type": "account_opened", "id": "o", "date": "2025-01-01", **opening},
            {"type": "read", "id": "r", "date": "2025-01-31", "usage": 500},
            {"type": "payment", "id": "p", "date": "2025-02-10", "amount": "63.10"},
        ]
        return [{**event, "account": account} if account else event for event in events]

    return month


@pytest.fixture
def saved():
    """Writes events as JSON Lines. Text is written as it is."""

    def saved(events, name="events.jsonl"):
        lines = (each if isinstance(each, str) else json.dumps(each) for each in events)
        Path(name).write_text("".join(f"{line}\n" for line in lines))
        return name

    return saved


@pytest.fixture(scope="session")
def year_of(tmp_path_factory):
    """A file with a year of the benchmarks' events, about 24 for each account."""
    folder = tmp_path_factory.mktemp("years")

    def year_of(accounts):
        path = folder / f"{accounts}.jsonl"
        if not path.exists():
            command = [sys.executable, "-m", "benchmarks.workload", str(accounts)]
            path.write_bytes(subprocess.check_output(command, cwd=ROOT))
        return path

    return year_of


class Processes:
    """Starts processes, and knows all their descendants by a mark in the environment."""

    def __init__(self, folder):
        self.scratch = folder
        self.environment = {**os.environ, "TMPDIR": str(folder), "METERLAW_TEST": uuid4().hex}
        self._started = []
        # A shell's background job ignores Ctrl-C, and so would all that it starts.
        signal.signal(signal.SIGINT, signal.default_int_handler)

    def start(self, *command, **options):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        arguments = [str(each) for each in command]
        self._started.append(subprocess.Popen(arguments, env=self.environment, **pipes | options))
        return self._started[-1]

    def meterlaw(self, *arguments, **options):
        return self.start(METERLAW, *arguments, **options)

    def run(self, *arguments, **options):
        return self.meterlaw("run", *arguments, "--prices", PRICES, "--format", "jsonl", **options)

    def alive(self):
        return [
            process
            for process in psutil.process_iter(["environ"])
            if (process.info["environ"] or {}).get("METERLAW_TEST")
            == self.environment["METERLAW_TEST"]
        ]

    @staticmethod
    def wait_until(condition):
        give_up = time.monotonic() + 90
        while not (found := condition()):
            assert time.monotonic() < give_up, "it never happened"
            time.sleep(0.02)
        return found

    def close(self):
        for process in self.alive():
            with suppress(psutil.NoSuchProcess):
                process.kill()
        for started in self._started:
            with started:
                pass


@pytest.fixture
def processes(tmp_path_factory):
    started = Processes(tmp_path_factory.mktemp("scratch"))
    yield started
    started.close()


@pytest.fixture
def midway(processes):
    """Waits until a run with `-o` has written some outcomes, under a hidden name."""

    def midway(running):
        processes.wait_until(
            lambda: (
                running.poll() is not None
                or any(each.stat().st_size for each in Path().glob(".*.partial"))
            )
        )
        assert running.poll() is None, running.stderr.read()

    return midway
