"""Pacific Power, Washington, Rules 1 and 10."""

from pathlib import Path

from meterlaw.engine.rules import Tariff, Utility, adopt
from meterlaw.rulesets.common import (
    accounts,
    agreements,
    bills,
    corrections,
    disconnection,
    interpretations,
    late_charges,
    metering,
    payments,
    plans,
    rating,
    relief,
)
from meterlaw.rulesets.common.accounts import no_provision
from meterlaw.rulesets.common.bills.terms import FifteenDaysToPay
from meterlaw.rulesets.washington.pacificorp import (
    adjustments,
    inputs,
    late_payments,
    net_metering,
    plan_terms,
    reads,
)

TARIFF = Tariff(
    id="pacificorp-wa",
    title="Pacific Power, Washington, Rules 1 and 10",
    utility=Utility(
        "Pacific Power",
        "Washington Utilities and Transportation Commission",
        plan="Equal Payment Plan",
        timezone="America/Los_Angeles",
    ),
    folders=[Path(__file__).parent],
    events=[inputs.AidApplied],
    policy=FifteenDaysToPay,
    rules=[
        adopt("rule-1", rating.RULES),
        adopt("general", accounts.RULES, metering.RULES, metering.ELECTRICITY),
        adopt("general", accounts.REVIEWED_REQUESTS),
        adopt("general", rating.FIRST_AND_LAST_BILLS, no_provision.no_special_read_charge),
        adopt("general", no_provision.no_balance_transfer, no_provision.no_supplier_billing),
        adopt("A", metering.DEMAND, metering.NAMEPLATES),
        adopt("B", metering.ESTIMATES, metering.LIMITED_ESTIMATES),
        reads,
        net_metering,
        adopt("rcw:80.60.030", metering.NET_METERING),
        adopt("C", bills.RULES),
        adopt("D", corrections.RULES, corrections.UNLAWFUL_USE, corrections.REFERRALS),
        adopt("D", corrections.NOTICE, corrections.TIME_PAYMENT_OFFER, agreements.RULES),
        adjustments,
        adopt("E", payments.RETURNS, payments.RETURN_POLICY),
        adopt("F", plans.EQUAL_PAYMENT, plans.MISSED_PAYMENTS),
        adopt("F", plans.MISSED_ON_CANCELLING),
        plan_terms,
        adopt("G", relief.RULES, relief.CURTAILMENT),
        adopt("H", payments.RULES, late_charges.MONTHLY, late_charges.POLICY),
        late_payments,
        adopt("general", disconnection.NOT_HELD, agreements.NO_FORMS),
    ],
    readings=interpretations.UNNAMED_CHARGES | interpretations.BILLING_DAY,
)
