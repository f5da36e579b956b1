"""The scenarios under some paths."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from meterlaw.engine.formats.inputs import read_sources
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.prices.price_files import load_prices
from meterlaw.engine.formats.source import Source
from meterlaw.engine.proof.discovery import SUFFIXES, is_scenario_file, yaml_files_under
from meterlaw.facts.errors import InputError, Problem

_SHAPE = "A scenario is a YAML file with `events` and `expect`."


def read_scenarios(
    paths: Sequence[Path], options: ReadOptions, warn: Callable[[Problem], None]
) -> Iterator[Source]:
    """A file that cannot be read is a source with problems. Finding no scenario is an error."""
    files = {file.resolve(): file for file in _scenario_files(paths, warn)}
    if not files:
        where = ", ".join(map(str, paths))
        raise InputError(Problem(f"no scenario was found in {where}", mend=_SHAPE))
    warned: set[Problem] = set()
    for file in files.values():
        for source in scenarios_in(file, options):
            for warning in source.warnings:
                if warning not in warned:  # many scenarios share a price file
                    warned.add(warning)
                    warn(warning)
            yield source


def scenarios_in(file: Path, options: ReadOptions) -> list[Source]:
    """Never empty, so that no file is passed over in silence."""
    sources: list[Source] = []
    try:
        sources.extend(read_sources([file], options))
    except InputError as error:
        return [*sources, _unreadable(file, *error.at(str(file)).problems)]
    except OSError as error:
        return [_unreadable(file, Problem(error.strerror or str(error), file=str(file)))]
    if sources and all(source.is_scenario or source.problems for source in sources):
        return [_warned_if_idle(source) for source in sources]
    return [_unreadable(file, Problem("this is not a scenario", mend=_SHAPE, file=str(file)))]


def _warned_if_idle(source: Source) -> Source:
    expected = source.expect or source.expect_not or source.expect_idle
    if expected or source.expect_error is not None or source.problems:
        return source
    message = "this scenario expects nothing, so it shows only that its events are accepted"
    warning = Problem(message, mend="Add `expect`.", file=source.file, line=source.line)
    return replace(source, warnings=[*source.warnings, warning])


def _unreadable(file: Path, *problems: Problem) -> Source:
    return Source(name=file.name, file=str(file), problems=list(problems))


def _scenario_files(paths: Sequence[Path], warn: Callable[[Problem], None]) -> Iterator[Path]:
    for path in paths:
        if path.is_dir():
            yield from filter(is_scenario_file, yaml_files_under(path))
        elif _is_price_file(path):
            # As `scenarios/*.yaml` names it too.
            warn(Problem("passed over, as it holds prices and no scenario", file=str(path)))
        else:
            yield path


def _is_price_file(path: Path) -> bool:
    if path.suffix.lower() not in SUFFIXES or not path.is_file() or is_scenario_file(path):
        return False
    try:
        load_prices(path)
    except InputError:
        return False
    return True
