name: 350 days billed give a year, and 349 do not
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: enough, date: 2025-01-01, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: short, date: 2025-01-01, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: past_bill, account: enough, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-01-17, usage: 6000, amount: 900}
  - {type: past_bill, account: short, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-01-18, usage: 6000, amount: 900}
  - {type: balance_brought_forward, account: enough, date: 2025-01-01, amount: 120}
  - {type: balance_brought_forward, account: short, date: 2025-01-01, amount: 120}
  - {type: time_payment_agreed, account: enough, date: 2025-01-02, plan: levelized}
  - {type: time_payment_agreed, account: short, date: 2025-01-02, plan: levelized}
expect:
  - {account: enough, code: time_payment_terms, amount: 90}
  - {account: short, code: payment_arrangement, result: review, reason: no_usage_history}
---
name: So it is for a budget plan, where a bill that straddles the year's start counts by days
tariffs: [pacificorp-or, cascade-or, pacificorp-wa]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: enough, date: 2025-01-01, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: short, date: 2025-01-01, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: long, date: 2025-01-01, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: past_bill, account: enough, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-01-17, usage: 6000, amount: 900}
  - {type: past_bill, account: short, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-01-18, usage: 6000, amount: 900}
  - {type: past_bill, account: long, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2023-07-02, usage: 9000, amount: 900}  # 366 of 549 days
  - {type: budget_plan_requested, account: enough, date: 2025-01-02}
  - {type: budget_plan_requested, account: short, date: 2025-01-02}
  - {type: budget_plan_requested, account: long, date: 2025-01-02}
expect:
  - {account: enough, code: budget_amount, amount: 80}
  - {account: long, code: budget_amount, amount: 80}
  - {account: short, code: budget_plan, result: review, reason: no_usage_history}
---
name: Twelve bills that span 380 days are a year, and at 381 the last 12 months are
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: at, date: 2025-01-01, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: above, date: 2025-01-01, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-02-01, period_start: 2023-12-18, usage: 1200, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-03-01, period_start: 2024-02-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-04-01, period_start: 2024-03-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-05-01, period_start: 2024-04-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-06-01, period_start: 2024-05-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-07-01, period_start: 2024-06-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-08-01, period_start: 2024-07-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-09-01, period_start: 2024-08-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-10-01, period_start: 2024-09-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-11-01, period_start: 2024-10-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-12-01, period_start: 2024-11-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-12-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-02-01, period_start: 2023-12-17, usage: 1200, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-03-01, period_start: 2024-02-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-04-01, period_start: 2024-03-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-05-01, period_start: 2024-04-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-06-01, period_start: 2024-05-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-07-01, period_start: 2024-06-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-08-01, period_start: 2024-07-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-09-01, period_start: 2024-08-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-10-01, period_start: 2024-09-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-11-01, period_start: 2024-10-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-12-01, period_start: 2024-11-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-12-01, usage: 480, amount: 80}
  - {type: balance_brought_forward, account: at, date: 2025-01-01, amount: 120}
  - {type: balance_brought_forward, account: above, date: 2025-01-01, amount: 120}
  - {type: time_payment_agreed, account: at, date: 2025-01-02, plan: levelized}
  - {type: time_payment_agreed, account: above, date: 2025-01-02, plan: levelized}
expect:
  - {account: at, code: time_payment_terms, amount: 94}  # 6,480 a year
  - {account: above, code: time_payment_terms, amount: 90.70}  # 31/46 of the first bill
---
name: So it is in Washington
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: at, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: above, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-02-01, period_start: 2023-12-18, usage: 1200, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-03-01, period_start: 2024-02-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-04-01, period_start: 2024-03-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-05-01, period_start: 2024-04-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-06-01, period_start: 2024-05-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-07-01, period_start: 2024-06-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-08-01, period_start: 2024-07-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-09-01, period_start: 2024-08-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-10-01, period_start: 2024-09-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-11-01, period_start: 2024-10-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2024-12-01, period_start: 2024-11-01, usage: 480, amount: 80}
  - {type: past_bill, account: at, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-12-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-02-01, period_start: 2023-12-17, usage: 1200, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-03-01, period_start: 2024-02-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-04-01, period_start: 2024-03-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-05-01, period_start: 2024-04-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-06-01, period_start: 2024-05-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-07-01, period_start: 2024-06-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-08-01, period_start: 2024-07-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-09-01, period_start: 2024-08-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-10-01, period_start: 2024-09-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-11-01, period_start: 2024-10-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2024-12-01, period_start: 2024-11-01, usage: 480, amount: 80}
  - {type: past_bill, account: above, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-12-01, usage: 480, amount: 80}
  - {type: budget_plan_requested, account: at, date: 2025-01-02}
  - {type: budget_plan_requested, account: above, date: 2025-01-02}
expect:
  - {account: at, code: budget_amount, amount: 84}
  - {account: above, code: budget_amount, amount: 80.70}
---
name: Each meter's year counts, and a meter long out of use does not
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: past_bill, date: 2025-01-01, bill_date: 2023-06-01, period_start: 2023-05-01, usage: 900, amount: 90, meter: gone}
  - {type: past_bill, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-01-01, usage: 4800, amount: 900, meter: house}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-12-15, period_start: 2023-12-15, usage: 1200, amount: 900, meter: barn}
  - {type: budget_plan_requested, date: 2025-01-02}
expect:
  - {code: budget_amount, amount: 80}
---
name: The usage is what the bank left to be billed
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2024-01-01, tariff: pacificorp-or, schedule: flat, net_metering: true, continuing: true}
  - {type: read, date: 2024-07-01, usage: 5000, exported: 2000}
  - {type: read, date: 2025-01-01, usage: 5000, exported: 2000}
  - {type: budget_plan_requested, date: 2025-01-02}
expect:
  - {code: budget_amount, amount: 80}
