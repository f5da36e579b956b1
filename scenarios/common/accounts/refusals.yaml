name: The same id with other content is refused
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: payment, date: 2025-01-10, amount: 10, id: p1}
  - {type: payment, date: 2025-01-10, amount: 11, id: p1}
expect_error: p1
---
name: An event before the opening is refused
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: payment, date: 2024-12-31, amount: 10}
expect_error: open
---
name: A period may not overlap the last
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 100}
  - {type: read, date: 2025-03-02, period_start: 2025-01-30, usage: 100}
expect_error: period_start
---
name: A period may not end before the last one did
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 100}
  - {type: read, date: 2025-03-02, period_end: 2025-01-30, usage: 100}
expect_error: period_end
---
name: A meter is not billed twice on one day
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 100}
  - {type: read, date: 2025-01-31, usage: 200}
expect_error: 2025-01-31
---
name: A meter has one final bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: service_ended, date: 2025-01-31, usage: 100}
  - {type: service_ended, date: 2025-01-31, usage: 200}
expect_error: this meter's service ended
---
name: No read follows the end of service
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: service_ended, date: 2025-01-31, usage: 100}
  - {type: read, date: 2025-03-02, usage: 100}
expect_error: end of service
---
name: No host's bill follows the end of service
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: service_ended, date: 2025-01-31, usage: 100}
  - {type: bill_issued, date: 2025-03-02, amount: 100}
expect_error: end of service
---
name: No plan starts after the end of service
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: service_ended, date: 2025-01-31, usage: 100}
  - {type: budget_plan_requested, date: 2025-02-02, annual_usage: 6000}
expect_error: end of service
---
name: A metered schedule needs a reading or a usage
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: read, date: 2025-01-31}
expect_error: reading
---
name: Unmetered energy needs the account's daily figure
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: idaho-power-or, schedule: signal}
  - {type: read, date: 2025-01-31}
expect_error: daily_kwh
---
name: Electricity is not billed in therms
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: read, date: 2025-01-31, therms: 50}
expect_error: therms
---
name: A schedule that the prices lack is an error
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: unlisted}
  - {type: read, date: 2025-01-31, usage: 50}
expect_error: unlisted
