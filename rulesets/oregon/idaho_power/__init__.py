"""Idaho Power, Oregon, Rule G."""

from pathlib import Path

from meterlaw.engine.rules import Tariff, Utility, adopt
from meterlaw.rulesets.common import interpretations as readings
from meterlaw.rulesets.common.accounts import event_order as timeliness
from meterlaw.rulesets.common.accounts import no_provision as unprovided
from meterlaw.rulesets.common.accounts import opening as accounts
from meterlaw.rulesets.common.accounts import reviews
from meterlaw.rulesets.common.agreements import installments as agreements
from meterlaw.rulesets.common.bills import issuing as bills
from meterlaw.rulesets.common.corrections import billing_errors, referrals
from meterlaw.rulesets.common.corrections import deciding as corrections
from meterlaw.rulesets.common.corrections import notices as adjustment_notices
from meterlaw.rulesets.common.late_charges import levying as late_charges
from meterlaw.rulesets.common.late_charges import reversals as late_arrivals
from meterlaw.rulesets.common.metering import (
    demand,
    electricity,
    estimates,
    periods,
    true_ups,
    usage,
)
from meterlaw.rulesets.common.payments import applying as payments
from meterlaw.rulesets.common.payments import returns as returned_payments
from meterlaw.rulesets.common.plans import endings as plan_endings
from meterlaw.rulesets.common.plans import requests as plan_requests
from meterlaw.rulesets.common.plans import year as plan_year
from meterlaw.rulesets.common.rating import pricing, proration, schedule_lines
from meterlaw.rulesets.common.relief import force_majeure
from meterlaw.rulesets.oregon import corrections as state_corrections
from meterlaw.rulesets.oregon import current_plans
from meterlaw.rulesets.oregon import late_charges as state_late_charges
from meterlaw.rulesets.oregon.idaho_power import (
    adjustments,
    fractional_periods,
    late_payments,
    plans,
    suspensions,
)

_HERE = Path(__file__).parent
_ALL_SCHEDULES = "The text names some schedules. We apply it to all of them."
_PLAN = "The plan's terms are in a rule that we do not hold."

TARIFF = Tariff(
    id="idaho-power-or",
    title="Idaho Power, Oregon, Rule G",
    utility=Utility("Idaho Power", "Public Utility Commission of Oregon", plan="Budget Pay Plan"),
    folders=[_HERE, _HERE.parent],
    rules=[
        adopt(
            "1", timeliness, accounts, periods, usage, electricity, pricing, schedule_lines, reviews
        ),
        adopt(
            "1",
            proration.prorate_short_period,
            proration.prorate_long_period,
            reading=_ALL_SCHEDULES,
        ),
        fractional_periods,
        adopt("1", demand, reading="The text does not say how demand is determined."),
        adopt("1", estimates, true_ups, reading="The text does not speak of estimates."),
        adopt("1", unprovided.no_special_read_charge, unprovided.no_supplier_billing),
        adopt("1", unprovided.no_balance_transfer),
        late_payments,
        state_late_charges,
        adopt("5", payments, current_plans, late_charges, late_arrivals),
        adopt("4", returned_payments.RULES),
        adopt("2", billing_errors, corrections),
        adopt(
            "2", state_corrections.limit_back_billing, state_corrections.limit_overbilling_credit
        ),
        adopt("oar:860-021-0135", referrals),
        adjustments,
        adopt("2", state_corrections.explain_complaint_process, adjustment_notices, agreements),
        adopt("6", force_majeure),
        suspensions,
        adopt("3", bills.RULES),
        adopt("5", plan_requests, plan_year.BILLS, plan_year.settle_plan_debit, reading=_PLAN),
        adopt("5", plan_endings.RULES, plan_endings.REFUNDS, reading=_PLAN),
        plans,
        adopt("3", bills.pay_refund),
    ],
    readings={
        **readings.DUE_DATE,
        force_majeure.require_unavoidable_cause: "Obliged means unable to avoid it.",
        force_majeure.require_deep_curtailment: "To suspend operation is to cut it wholly.",
    },
)
