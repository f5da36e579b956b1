name: A small business that owes nothing joins the plan like a household
tariffs: [pacificorp-or, cascade-or]
prices: ../round_prices.yaml
events:
  - {type: account_opened, account: small, date: 2025-01-01, schedule: flat, class: commercial, small_commercial: true}
  - {type: account_opened, account: owing, date: 2025-01-01, schedule: flat, class: commercial, small_commercial: true}
  - {type: account_opened, account: large, date: 2025-01-01, schedule: flat, class: commercial}
  - {type: bill_issued, account: owing, date: 2025-02-01, amount: 0.01}
  - {type: budget_plan_requested, account: small, date: 2025-02-05, annual_usage: 6000}
  - {type: budget_plan_requested, account: owing, date: 2025-02-05, annual_usage: 6000}
  - {type: budget_plan_requested, account: large, date: 2025-02-05, annual_usage: 6000}
expect:
  - {account: small, code: budget_amount, amount: 80}
  - {account: owing, code: budget_plan, result: ineligible}
  - {account: large, code: budget_plan, result: ineligible}
---
name: So it does under Idaho Power, whose plan needs an amount
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, class: commercial, small_commercial: true}
  - {type: budget_plan_requested, date: 2025-02-05, amount: 80}
expect:
  - {code: budget_amount, amount: 80}
