name: The plan needs satisfactory credit and nothing owed
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: unsound, date: 2025-01-01, tariff: cascade-or, schedule: flat, satisfactory_credit: false}
  - {type: account_opened, account: owing, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: paid, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: bill_issued, account: owing, date: 2025-02-01, amount: 50}
  - {type: bill_issued, account: paid, date: 2025-02-01, amount: 50}
  - {type: payment, account: owing, date: 2025-02-02, amount: 49.99}
  - {type: payment, account: paid, date: 2025-02-02, amount: 50}
  - {type: budget_plan_requested, account: unsound, date: 2025-02-05, annual_usage: 6000}
  - {type: budget_plan_requested, account: owing, date: 2025-02-05, annual_usage: 6000}
  - {type: budget_plan_requested, account: paid, date: 2025-02-05, annual_usage: 6000}
expect:
  - {account: unsound, code: budget_plan, result: ineligible}
  - {account: owing, code: budget_plan, result: ineligible}
  - {account: paid, code: budget_plan, result: eligible}
---
name: A bill that finds a cent of a plan payment past due ends the plan
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: due, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: overdue, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: budget_plan_requested, account: due, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: overdue, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, account: due, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: overdue, date: 2025-02-01, amount: 200}
  - {type: payment, account: due, date: 2025-02-10, amount: 79.99}
  - {type: payment, account: overdue, date: 2025-02-10, amount: 79.99}
  - {type: bill_issued, account: due, date: 2025-02-16, amount: 100}
  - {type: bill_issued, account: overdue, date: 2025-02-17, amount: 100}
expect:
  - {account: due, date: 2025-02-16, code: bill, amount_due: 0.01}
  - {account: overdue, date: 2025-02-17, code: budget_plan_ended}
  - {account: overdue, date: 2025-02-17, code: bill, budget_amount: null, amount_due: 220.01}
expect_not:
  - {account: due, code: budget_plan_ended}
---
name: A returned plan payment ends the plan, and an unpaid correction does not
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: returned, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: corrected, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: budget_plan_requested, account: returned, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: corrected, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, account: returned, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: corrected, date: 2025-02-01, amount: 200}
  - {type: payment, account: returned, date: 2025-02-10, amount: 80, id: p1}
  - {type: payment, account: corrected, date: 2025-02-10, amount: 80, id: p1}
  - {type: payment_returned, account: returned, date: 2025-02-11, payment: p1}
  - {type: underbilling_discovered, account: corrected, date: 2025-02-11, bills: [{date: 2025-02-01, amount: 40}]}
  - {type: bill_issued, account: returned, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: corrected, date: 2025-03-01, amount: 100}
expect:
  - {account: returned, date: 2025-03-01, code: bill, amount_due: 320}
  - {account: corrected, date: 2025-03-01, code: bill, amount_due: 120}
expect_not:
  - {account: corrected, code: budget_plan_ended}
---
name: The new year's amount is rounded up last of all
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2024-01-01, tariff: cascade-or, schedule: flat}
  - {type: budget_plan_requested, date: 2024-01-02, annual_usage: 6000}
  - {type: payment, date: 2024-01-03, amount: 960}
  - {type: read, date: 2024-02-01, therms: 504}
  - {type: read, date: 2024-03-01, therms: 504}
  - {type: read, date: 2024-04-01, therms: 504}
  - {type: read, date: 2024-05-01, therms: 504}
  - {type: read, date: 2024-06-01, therms: 504}
  - {type: read, date: 2024-07-01, therms: 504}
  - {type: read, date: 2024-08-01, therms: 504}
  - {type: read, date: 2024-09-01, therms: 504}
  - {type: read, date: 2024-10-01, therms: 504}
  - {type: read, date: 2024-11-01, therms: 504}
  - {type: read, date: 2024-12-01, therms: 504}
  - {type: read, date: 2025-01-01, therms: 504}
  - {type: budget_plan_revised, date: 2025-01-05, annual_usage: 6060}
expect:
  - {date: 2025-01-01, code: budget_amount, amount: 81}  # 80.40 + 0.40
  - {date: 2025-01-05, code: budget_amount, amount: 81}  # 80.50 + 0.40
