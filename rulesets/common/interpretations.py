"""Shared rules that rest on our reading in some tariffs, and on the text in others."""

from meterlaw.rulesets.common.bills import issuing as bills
from meterlaw.rulesets.common.corrections import deciding as corrections
from meterlaw.rulesets.common.late_charges import levying as late_charges
from meterlaw.rulesets.common.late_charges import reversals as late_arrivals
from meterlaw.rulesets.common.metering import usage
from meterlaw.rulesets.common.rating import schedule_lines

UNNAMED_CHARGES = dict.fromkeys(
    [usage.count_unmetered_use, schedule_lines.charge_basic, schedule_lines.charge_facilities],
    "The text leaves this to the rate schedule.",
)
BILLING_DAY = dict.fromkeys(
    [late_charges.find_arrears, late_arrivals.count_payment_from_its_date],
    "The text counts payments made before the billing day. We count that day's too.",
)
DUE_DATE = {bills.post_bill: "The text gives no number of days to pay."}
REFUND = {corrections.refund_overbilling: "The text does not speak of refunding a correction."}
