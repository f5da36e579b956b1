"""Cascade Natural Gas, Oregon, Rule 6."""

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
from meterlaw.rulesets.common.metering import demand, estimates, periods, true_ups, usage
from meterlaw.rulesets.common.payments import applying as payments
from meterlaw.rulesets.common.payments import returns as returned_payments
from meterlaw.rulesets.common.plans import amounts as plan_amounts
from meterlaw.rulesets.common.plans import endings as plan_endings
from meterlaw.rulesets.common.plans import requests as plan_requests
from meterlaw.rulesets.common.plans import year as plan_year
from meterlaw.rulesets.common.rating import pricing, schedule_lines
from meterlaw.rulesets.oregon import corrections as state
from meterlaw.rulesets.oregon.cascade import adjustments, plans, therms, transfers

TARIFF = Tariff(
    id="cascade-or",
    title="Cascade Natural Gas, Oregon, Rule 6",
    utility=Utility(
        "Cascade Natural Gas",
        "Public Utility Commission of Oregon",
        unit="ccf",
        plan="budget payment plan",
    ),
    folders=[Path(__file__).parent],
    rules=[
        adopt("general", timeliness, accounts, periods, usage, pricing, schedule_lines, reviews),
        therms,
        adopt("general", demand, reading="The text does not say how demand is determined."),
        adopt(
            "general", estimates, true_ups, reading="The text says only that estimates are marked."
        ),
        adopt("general", payments, reading="The text gives no order, so the oldest is paid first."),
        adopt("general", unprovided.no_special_read_charge, unprovided.no_force_majeure),
        adopt("general", unprovided.no_supplier_billing),
        adopt("returned-payment", returned_payments.RULES),
        adopt("general", billing_errors, corrections, state.waive_uneconomical_correction),
        adjustments,
        adopt("underbillings", unlawful_use, state.explain_complaint_process, agreements),
        adopt("underbillings", adjustment_notices.offer_time_payment),
        adopt("overbillings", state.limit_overbilling_credit),
        adopt("general", state.tolerate_small_meter_error),
        adopt("general", adjustment_notices.send_adjustment_notice, bills.RULES),
        transfers,
        adopt("budget-plan", plan_requests, plan_amounts.BASE, plan_year.BILLS, plan_year.RENEWAL),
        adopt("budget-plan", plan_endings),
        plans,
        adopt("general", bills.pay_refund),
    ],
    readings=readings.UNNAMED_CHARGES | readings.REFUND,
)
