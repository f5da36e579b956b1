"""Rocky Mountain Power, Idaho, Regulation 8."""

from pathlib import Path

from meterlaw.engine.rules import Tariff, Utility, adopt
from meterlaw.rulesets.common import interpretations as readings
from meterlaw.rulesets.common.accounts import event_order as timeliness
from meterlaw.rulesets.common.accounts import no_provision as unprovided
from meterlaw.rulesets.common.accounts import opening as accounts
from meterlaw.rulesets.common.accounts import reviews
from meterlaw.rulesets.common.agreements import installments as agreements
from meterlaw.rulesets.common.bills import issuing as bills
from meterlaw.rulesets.common.corrections import billing_errors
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
    periods,
    true_ups,
    usage,
)
from meterlaw.rulesets.common.payments import applying as payments
from meterlaw.rulesets.common.payments import returns as returned_payments
from meterlaw.rulesets.common.rating import paperless, pricing, proration, schedule_lines
from meterlaw.rulesets.idaho.rocky_mountain_power import adjustments, late_payments, reads

TARIFF = Tariff(
    id="rocky-mountain-id",
    title="Rocky Mountain Power, Idaho, Regulation 8",
    utility=Utility("Rocky Mountain Power", "Idaho Public Utilities Commission"),
    folders=[Path(__file__).parent],
    rules=[
        adopt("1", timeliness, accounts, periods, usage, electricity, pricing, schedule_lines),
        adopt("1", reviews, unprovided),
        adopt("1", proration, reading="The text does not say which periods are irregular."),
        adopt("2", demand),
        adopt("3", estimates, estimate_limits, true_ups),
        reads,
        adopt("9", paperless),
        late_payments,
        adopt("5", payments, late_policy, late_charges, late_arrivals),
        adopt("8", returned_payments),
        adopt("6", billing_errors, corrections),
        adjustments,
        adopt(
            "6", adjustment_notices.send_adjustment_notice, reading="The text asks for no notice."
        ),
        adopt("4", agreements, bills),
    ],
    readings=readings.UNNAMED_CHARGES | readings.BILLING_DAY | readings.DUE_DATE | readings.REFUND,
)
