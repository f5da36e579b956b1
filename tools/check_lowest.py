"""Do each extra's main job once, at the lowest versions that pyproject.toml declares.

Run it with the development environment's Python. It makes an environment of its own.
"""

import os
import shutil
import subprocess
import sys
import tomllib
import venv
from pathlib import Path
from tempfile import TemporaryDirectory

from packaging.requirements import Requirement

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "tests"))

_RUN = "meterlaw run story/household.yaml --format jsonl"
# Each is a shell line. An extra may raise what was installed before it, so the fussiest are last.
JOBS = {
    "": f"meterlaw example story && meterlaw test story $ROOT/scenarios/acceptance && {_RUN} > out"
    f" && {_RUN} --store new.db | cmp out && meterlaw verify --store new.db"
    " && cp $ROOT/tests/store/fixtures/format_1.db old.db"
    f" && {_RUN} --store old.db | cmp out && meterlaw report story/household.yaml -o report.html"
    " && meterlaw explain --store new.db household:jul-read:late_payment_charge && meterlaw --help",
    "postgres": f"{_RUN} --store $POSTGRES | cmp out && meterlaw verify --store $POSTGRES",
    "pdf": "meterlaw print story/household.yaml -o mail && ls mail/*.pdf",
    "server": "python $ROOT/tests/support/one_exchange.py story/prices.yaml",
    "batch": "meterlaw run year.jsonl --prices $ROOT/benchmarks/prices.yaml --jobs 2 > two"
    " && meterlaw run year.jsonl --prices $ROOT/benchmarks/prices.yaml | cmp two",
    "workflow": "python $ROOT/examples/workflow/returned_check.py | grep disconnection",
}
_FOR_DEVELOPERS = {"dev", "bench"}


def lowest(requirements: list[str]) -> list[str]:
    return [str(Requirement(each)).replace(">=", "==") for each in requirements]


def main() -> None:
    from support.postgres import running_postgres

    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    needs = {"": project["dependencies"], **project["optional-dependencies"]}
    if untried := needs.keys() - JOBS.keys() - _FOR_DEVELOPERS:
        raise SystemExit(f"Give the extra {min(untried)} a line in JOBS, in {__file__}.")
    with TemporaryDirectory(prefix="meterlaw-lowest-") as name, running_postgres() as postgres:
        folder = Path(name)
        venv.create(folder / "venv", with_pip=True)
        environment = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
        environment |= {"ROOT": str(ROOT), "POSTGRES": postgres.new_database()}
        environment["PATH"] = f"{folder}/venv/bin:{environment['PATH']}"

        def passes(*command: str) -> bool:
            ran = subprocess.run(
                command, cwd=folder, env=environment, capture_output=True, text=True, timeout=900
            )
            if ran.returncode:
                print(ran.stdout[-2000:], ran.stderr[-4000:], sep="\n")
            return not ran.returncode

        _copy_inputs(folder)
        failed = False
        for extra, job in JOBS.items():
            pins = lowest(needs[extra])
            works = passes("pip", "install", "--quiet", *pins, *([] if extra else ["./source"]))
            works = works and passes("bash", "-o", "pipefail", "-c", job)
            print("ok    " if works else "FAILED", extra or "meterlaw", "at", *pins, flush=True)
            failed |= not works
            if failed and not extra:
                break
    sys.exit(failed)


def _copy_inputs(folder: Path) -> None:
    """A build leaves files in its source, so that is a copy."""
    sys.path.insert(0, str(ROOT))
    from benchmarks import workload

    for part in ("engine", "facts", "rulesets"):
        shutil.copytree(ROOT / part, folder / "source" / part)
    for part in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / part, folder / "source")
    workload.write(workload.history(150), folder / "year.jsonl")


if __name__ == "__main__":
    main()
