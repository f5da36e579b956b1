name: A cancellation waits for the payment that clears the balance, to the cent
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-05, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 200}
  - {type: budget_plan_cancelled, date: 2025-02-10}
  - {type: payment, date: 2025-02-11, amount: 199.99}
  - {type: payment, date: 2025-02-12, amount: 0.01}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {date: 2025-02-10, code: budget_plan, result: ineligible, reason: balance_owed}
  - {date: 2025-02-10, code: request_answered, text: ["owes $200.00", "ends with the payment"]}
  - {date: 2025-02-12, code: budget_plan_ended, reason: cancelled}
  - {date: 2025-03-01, code: bill, budget_amount: null, amount_due: 100}
expect_not:
  - {date: 2025-02-10, code: budget_plan_ended}
  - {date: 2025-02-11, code: budget_plan_ended}
---
name: A refund asked for with the cancellation is paid when the plan ends
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: asked, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: not, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: budget_plan_requested, account: asked, date: 2025-01-05, annual_usage: 6000}
  - {type: budget_plan_requested, account: not, date: 2025-01-05, annual_usage: 6000}
  - {type: bill_issued, account: asked, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: not, date: 2025-02-01, amount: 200}
  - {type: budget_plan_cancelled, account: asked, date: 2025-02-10, refund: true}
  - {type: budget_plan_cancelled, account: not, date: 2025-02-10}
  - {type: payment, account: asked, date: 2025-02-11, amount: 230}
  - {type: payment, account: not, date: 2025-02-11, amount: 230}
expect:
  - {account: asked, date: 2025-02-11, code: refund, amount: 30}
  - {account: asked, code: budget_plan_ended, text: ["refunding your credit of $30.00", "owe nothing"]}
  - {account: not, code: payment_applied, current: 200, unapplied: 30}
expect_not:
  - {account: not, code: refund}
---
name: The company's cancellation needs no payment, and without a cancellation a payment ends nothing
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: company, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: paying, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: even, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: budget_plan_requested, account: company, date: 2025-01-05, annual_usage: 6000}
  - {type: budget_plan_requested, account: paying, date: 2025-01-05, annual_usage: 6000}
  - {type: budget_plan_requested, account: even, date: 2025-01-05, annual_usage: 6000}
  - {type: bill_issued, account: company, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: paying, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: even, date: 2025-02-01, amount: 200}
  - {type: budget_plan_cancelled, account: company, date: 2025-02-10, by: company}
  - {type: payment, account: paying, date: 2025-02-10, amount: 200}
  - {type: payment, account: even, date: 2025-02-10, amount: 200}
  - {type: budget_plan_cancelled, account: even, date: 2025-02-11}
expect:
  - {account: company, code: budget_plan_ended, reason: cancelled}
  - {account: even, code: budget_plan_ended, reason: cancelled}
expect_not:
  - {account: paying, code: budget_plan_ended}
