"""A worker with other rules would bill differently, and nothing in the outcomes would show it."""

import json
from collections.abc import Callable
from functools import cache
from importlib.metadata import version
from typing import TypeVar

from meterlaw.engine.inference.registry import find_tariff, tariff_ids
from meterlaw.facts.errors import refusal

_T = TypeVar("_T")

SAME_RELEASE = "Install the same meterlaw, tariffs and Dask on every machine."


@cache
def releases() -> bytes:
    """The version of meterlaw and of each ruleset, as JSON."""
    rulesets = {tariff: find_tariff(tariff).version for tariff in tariff_ids()}
    return json.dumps({"meterlaw": version("meterlaw"), **rulesets}).encode()


def call_if_same(expected: bytes, function: Callable[..., _T], *arguments: bytes) -> _T:
    own = json.loads(releases())
    for name, wanted in json.loads(expected).items():
        if own.get(name) != wanted:
            message = f"{name} is {own.get(name, 'missing')} on a worker, and {wanted} here"
            raise refusal("--scheduler", message, SAME_RELEASE)
    return function(*arguments)
