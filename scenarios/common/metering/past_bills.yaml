name: Past bills serve in the order of their periods, and leave the register and the next period alone
prices: ../../round_prices.yaml
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
events:
  - {type: account_opened, date: 2025-01-01, continuing: true, schedule: flat, reading: 100, temperature_corrected: true, pressure_corrected: true}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-12-01, period_start: 2024-11-01, usage: 600, amount: 90}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-10-01, period_start: 2024-09-01, usage: 90, amount: 39}
  - {type: missed_read, date: 2025-01-31}
  - {type: overbilling_discovered, date: 2025-02-01, bills: [{date: 2024-12-01, usage: 500}]}
expect:
  - {code: bill, period_start: 2025-01-01, start_reading: 100, usage: 600, balance: 90}
  - {code: overbilling_credit, amount: -10}
---
name: A past estimate serves no other
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-12-01, period_start: 2024-11-01, usage: 600, amount: 90, estimated: true}
  - {type: missed_read, date: 2025-01-31}
expect:
  - {code: estimated_bill, result: review, reason: no_history}
---
name: A past bill sets a ratchet, and its correction reaches the later bills
# 1,800 + 900 + 900
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: ratchet}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-12-02, period_start: 2024-11-02, demand_kw: 200, amount: 2000}
  - {type: past_bill, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-12-02, demand_kw: 10, amount: 1000}
  - {type: read, date: 2025-01-31, usage: 1, demand_kw: 10}
  - {type: read_corrected, date: 2025-02-01, bill_date: 2024-12-02, demand_kw: 20}
expect:
  - {code: bill, billing_demand: 100}
  - {code: overbilling, amount: 3600, bill_count: 3}
---
name: A past gas bill in ccf counts in therms
# 30 + 110 therms x 0.10
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: cascade-or, continuing: true, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: past_bill, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-01-01, usage: 1200, heating_value: 1.1, amount: 492}
  - {type: budget_plan_requested, date: 2025-01-02}
expect:
  - {code: budget_amount, amount: 41}
---
name: Two past bills cannot share a day
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-12-01, period_start: 2024-11-01, amount: 90}
  - {type: past_bill, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-11-30, amount: 90}
expect_error: "overlaps the bill of 2024-12-01"
---
name: A past bill cannot follow the account's own
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 1}
  - {type: past_bill, date: 2025-02-01, bill_date: 2024-12-01, period_start: 2024-11-01, amount: 90}
expect_error: "past_bill"
---
name: A past bill for electricity is not in therms
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-12-01, period_start: 2024-11-01, therms: 5, amount: 90}
expect_error: "therms measure gas"
---
name: A past gas bill in therms is not converted
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: cascade-or, continuing: true, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: past_bill, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-01-01, therms: 1200, amount: 480}
  - {type: budget_plan_requested, date: 2025-01-02}
expect:
  - {code: budget_amount, amount: 40}
