"""Pacific Power, Washington, Rules 1 and 10."""

from pathlib import Path

from meterlaw.engine.rules import Tariff, Utility, adopt
from meterlaw.rulesets.common import interpretations as readings
from meterlaw.rulesets.common.accounts import event_order as timeliness
from meterlaw.rulesets.common.accounts import no_provision as unprovided
from meterlaw.rulesets.common.accounts import opening as accounts
from meterlaw.rulesets.common.accounts import reviews
from meterlaw.rulesets.common.agreements import installments as agreements
from meterlaw.rulesets.common.bills import issuing as bills
from meterlaw.rulesets.common.corrections import billing_errors, referrals, unlawful_use
from meterlaw.rulesets.common.corrections import deciding as corrections
from meterlaw.rulesets.common.corrections import notices as adjustment_notices
from meterlaw.rulesets.common.late_charges import levying as late_charges
from meterlaw.rulesets.common.late_charges import policy as late_policy
from meterlaw.rulesets.common.late_charges import reversals as late_arrivals
from meterlaw.rulesets.common.metering import (
    demand,
    electricity,
    estimate_limits,
    estimates,
    nameplates,
    periods,
    true_ups,
    usage,
)
from meterlaw.rulesets.common.payments import applying as payments
from meterlaw.rulesets.common.payments import returns as returned_payments
from meterlaw.rulesets.common.plans import amounts as plan_amounts
from meterlaw.rulesets.common.plans import classes as plan_classes
from meterlaw.rulesets.common.plans import endings as plan_endings
from meterlaw.rulesets.common.plans import requests as plan_requests
from meterlaw.rulesets.common.plans import year as plan_year
from meterlaw.rulesets.common.rating import pricing, proration, schedule_lines
from meterlaw.rulesets.common.relief import curtailment, force_majeure
from meterlaw.rulesets.washington.pacificorp import adjustments, late_payments, plans, reads

TARIFF = Tariff(
    id="pacificorp-wa",
    title="Pacific Power, Washington, Rules 1 and 10",
    utility=Utility(
        "Pacific Power",
        "Washington Utilities and Transportation Commission",
        plan="Equal Payment Plan",
    ),
    folders=[Path(__file__).parent],
    rules=[
        adopt("general", timeliness, accounts, periods, usage, electricity, reviews),
        adopt("rule-1", pricing, schedule_lines),
        adopt("general", proration.prorate_initial_or_final, unprovided.no_special_read_charge),
        adopt("general", unprovided.no_balance_transfer, unprovided.no_supplier_billing),
        adopt("A", demand, nameplates),
        adopt("B", estimates, estimate_limits.require_actual_read, true_ups),
        reads,
        late_payments,
        adopt("H", payments, late_policy, late_charges.RULES, late_arrivals),
        adopt("E", returned_payments),
        adopt("D", billing_errors, unlawful_use, corrections, referrals),
        adjustments,
        adopt("D", adjustment_notices, agreements),
        adopt("G", force_majeure, curtailment),
        adopt("C", bills.RULES),
        adopt("F", plan_requests, plan_classes, plan_amounts, plan_year),
        adopt("F", plan_endings.RULES, plan_endings.count_missed_plan_payments),
        plans,
        adopt("C", bills.pay_refund),
    ],
    readings=readings.UNNAMED_CHARGES | readings.BILLING_DAY,
)
