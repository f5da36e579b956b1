"""Pacific Power, Oregon, Rule 10."""

from pathlib import Path

from meterlaw.engine.rules import Tariff, Utility, adopt
from meterlaw.rulesets.common import (
    accounts,
    agreements,
    bills,
    corrections,
    interpretations,
    late_charges,
    metering,
    payments,
    plans,
    rating,
    relief,
)
from meterlaw.rulesets.oregon import (
    correction_letters,
    current_plans,
    disconnection,
    meter_reads,
    net_metering,
    payment_plans,
    small_businesses,
    transfers,
)
from meterlaw.rulesets.oregon import corrections as state_corrections
from meterlaw.rulesets.oregon import late_charges as state_late_charges
from meterlaw.rulesets.oregon.inputs import LateChargePolicy
from meterlaw.rulesets.oregon.pacificorp import (
    adjustments,
    blocks,
    cures,
    direct_access,
    failed_payments,
    inputs,
    net_credits,
    plan_terms,
    reads,
)

_HERE = Path(__file__).parent

TARIFF = Tariff(
    id="pacificorp-or",
    title="Pacific Power, Oregon, Rule 10",
    utility=Utility(
        "Pacific Power",
        "Public Utility Commission of Oregon",
        plan="Equal Payment Plan",
        timezone="America/Los_Angeles",
    ),
    folders=[_HERE, _HERE.parent],
    account_fields=inputs.AccountFields,
    prices=inputs.Prices,
    policy=LateChargePolicy,
    rules=[
        adopt("I", accounts.RULES, metering.RULES, metering.ELECTRICITY, rating.RULES),
        adopt("I", accounts.REVIEWED_REQUESTS),
        adopt("I", rating.FIRST_AND_LAST_BILLS),
        adopt("I", metering.ESTIMATES, reading="The text does not speak of estimates."),
        adopt(
            "I",
            metering.MONTHS_OF_ESTIMATES,
            reading="The limit on a period also limits estimates.",
        ),
        reads,
        blocks,
        adopt("I.B", metering.DEMAND, metering.NAMEPLATES),
        adopt("I.C", bills.RULES),
        adopt("I.D", payments.RULES, late_charges.MONTHLY, late_charges.POLICY, current_plans),
        state_late_charges,
        adopt("I.E", payments.RETURNS, payments.RETURN_POLICY),
        adopt("I.E", failed_payments, cures),
        adopt("I.F", corrections.RULES, corrections.UNLAWFUL_USE, state_corrections),
        adopt("I.F", corrections.NOTICE, corrections.TIME_PAYMENT_OFFER, agreements.RULES),
        adjustments,
        correction_letters,
        meter_reads,
        net_metering.BANK,
        adopt("I.H", plans.EQUAL_PAYMENT, plans.REFUNDS),
        plan_terms,
        adopt("I.I", relief.RULES, relief.CURTAILMENT),
        adopt("I.J", rating.PAPERLESS),
        direct_access,
        net_credits,
        disconnection.RULES,
        adopt("oar:860-021-0334", transfers),
        adopt("oar:860-021-0414", small_businesses),
        adopt("oar:860-021-0415", payment_plans),
    ],
    readings=interpretations.UNNAMED_CHARGES,
)
