name: A plan amount is asked again on the 20th day, and not on the 19th
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: early, date: 2025-01-01, schedule: flat}
  - {type: account_opened, account: due, date: 2025-01-01, schedule: flat}
  - {type: budget_plan_requested, account: early, date: 2025-01-02, annual_usage: 6000, amount: 80}
  - {type: budget_plan_requested, account: due, date: 2025-01-02, annual_usage: 6000, amount: 80}
  - {type: bill_issued, account: early, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: due, date: 2025-02-01, amount: 100}
  - {type: payment, account: early, date: 2025-02-02, amount: 80}
  - {type: payment, account: due, date: 2025-02-02, amount: 80}
  - {type: bill_issued, account: early, date: 2025-02-20, amount: 100}
  - {type: bill_issued, account: due, date: 2025-02-21, amount: 100}
expect:
  - {account: early, date: 2025-02-20, code: bill, budget_amount: null, amount_due: 0, balance: 120}
  - {account: due, date: 2025-02-21, code: bill, budget_amount: 80, amount_due: 80}
---
name: A bill that does not ask is not one of the twelve
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: budget_plan_continued, date: 2025-01-01, amount: 80, bills: 10}
  - {type: budget_settlement_requested, date: 2025-01-02}
  - {type: payment, date: 2025-01-02, amount: 160}
  - {type: bill_issued, date: 2025-02-01, amount: 20}
  - {type: bill_issued, date: 2025-02-10, amount: 20}
  - {type: bill_issued, date: 2025-03-01, amount: 20}
expect:
  - {date: 2025-03-01, code: refund, amount: 100}
expect_not:
  - {date: 2025-02-10, code: refund}
