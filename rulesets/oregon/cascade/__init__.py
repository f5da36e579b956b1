"""Cascade Natural Gas, Oregon, Rule 6."""

from pathlib import Path

from meterlaw.engine.rules import Tariff, Utility, adopt
from meterlaw.rulesets.common import (
    accounts,
    agreements,
    bills,
    corrections,
    interpretations,
    metering,
    payments,
    plans,
    rating,
)
from meterlaw.rulesets.common.accounts import no_provision
from meterlaw.rulesets.common.bills.terms import FifteenDaysToPay
from meterlaw.rulesets.oregon import (
    correction_letters,
    disconnection,
    meter_reads,
    payment_plans,
    small_businesses,
    transfers,
)
from meterlaw.rulesets.oregon import corrections as state_corrections
from meterlaw.rulesets.oregon.cascade import adjustments, inputs, plan_terms, therms

TARIFF = Tariff(
    id="cascade-or",
    title="Cascade Natural Gas, Oregon, Rule 6",
    utility=Utility(
        "Cascade Natural Gas",
        "Public Utility Commission of Oregon",
        unit="ccf",
        plan="budget payment plan",
        timezone="America/Los_Angeles",
    ),
    folders=[Path(__file__).parent, Path(__file__).parents[1]],
    account_fields=inputs.AccountFields,
    prices=inputs.Prices,
    policy=FifteenDaysToPay,
    rules=[
        adopt("general", accounts.RULES, metering.RULES, rating.RULES, bills.RULES),
        adopt("general", accounts.REVIEWED_REQUESTS),
        therms,
        adopt(
            "general", metering.DEMAND, reading="The text does not say how demand is determined."
        ),
        adopt(
            "general", metering.ESTIMATES, reading="The text says only that estimates are marked."
        ),
        adopt(
            "general",
            payments.RULES,
            reading="The text gives no order, so the oldest is paid first.",
        ),
        adopt("general", no_provision.no_special_read_charge, no_provision.no_force_majeure),
        adopt("general", no_provision.no_supplier_billing),
        adopt("general", corrections.RULES, corrections.NOTICE),
        adopt("general", state_corrections.waive_uneconomical_correction),
        adopt("general", state_corrections.tolerate_small_meter_error),
        adopt("underbillings", corrections.UNLAWFUL_USE, corrections.TIME_PAYMENT_OFFER),
        adopt("underbillings", agreements.RULES),
        adjustments,
        correction_letters,
        meter_reads,
        adopt("general", metering.NO_NET_METERING),
        adopt("overbillings", state_corrections.limit_overbilling_credit),
        adopt("transfers", transfers),
        adopt("returned-payment", payments.RETURNS),
        adopt("budget-plan", plans.RULES, plans.FORMULA),
        adopt("budget-plan", plans.REFUNDS, plans.MISSED_PAYMENTS),
        plan_terms,
        disconnection.RULES,
        disconnection.GAS,
        adopt("oar:860-021-0414", small_businesses),
        adopt("oar:860-021-0415", payment_plans),
    ],
    readings=interpretations.UNNAMED_CHARGES | interpretations.REFUND,
)
