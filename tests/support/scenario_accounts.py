"""Every account of every scenario, with its prices: stories that between them fire every rule."""

from functools import cache
from pathlib import Path

from meterlaw.engine.formats.inputs import read_sources
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.inference.step import Step

SCENARIOS = Path(__file__).resolve().parents[2] / "scenarios"


@cache
def scenario_accounts():
    files = [path for path in sorted(SCENARIOS.rglob("*.yaml")) if "events:" in path.read_text()]
    return [
        ([each.event for each in events], source.prices)
        for source in read_sources(list(map(str, files)), ReadOptions())
        if source.prices and not source.problems
        for events in source.accounts
    ]


def written(done):
    """Every byte that an event gives: its outcomes, trace and state, or its error."""
    if isinstance(done, Step):
        return repr(done.rows), done.trace_json(), done.state.to_json()
    return type(done), str(done), getattr(done, "refused_by", None)
