name: The plan's terms are in another rule, so it needs an amount
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, date: 2025-01-03, amount: 75.25}
  - {type: bill_issued, date: 2025-02-01, amount: 200}
expect:
  - {date: 2025-01-02, code: budget_plan, result: review}
  - {date: 2025-01-03, code: budget_plan, result: eligible}
  - {code: bill, budget_amount: 75.25, amount_due: 75.25}
---
name: A revision that gives no amount changes none
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, amount: 80}
  - {type: budget_plan_revised, date: 2025-01-03}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
expect:
  - {date: 2025-01-03, code: budget_plan, result: review, reason: amount_needed}
  - {code: bill, budget_amount: 80}
