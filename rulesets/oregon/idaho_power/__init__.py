"""Idaho Power, Oregon, Rule G."""

from pathlib import Path

from meterlaw.engine.rules import Tariff, Utility, adopt
from meterlaw.rulesets.common import (
    accounts,
    agreements,
    bills,
    corrections,
    late_charges,
    metering,
    payments,
    plans,
    rating,
    relief,
)
from meterlaw.rulesets.common.accounts import no_provision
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
from meterlaw.rulesets.oregon.idaho_power import (
    adjustments,
    fractional_periods,
    inputs,
    late_payments,
    plan_terms,
    suspensions,
)

_HERE = Path(__file__).parent
_ALL_SCHEDULES = "The text names some schedules. We apply it to all of them."
_PLAN = "The plan's terms are in a rule that we do not hold."

TARIFF = Tariff(
    id="idaho-power-or",
    title="Idaho Power, Oregon, Rule G",
    utility=Utility(
        "Idaho Power",
        "Public Utility Commission of Oregon",
        plan="Budget Pay Plan",
        timezone="America/Boise",
    ),
    folders=[_HERE, _HERE.parent],
    account_fields=inputs.AccountFields,
    policy=inputs.Policy,
    rules=[
        adopt("1", accounts.RULES, metering.RULES, metering.ELECTRICITY, rating.RULES),
        adopt("1", accounts.REVIEWED_REQUESTS),
        adopt("1", rating.IRREGULAR_PERIODS, reading=_ALL_SCHEDULES),
        fractional_periods,
        adopt("1", metering.DEMAND, reading="The text does not say how demand is determined."),
        adopt("1", metering.ESTIMATES, reading="The text does not speak of estimates."),
        adopt("1", no_provision.no_special_read_charge, no_provision.no_supplier_billing),
        adopt("2", corrections.RULES, corrections.NOTICE, corrections.TIME_PAYMENT_OFFER),
        adopt(
            "2", state_corrections.limit_back_billing, state_corrections.limit_overbilling_credit
        ),
        adopt("2", agreements.RULES),
        adopt("oar:860-021-0135", corrections.REFERRALS),
        adjustments,
        correction_letters,
        meter_reads,
        net_metering.BANK,
        adopt("3", bills.RULES),
        adopt("4", payments.RETURNS),
        adopt("5", payments.RULES, late_charges.MONTHLY, current_plans),
        late_payments,
        state_late_charges,
        adopt(
            "5",
            plans.RULES,
            plans.DEBIT_SETTLEMENT,
            plans.REFUNDS,
            reading=_PLAN,
        ),
        plan_terms,
        adopt("6", relief.RULES),
        suspensions,
        disconnection.RULES,
        adopt("oar:860-021-0334", transfers),
        adopt("oar:860-021-0414", small_businesses),
        adopt("oar:860-021-0415", payment_plans, plans.BASE),
    ],
    readings={
        relief.force_majeure.require_unavoidable_cause: "Obliged means unable to avoid it.",
        relief.force_majeure.require_deep_curtailment: "To suspend operation is to cut it wholly.",
    },
)
