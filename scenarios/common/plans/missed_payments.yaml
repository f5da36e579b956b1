name: Payments count toward the plan amounts first, to the cent, unless they are returned
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: kept, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: short, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: returned, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: budget_plan_requested, account: kept, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: short, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: returned, date: 2025-01-02, annual_usage: 6000}
  - {type: underbilling_discovered, account: kept, date: 2025-01-10, bills: [{date: 2025-01-05, amount: 300}]}
  - {type: underbilling_discovered, account: short, date: 2025-01-10, bills: [{date: 2025-01-05, amount: 300}]}
  - {type: underbilling_discovered, account: returned, date: 2025-01-10, bills: [{date: 2025-01-05, amount: 300}]}
  - {type: bill_issued, account: kept, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: short, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: returned, date: 2025-02-01, amount: 100}
  - {type: payment, account: kept, date: 2025-02-05, amount: 80, id: p}
  - {type: payment, account: returned, date: 2025-02-05, amount: 80, id: p}
  - {type: payment, account: short, date: 2025-02-05, amount: 79.99}
  - {type: payment_returned, account: returned, date: 2025-02-10, payment: p}
  - {type: bill_issued, account: kept, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: short, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: returned, date: 2025-03-01, amount: 100}
expect:
  - {account: kept, date: 2025-03-01, code: bill, budget_amount: 80}
  - {account: short, date: 2025-03-01, code: budget_plan_ended, reason: non_payment}
  - {account: returned, date: 2025-03-01, code: budget_plan_ended, reason: non_payment}
expect_not:
  - {account: kept, code: budget_plan_ended}
---
name: A payment from just before the plan began does not count
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: bill_issued, date: 2025-01-02, amount: 100}
  - {type: payment, date: 2025-01-05, amount: 100}
  - {type: budget_plan_requested, date: 2025-01-05, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {date: 2025-03-01, code: budget_plan_ended, reason: non_payment}
---
name: A cancellation is a removal only once two plan payments are wholly unpaid and past due
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: due, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: past, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: cent, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: budget_plan_requested, account: due, date: 2025-01-05, annual_usage: 6000}
  - {type: budget_plan_requested, account: past, date: 2025-01-05, annual_usage: 6000}
  - {type: budget_plan_requested, account: cent, date: 2025-01-05, annual_usage: 6000}
  - {type: bill_issued, account: due, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: past, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: cent, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: due, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: past, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: cent, date: 2025-03-01, amount: 100}
  - {type: payment, account: cent, date: 2025-03-02, amount: 0.01}
  - {type: budget_plan_cancelled, account: due, date: 2025-03-16}
  - {type: budget_plan_cancelled, account: past, date: 2025-03-17}
  - {type: budget_plan_cancelled, account: cent, date: 2025-03-17}
  - {type: budget_plan_requested, account: due, date: 2025-03-20, annual_usage: 6000}
  - {type: budget_plan_requested, account: past, date: 2025-03-20, annual_usage: 6000}
  - {type: budget_plan_requested, account: cent, date: 2025-03-20, annual_usage: 6000}
expect:
  - {account: due, code: budget_plan_ended, reason: cancelled}
  - {account: cent, code: budget_plan_ended, reason: cancelled}
  - {account: past, code: budget_plan_ended, reason: non_payment}
  - {account: past, date: 2025-03-20, code: budget_plan, reason: recently_removed}
expect_not:
  - {date: 2025-03-20, code: budget_plan, account: due, reason: recently_removed}
  - {account: past, code: budget_plan_ended, reason: cancelled}
---
name: A final bill ends the plan with the service, whatever is past due
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: service_ended, date: 2025-03-01, therms: 10}
expect:
  - {code: budget_plan_ended, reason: service_ended}
expect_not:
  - {code: budget_plan_ended, reason: non_payment}
