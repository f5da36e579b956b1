"""Pacific Power, Oregon, Rule 10."""

from pathlib import Path

from meterlaw.engine.rules import Tariff, Utility, adopt
from meterlaw.rulesets.common import interpretations as readings
from meterlaw.rulesets.common.accounts import event_order as timeliness
from meterlaw.rulesets.common.accounts import no_provision as unprovided
from meterlaw.rulesets.common.accounts import opening as accounts
from meterlaw.rulesets.common.accounts import reviews
from meterlaw.rulesets.common.agreements import installments as agreements
from meterlaw.rulesets.common.bills import issuing as bills
from meterlaw.rulesets.common.corrections import billing_errors, unlawful_use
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
from meterlaw.rulesets.common.rating import paperless, pricing, proration, schedule_lines
from meterlaw.rulesets.common.relief import curtailment, force_majeure
from meterlaw.rulesets.oregon import corrections as state_corrections
from meterlaw.rulesets.oregon import current_plans
from meterlaw.rulesets.oregon import late_charges as state_late_charges
from meterlaw.rulesets.oregon.pacificorp import (
    adjustments,
    blocks,
    direct_access,
    failed_payments,
    net_credits,
    plans,
    reads,
)

_HERE = Path(__file__).parent

TARIFF = Tariff(
    id="pacificorp-or",
    title="Pacific Power, Oregon, Rule 10",
    utility=Utility(
        "Pacific Power", "Public Utility Commission of Oregon", plan="Equal Payment Plan"
    ),
    folders=[_HERE, _HERE.parent],
    rules=[
        adopt("I", timeliness),
        failed_payments,
        adopt("I", accounts, periods, usage, electricity, pricing, schedule_lines, reviews),
        adopt("I", proration.prorate_initial_or_final, unprovided.no_balance_transfer),
        adopt("I", estimates, true_ups, reading="The text does not speak of estimates."),
        adopt("I", estimate_limits, reading="The limit on a period also limits estimates."),
        reads,
        blocks,
        adopt("I.B", demand, nameplates),
        adopt("I.J", paperless),
        state_late_charges,
        adopt("I.D", payments, late_policy, current_plans, late_charges, late_arrivals),
        adopt("I.E", returned_payments),
        adopt("I.F", billing_errors, unlawful_use, state_corrections, corrections),
        adjustments,
        adopt("I.F", adjustment_notices, agreements),
        adopt("I.I", force_majeure, curtailment),
        adopt("I.C", bills.RULES),
        adopt("I.H", plan_requests, plan_classes, plan_amounts, plan_year),
        adopt("I.H", plan_endings.RULES, plan_endings.REFUNDS),
        plans,
        direct_access,
        net_credits,
        adopt("I.C", bills.pay_refund),
    ],
    readings=readings.UNNAMED_CHARGES,
)
