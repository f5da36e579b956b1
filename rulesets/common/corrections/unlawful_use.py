"""Under-billing that the customer's own conduct caused."""

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.corrections import UnlimitedWindow
from meterlaw.facts.conditions import LAW, one_of
from meterlaw.facts.events import UnderbillingDiscovered


@rule(when=[UnderbillingDiscovered.where(cause=one_of(LAW.causes_without_limit))])
def lift_limit_for_unlawful_use(found: UnderbillingDiscovered) -> UnlimitedWindow:
    """Under-billing that the customer caused unlawfully is collected in full."""
    return UnlimitedWindow(
        working=f"every bill counts, as the cause is {found.cause.replace('_', ' ')}"
    )
