"""Tariffs, found through the entry-point group `meterlaw.tariffs` and loaded when first named."""

from functools import cache

from meterlaw.engine.inference.tariff import Tariff
from meterlaw.facts.additions import installed_tariffs
from meterlaw.facts.errors import RulesetError, as_ruleset_fault, did_you_mean, refusal


def tariff_ids() -> list[str]:
    return sorted(installed_tariffs())


@cache
def find_tariff(tariff_id: str) -> Tariff:
    if tariff_id not in installed_tariffs():
        raise refusal(
            "tariff", f"no tariff is named '{tariff_id}'", did_you_mean(tariff_id, tariff_ids())
        )
    try:
        tariff = installed_tariffs()[tariff_id].load()
    except Exception as error:
        raise as_ruleset_fault(error, f"Loading the tariff {tariff_id}") from error
    if not isinstance(tariff, Tariff) or tariff.id != tariff_id:
        raise RulesetError(f"The entry point {tariff_id} must be a Tariff with that id.")
    return tariff
