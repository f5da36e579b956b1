name: A payment that would have kept the plan takes back the whole late charge, and lifts the bar
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
  - {type: bill_issued, date: 2025-04-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 80}
  - {type: payment, date: 2025-04-10, amount: 220}
  - {type: budget_plan_requested, date: 2025-04-11, annual_usage: 6000}
expect:
  - {code: late_payment_reversal, amount: -3.20}
  - {date: 2025-04-11, code: budget_plan, result: eligible}
---
name: Payments that would have kept it only together lift the bar only together
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, account: one, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: both, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: budget_plan_requested, account: one, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: both, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, account: one, date: 2025-02-01, amount: 100}
  - {type: payment, account: one, date: 2025-02-05, amount: 30}
  - {type: bill_issued, account: one, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: one, date: 2025-04-01, amount: 100}
  - {type: bill_issued, account: one, date: 2025-05-01, amount: 100}
  - {type: bill_issued, account: both, date: 2025-02-01, amount: 100}
  - {type: payment, account: both, date: 2025-02-05, amount: 30}
  - {type: bill_issued, account: both, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: both, date: 2025-04-01, amount: 100}
  - {type: bill_issued, account: both, date: 2025-05-01, amount: 100}
  - {type: payment, account: one, date: 2025-02-10, amount: 50}
  - {type: payment, account: both, date: 2025-02-10, amount: 50}
  - {type: payment, account: both, date: 2025-02-11, amount: 0.01}
  - {type: payment, account: one, date: 2025-05-10, amount: 400}
  - {type: payment, account: both, date: 2025-05-10, amount: 400}
  - {type: budget_plan_requested, account: one, date: 2025-05-11, annual_usage: 6000}
  - {type: budget_plan_requested, account: both, date: 2025-05-11, annual_usage: 6000}
expect:
  - {account: one, date: 2025-05-11, code: budget_plan, result: ineligible}  # the 50 only completes the first
  - {account: both, date: 2025-05-11, code: budget_plan, result: eligible}
---
name: A payment made after the removal does not help an earlier one to lift it
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-05, amount: 30}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
  - {type: bill_issued, date: 2025-04-01, amount: 100}
  - {type: bill_issued, date: 2025-05-01, amount: 100}
  - {type: payment, date: 2025-05-05, amount: 40}
  - {type: payment, date: 2025-02-10, amount: 40}
  - {type: payment, date: 2025-05-10, amount: 400}
  - {type: budget_plan_requested, date: 2025-05-11, annual_usage: 6000}
expect:
  - {date: 2025-05-11, code: budget_plan, result: ineligible, reason: recently_removed}
---
name: A reinstated payment undoes what followed from the removal that its return caused
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, continuing: true}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 12000}
  - {type: bill_issued, date: 2025-02-01, amount: 130}
  - {type: payment, date: 2025-02-05, amount: 130, id: p}
  - {type: bill_issued, date: 2025-03-01, amount: 130}
  - {type: payment_returned, date: 2025-03-05, payment: p}
  - {type: bill_issued, date: 2025-04-01, amount: 130}
  - {type: payment_reinstated, date: 2025-04-05, payment: p}
  - {type: budget_plan_requested, date: 2025-04-07, annual_usage: 12000}
expect:
  - {date: 2025-04-01, code: budget_plan_ended, reason: non_payment}
  - {code: late_payment_reversal, amount: -5.20}
  - {date: 2025-04-07, code: budget_plan, result: eligible}
---
name: A payment that stood at the removal does not undo it by being reinstated
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, continuing: true}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 12000}
  - {type: bill_issued, date: 2025-02-01, amount: 130}
  - {type: payment, date: 2025-02-05, amount: 130, id: p}
  - {type: bill_issued, date: 2025-03-01, amount: 130}
  - {type: bill_issued, date: 2025-04-01, amount: 130}
  - {type: bill_issued, date: 2025-05-01, amount: 130}
  - {type: payment_reversed, date: 2025-05-02, payment: p}
  - {type: payment_reinstated, date: 2025-05-05, payment: p}
  - {type: payment, date: 2025-05-06, amount: 400}
  - {type: budget_plan_requested, date: 2025-05-07, annual_usage: 12000}
expect:
  - {date: 2025-05-07, code: budget_plan, reason: recently_removed}
expect_not:
  - {code: late_payment_reversal}
