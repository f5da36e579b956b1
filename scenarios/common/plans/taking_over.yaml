name: A continued plan keeps its amount and its credit, and sends no letter
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: budget_plan_continued, date: 2025-01-01, amount: 80, plan_balance: -50, bills: 3}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
expect:
  - {code: balance_brought_forward, amount: -50}
  - {code: bill, budget_amount: 80, amount_due: 80, balance: 50}
expect_not:
  - {code: budget_amount}
  - {code: request_answered}
---
name: With no year of usage at its review, it keeps its amount and waits for a revision
tariffs: [pacificorp-or, cascade-or, pacificorp-wa]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: budget_plan_continued, date: 2025-01-01, amount: 80, bills: 11}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-05, amount: 80}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {date: 2025-02-01, code: budget_plan, result: review, reason: no_usage_history}
  - {date: 2025-03-01, code: bill, budget_amount: 80}
expect_not:
  - {code: request_answered}
---
name: A plan cannot be continued after the account's first bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: budget_plan_continued, date: 2025-02-02, amount: 80}
expect_error: "budget_plan_continued"
---
name: Nor beside a plan that is running
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: budget_plan_continued, date: 2025-01-01, amount: 80}
  - {type: budget_plan_continued, date: 2025-01-02, amount: 90}
expect_error: "already on a plan"
---
name: Rocky Mountain Power has no plan to continue
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: budget_plan_continued, date: 2025-01-01, amount: 80}
expect:
  - {code: budget_plan, result: ineligible, reason: no_provision}
expect_not:
  - {code: request_answered}
