"""Timing whole processes, and the rows of the table that reports them."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from hashlib import file_digest
from pathlib import Path
from typing import Any

from benchmarks.workload import PRICES

METERLAW = str(Path(sys.executable).with_name("meterlaw"))
ROOT = Path(__file__).resolve().parent.parent

_BYTES_IN_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Settings:
    folder: Path
    scale: float
    rounds: int

    def scaled(self, size: int) -> int:
        return max(1, round(size * self.scale))


@dataclass(frozen=True)
class Row:
    what: str
    figure: str
    target: str = ""
    # None for a figure that has no target.
    met: bool | None = None


@dataclass(frozen=True)
class Cost:
    seconds: float
    # The peak of the largest process, workers included.
    megabytes: float


def at_most(what: str, ratio: float, limit: float, unit: str, detail: str) -> Row:
    return Row(what, f"{ratio:.2f} × ({detail})", f"at most {limit:g} × {unit}", ratio <= limit)


def timed(command: Sequence[str | Path], output: Path | None = None, status: int = 0) -> Cost:
    """Wall time from start to exit. A command with another exit status ends the benchmark."""
    with (output or Path(os.devnull)).open("wb") as stdout:
        began = time.perf_counter()
        running = subprocess.Popen(command, stdout=stdout, stderr=subprocess.PIPE, cwd=ROOT)
        peak = _peak_at_exit(running, status)
        return Cost(time.perf_counter() - began, peak / 1e6)


def _peak_at_exit(process: subprocess.Popen[bytes], expected: int) -> int:
    assert process.stderr is not None
    with process.stderr:
        complaints = process.stderr.read().decode()
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != expected:
        raise SystemExit(f"{process.args!r} ended with status {process.returncode}:\n{complaints}")
    return usage.ru_maxrss * _BYTES_IN_RSS_UNIT


def run_command(events: Path, *options: str | Path) -> list[str | Path]:
    return [METERLAW, "run", events, "--prices", PRICES, "--format", "jsonl", *options]


def reported(module: str, *arguments: object) -> Any:
    """The JSON that one of this package's modules prints when run in a fresh process."""
    command = [sys.executable, "-m", f"benchmarks.{module}", *map(str, arguments)]
    return json.loads(subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout)


def digest(path: Path) -> str:
    with path.open("rb") as file:
        return file_digest(file, "sha256").hexdigest()
