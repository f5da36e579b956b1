"""Prices and policy against what one tariff declares of them."""

from collections.abc import Iterator

from meterlaw.engine.formats.documents.validation import Reading, Route
from meterlaw.engine.inference.registry import find_tariff
from meterlaw.facts.prices import Policy, PriceEntry


def check_policy(tariff_id: str, policy: Policy, reading: Reading, route: Route) -> None:
    """A tariff may set narrower limits on a key that every tariff has."""
    limits = find_tariff(tariff_id).additions["policy"]
    given = policy.model_fields_set & limits.model_fields.keys()
    reading.model(limits, {name: getattr(policy, name) for name in sorted(given)}, route)


def foreign_keys(tariff_id: str, entry: PriceEntry) -> Iterator[tuple[Route, str, str]]:
    """Keys that only other tariffs read."""
    for given, within in ((entry, ()), (entry.policy, ("policy",))):
        for name in (given and given.model_extra) or ():
            if given and name not in find_tariff(tariff_id).added(given.place):
                message = f"this is not used, as {tariff_id} has no such key"
                yield (*within, name), message, "Check the tariff, or take it out."
