"""Collects scenario files as pytest tests, one for each scenario.

pytest loads this in every project beside which meterlaw is installed, so the engine is imported
only once a scenario file has been found.
"""

import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from meterlaw.engine.formats.source import Source


class ScenarioWarning(UserWarning):
    """What `meterlaw test` would print as a warning."""


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.getgroup("meterlaw").addoption(
        "--meterlaw-prices", metavar="FILE", help="replaces each scenario's own prices"
    )


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "meterlaw: a scenario from a YAML file")


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    if file_path.suffix.lower() not in (".yaml", ".yml"):
        return None
    from meterlaw.engine.proof.discovery import is_scenario_file

    named = parent.session.isinitpath(file_path)
    if (named or not file_path.name.startswith(".")) and is_scenario_file(
        file_path, among_strangers=not named
    ):
        return ScenarioFile.from_parent(parent, path=file_path)
    return None


class ScenarioFile(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        from meterlaw.engine.formats.options import ReadOptions
        from meterlaw.engine.formats.values.safe_text import for_terminal
        from meterlaw.engine.proof.suite import scenarios_in

        options = ReadOptions(prices=self.config.getoption("meterlaw_prices"))
        taken: set[str] = set()
        for source in scenarios_in(self.path, options):
            # pytest splits a test's id at "::", and needs each id to be its own.
            name = for_terminal(source.name, one_line=True).replace("::", ": :")
            while name in taken:
                name += f" (line {source.line})"
            taken.add(name)
            yield Scenario.from_parent(self, name=name, source=source)


class Scenario(pytest.Item):
    def __init__(self, *, source: "Source", **arguments: Any) -> None:
        super().__init__(**arguments)
        self._source = source
        self.add_marker("meterlaw")

    def runtest(self) -> None:
        from meterlaw.engine.formats.values.safe_text import for_terminal
        from meterlaw.engine.proof.checking import check
        from meterlaw.engine.proof.failures import describe

        for problem in self._source.warnings:
            message, line = for_terminal(str(problem)), problem.line or 1
            warnings.warn_explicit(message, ScenarioWarning, str(self.path), line)
        if (checked := check(self._source)).verdict != "pass":
            pytest.fail(describe(checked), pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, (self._source.line or 1) - 1, self.name
