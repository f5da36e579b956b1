"""Budget (equal payment) plans."""

from meterlaw.rulesets.common.plans import amounts, classes, endings, requests, year

RULES = (requests, year.BILLS, endings.RULES)
REFUNDS = endings.REFUNDS
MISSED_PAYMENTS = (endings.count_missed_plan_payments,)
DEBIT_SETTLEMENT = (year.settle_plan_debit,)
# The amount follows a year's usage, and is set anew each year.
FORMULA = (amounts.BASE, year.RENEWAL)
EQUAL_PAYMENT = (RULES, FORMULA, DEBIT_SETTLEMENT, classes, amounts.set_plan_amount)
