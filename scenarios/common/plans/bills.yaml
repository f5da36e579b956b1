name: A payment beyond the plan amount is held for the next ones
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: read, date: 2025-01-31, usage: 1700}
  - {type: payment, date: 2025-02-10, amount: 190}
  - {type: read, date: 2025-03-02, usage: 1700}
  - {type: read, date: 2025-04-01, usage: 1700}
expect:
  - {date: 2025-01-31, code: bill, new_charges: 200, balance: 200, budget_amount: 80, amount_due: 80}
  - {date: 2025-03-02, code: bill, balance: 210, budget_amount: 80, amount_due: 0}
  - {date: 2025-04-01, code: bill, balance: 410, amount_due: 50}
expect_not:
  - {code: late_payment_charge}
---
name: The plan amount is asked for even when the account is in credit
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 10}
  - {type: payment, date: 2025-02-10, amount: 80}
  - {type: bill_issued, date: 2025-03-01, amount: 10}
expect:
  - {date: 2025-03-01, code: bill, balance: -60, amount_due: 80}
---
name: A price change alone leaves the amount, and a revision takes the new prices
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-06-01, tariff: pacificorp-or, schedule: rising}
  - {type: budget_plan_requested, date: 2025-06-02, annual_usage: 6000}
  - {type: read, date: 2025-07-31, usage: 500}
  - {type: budget_plan_revised, date: 2025-08-01, annual_usage: 6000}
  - {type: read, date: 2025-08-30, usage: 500}
expect:
  - {date: 2025-07-31, code: bill, budget_amount: 80}
  - {date: 2025-08-01, code: budget_amount, amount: 160}
  - {date: 2025-08-30, code: bill, budget_amount: 160}
---
name: A bill asks for the plan amount and an installment together
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: bill_issued, account: po, date: 2025-02-01, amount: 600}
  - {type: bill_issued, account: pw, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, account: po, date: 2025-02-05, months: 6}
  - {type: time_payment_agreed, account: pw, date: 2025-02-05, months: 6}
  - {type: budget_plan_requested, account: po, date: 2025-02-06, annual_usage: 6000}
  - {type: budget_plan_requested, account: pw, date: 2025-02-06, annual_usage: 6000}
  - {type: bill_issued, account: po, date: 2025-03-01, amount: 150}
  - {type: bill_issued, account: pw, date: 2025-03-01, amount: 150}
expect:
  - {account: po, code: budget_amount, amount: 80}
  - {account: pw, code: budget_amount, amount: 80}
  - {account: po, date: 2025-03-01, code: bill, budget_amount: 80, installment: 100, amount_due: 180, balance: 750}
  - {account: pw, date: 2025-03-01, code: bill, budget_amount: 80, installment: 100, amount_due: 180, balance: 750}
expect_not:
  - {code: late_payment_charge}
---
name: A correction stays outside the plan
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: under, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: over, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: budget_plan_requested, account: under, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: over, date: 2025-01-02, annual_usage: 6000}
  - {type: underbilling_discovered, account: under, date: 2025-01-10, bills: [{date: 2025-01-05, amount: 50}]}
  - {type: overbilling_discovered, account: over, date: 2025-01-10, bills: [{date: 2025-01-05, amount: 50}]}
  - {type: bill_issued, account: under, date: 2025-01-20, amount: 200}
  - {type: bill_issued, account: over, date: 2025-01-20, amount: 200}
expect:
  - {account: under, code: bill, amount_due: 130, balance: 250}
  - {account: over, code: bill, amount_due: 30, balance: 150}
---
name: A true-up goes into the plan balance
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, reading: 0}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: missed_read, date: 2025-01-31, usage: 300}
  - {type: payment, date: 2025-02-10, amount: 80}
  - {type: read, date: 2025-03-02, reading: 2000}
expect:
  - {date: 2025-03-02, code: bill, new_charges: 200, amount_due: 80, balance: 180}
---
name: Two meters billed on one day ask for one plan amount and one installment
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: underbilling_discovered, date: 2025-01-02, bills: [{date: 2025-01-02, amount: 120}]}
  - {type: time_payment_agreed, date: 2025-01-03, months: 12}
  - {type: budget_plan_requested, date: 2025-01-04, annual_usage: 6000}
  - {type: read, date: 2025-01-31, meter: house, usage: 700}
  - {type: read, date: 2025-01-31, meter: barn, usage: 200}
expect:
  - {code: bill, meter: barn, balance: 270, amount_due: 90}
---
name: A force majeure credit goes into the plan balance
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: read, date: 2025-01-31, usage: 1000}
  - {type: force_majeure_requested, date: 2025-02-01, start: 2025-01-08, end: 2025-01-24, cause: flood}
  - {type: payment, date: 2025-02-10, amount: 80}
  - {type: read, date: 2025-03-02, usage: 1000}
expect:
  - {date: 2025-03-02, code: bill, balance: 164, amount_due: 80}  # 130 - 16 - 80 + 130
