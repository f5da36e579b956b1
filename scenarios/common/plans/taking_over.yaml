name: A continued plan keeps its amount and its credit, and sends no letter
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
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
name: A review needs no person where there is a year of bills, or an estimate
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: year, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: estimate, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: past_bill, account: year, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-02-01, usage: 5500, amount: 880}
  - {type: budget_plan_continued, account: year, date: 2025-01-01, amount: 80, bills: 11}
  - {type: budget_plan_continued, account: estimate, date: 2025-01-01, amount: 80, bills: 11}
  - {type: budget_plan_revised, account: estimate, date: 2025-01-02, annual_usage: 6000}
  - {type: read, account: year, date: 2025-02-01, usage: 500}
  - {type: read, account: estimate, date: 2025-02-01, usage: 500}
expect:
  - {account: year, date: 2025-02-01, code: budget_amount, amount: 80}
  - {account: estimate, date: 2025-02-01, code: budget_amount, amount: 80}
expect_not:
  - {code: budget_plan, result: review}
---
name: Under a tariff with no plan, one that is taken over runs until it is cancelled or service ends
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: leaves, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: account_opened, account: moves, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: budget_plan_continued, account: leaves, date: 2025-01-01, amount: 80, plan_balance: -100}
  - {type: budget_plan_continued, account: moves, date: 2025-01-01, amount: 80, plan_balance: -100}
  - {type: bill_issued, account: leaves, date: 2025-02-01, amount: 40}
  - {type: bill_issued, account: moves, date: 2025-02-01, amount: 40}
  - {type: bill_issued, account: leaves, date: 2025-02-10, amount: 40}
  - {type: bill_issued, account: moves, date: 2025-02-10, amount: 40}
  - {type: payment, account: leaves, date: 2025-02-11, amount: 80}
  - {type: payment, account: moves, date: 2025-02-11, amount: 80}
  - {type: budget_settlement_requested, account: leaves, date: 2025-02-12}
  - {type: budget_plan_cancelled, account: leaves, date: 2025-02-13, refund: true}
  - {type: budget_plan_cancelled, account: leaves, date: 2025-02-14}
  - {type: service_ended, account: moves, date: 2025-03-01, usage: 100}
expect:
  - {account: leaves, date: 2025-02-10, code: bill, budget_amount: null, amount_due: 80}
  - {account: leaves, date: 2025-02-12, code: budget_plan, reason: no_provision}
  - {account: leaves, date: 2025-02-14, code: budget_plan, reason: no_provision}
  - {account: leaves, date: 2025-02-13, code: refund, amount: 100}
  - {account: moves, date: 2025-03-01, code: budget_plan_ended, reason: service_ended}
  - {account: moves, date: 2025-03-01, code: refund}
expect_not:
  - {date: 2025-01-01, code: budget_plan}
  - {date: 2025-02-13, code: budget_plan}
