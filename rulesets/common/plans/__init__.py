"""Budget (equal payment) plans."""

from meterlaw.rulesets.common.plans import (
    amounts,
    annual_usage,
    average_month,
    classes,
    endings,
    missed_payments,
    renewal,
    requests,
    settlement,
    taking_over,
    year,
)

RULES = (requests, taking_over, year, settlement.RULES, endings.RULES)
REFUNDS = endings.REFUNDS
MISSED_PAYMENTS = (missed_payments.count_missed_plan_payments,)
MISSED_ON_CANCELLING = (missed_payments.count_missed_payments_on_cancelling,)
DEBIT_SETTLEMENT = (settlement.settle_plan_debit,)
# What an average month costs.
BASE = (annual_usage.RULES, average_month)
# The amount follows a year's usage, and is set anew each year. The tariffs round it differently.
FORMULA = (BASE, annual_usage.AT_REVIEW, amounts.RULES, renewal)
EQUAL_PAYMENT = (RULES, FORMULA, DEBIT_SETTLEMENT, classes, amounts.set_plan_amount)
# For a tariff with no plan of its own: one that is taken over runs at its amount until it ends.
TAKEN_OVER = (taking_over, year.hold_back_plan_amount, year.ask_plan_amount, endings.RULES, REFUNDS)
