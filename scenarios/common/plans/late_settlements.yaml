name: A request just after the review refunds its credit at once, and only once
tariffs: [pacificorp-or, cascade-or, pacificorp-wa]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: past_bill, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-02-01, usage: 5500, amount: 880}
  - {type: budget_plan_continued, date: 2025-01-01, amount: 80, plan_balance: -120, bills: 11}
  - {type: read, date: 2025-02-01, usage: 500}
  - {type: payment, date: 2025-02-02, amount: 80}
  - {type: budget_settlement_requested, date: 2025-02-10}
  - {type: budget_settlement_requested, date: 2025-02-11}
  - {type: read, date: 2025-03-01, usage: 500}
expect:
  - {date: 2025-02-01, code: budget_amount, amount: 70, text: ["rather have that credit refunded"]}
  - {date: 2025-02-10, code: refund, amount: 120}
  - {date: 2025-02-10, code: budget_amount, amount: 80}
  - {date: 2025-02-10, code: budget_plan, result: eligible}
  - {date: 2025-02-11, code: budget_plan, result: eligible}
  - {date: 2025-03-01, code: bill, amount_due: 80, balance: 80}
expect_not:
  - {date: 2025-02-11, code: refund}
  - {date: 2025-02-10, code: request_answered}
---
name: A debit falls due with the next bill
tariffs: [pacificorp-or, pacificorp-wa]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: past_bill, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-02-01, usage: 5500, amount: 880}
  - {type: budget_plan_continued, date: 2025-01-01, amount: 80, plan_balance: 120, bills: 11}
  - {type: read, date: 2025-02-01, usage: 500}
  - {type: payment, date: 2025-02-02, amount: 80}
  - {type: budget_settlement_requested, date: 2025-02-10}
  - {type: read, date: 2025-03-01, usage: 500}
expect:
  - {date: 2025-02-01, code: budget_amount, amount: 90}
  - {date: 2025-02-10, code: budget_amount, amount: 80, text: ["debit of $120.00"]}
  - {date: 2025-03-01, code: bill, budget_amount: 80, amount_due: 200}
---
name: Cascade settles no debit
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: cascade-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: past_bill, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-02-01, usage: 5500, amount: 880}
  - {type: budget_plan_continued, date: 2025-01-01, amount: 80, plan_balance: 120, bills: 11}
  - {type: read, date: 2025-02-01, usage: 500}
  - {type: payment, date: 2025-02-02, amount: 80}
  - {type: budget_settlement_requested, date: 2025-02-10}
  - {type: read, date: 2025-03-01, usage: 500}
expect:
  - {date: 2025-02-10, code: request_answered, text: ["next annual review", "Only a credit"]}
  - {date: 2025-03-01, code: bill, budget_amount: 90, amount_due: 90}
---
name: Idaho Power's amount stays
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: credit, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: past_bill, account: credit, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-02-01, usage: 5500, amount: 880}
  - {type: budget_plan_continued, account: credit, date: 2025-01-01, amount: 80, plan_balance: -120, bills: 11}
  - {type: account_opened, account: debit, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: past_bill, account: debit, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-02-01, usage: 5500, amount: 880}
  - {type: budget_plan_continued, account: debit, date: 2025-01-01, amount: 80, plan_balance: 120, bills: 11}
  - {type: read, account: credit, date: 2025-02-01, usage: 500}
  - {type: read, account: debit, date: 2025-02-01, usage: 500}
  - {type: payment, account: credit, date: 2025-02-02, amount: 80}
  - {type: payment, account: debit, date: 2025-02-02, amount: 80}
  - {type: budget_settlement_requested, account: credit, date: 2025-02-10}
  - {type: budget_settlement_requested, account: debit, date: 2025-02-10}
  - {type: read, account: credit, date: 2025-03-01, usage: 500}
  - {type: read, account: debit, date: 2025-03-01, usage: 500}
expect:
  - {account: credit, date: 2025-02-10, code: refund, amount: 120}
  - {account: credit, date: 2025-02-10, code: request_answered, text: ["credit of $120.00 is refunded"]}
  - {account: debit, date: 2025-03-01, code: bill, budget_amount: 80, amount_due: 200}
expect_not:
  - {code: budget_amount}
---
name: After any further bill the request waits for the next review
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: special, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: monthly, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: past_bill, account: special, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-02-01, usage: 5500, amount: 880}
  - {type: past_bill, account: monthly, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-02-01, usage: 5500, amount: 880}
  - {type: budget_plan_continued, account: special, date: 2025-01-01, amount: 80, plan_balance: -120, bills: 11}
  - {type: budget_plan_continued, account: monthly, date: 2025-01-01, amount: 80, plan_balance: -120, bills: 11}
  - {type: read, account: special, date: 2025-02-01, usage: 500}
  - {type: read, account: monthly, date: 2025-02-01, usage: 500}
  - {type: payment, account: special, date: 2025-02-02, amount: 80}
  - {type: payment, account: monthly, date: 2025-02-02, amount: 80}
  - {type: read, account: special, date: 2025-02-05, usage: 10}
  - {type: budget_settlement_requested, account: special, date: 2025-02-10}
  - {type: read, account: monthly, date: 2025-03-01, usage: 500}
  - {type: budget_settlement_requested, account: monthly, date: 2025-03-02}
expect_not:
  - {code: refund}
---
name: A review that could set no amount can still be settled, and waits for an estimate
tariffs: [pacificorp-or, cascade-or, pacificorp-wa]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: budget_plan_continued, date: 2025-01-01, amount: 80, plan_balance: -120, bills: 11}
  - {type: bill_issued, date: 2025-02-01, amount: 80}
  - {type: budget_settlement_requested, date: 2025-02-10}
expect:
  - {date: 2025-02-10, code: refund, amount: 120}
  - {date: 2025-02-10, code: request_answered}
expect_not:
  - {code: budget_amount}
---
name: A held payment that the review took in is owed again if it is returned
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: past_bill, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-02-01, usage: 5500, amount: 880}
  - {type: budget_plan_continued, date: 2025-01-01, amount: 80, plan_balance: 120, bills: 11}
  - {type: payment, date: 2025-01-05, amount: 200, id: p, method: ach}
  - {type: read, date: 2025-02-01, usage: 500}
  - {type: payment, date: 2025-02-02, amount: 80}
  - {type: payment_returned, date: 2025-02-10, payment: p}
  - {type: read, date: 2025-03-01, usage: 500}
expect:
  - {date: 2025-02-01, code: budget_amount, amount: 80}
  - {date: 2025-03-01, code: bill, budget_amount: 80, amount_due: 200, balance: 200}
---
name: A review's credit that was paid out on request is not refunded again by a settlement
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: past_bill, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-02-01, usage: 11000, amount: 1430}
  - {type: budget_plan_continued, date: 2025-01-01, amount: 100, plan_balance: -150, bills: 11}
  - {type: read, date: 2025-02-01, usage: 1000}
  - {type: payment, date: 2025-02-05, amount: 100}
  - {type: refund_requested, date: 2025-02-06, amount: 90}
  - {type: budget_settlement_requested, date: 2025-02-07}
  - {type: read, date: 2025-03-01, usage: 1000}
expect:
  - {date: 2025-02-01, code: budget_amount, amount: 120}
  - {date: 2025-02-07, code: refund, amount: 30}
  - {date: 2025-03-01, code: bill, amount_due: 130, balance: 130}
