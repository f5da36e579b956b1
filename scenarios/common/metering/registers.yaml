name: With no usage to go by, a rollover must turn less than a quarter of the register
prices: ../../round_prices.yaml
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
events:
  - {type: account_opened, account: under, date: 2025-01-01, continuing: true, schedule: flat, reading: 9000, dials: 4, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: at, date: 2025-01-01, continuing: true, schedule: flat, reading: 9000, dials: 4, temperature_corrected: true, pressure_corrected: true}
  - {type: read, account: under, date: 2025-01-31, reading: 1499}
  - {type: read, account: at, date: 2025-01-31, reading: 1500}
expect:
  - {account: under, code: bill, usage: 2499}
  - {account: at, code: usage, result: review, reason: lower_reading}
expect_not:
  - {account: under, code: usage}
  - {account: at, code: bill}
---
name: A rollover may show five times the meter's highest daily usage, and no more
prices: ../../round_prices.yaml
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
events:
  - {type: account_opened, account: at, date: 2025-01-01, continuing: true, schedule: flat, reading: 9800, dials: 4, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: over, date: 2025-01-01, continuing: true, schedule: flat, reading: 9800, dials: 4, temperature_corrected: true, pressure_corrected: true}
  - {type: read, account: at, date: 2025-01-31, reading: 9900}
  - {type: read, account: over, date: 2025-01-31, reading: 9900}
  - {type: read, account: at, date: 2025-03-02, reading: 400}
  - {type: read, account: over, date: 2025-03-02, reading: 401}
expect:
  - {account: at, date: 2025-03-02, code: bill, usage: 500}
  - {account: over, date: 2025-03-02, code: usage, result: review, reason: lower_reading}
expect_not:
  - {account: at, code: usage}
  - {account: over, date: 2025-03-02, code: bill}
---
name: The highest usage is sought among the last twelve actual bills
# The bill of 9,000 is the twelfth back on 2 March, and the thirteenth on 1 April
prices: ../../round_prices.yaml
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
events:
  - {type: account_opened, date: 2025-01-01, continuing: true, schedule: flat, reading: 990, dials: 3, temperature_corrected: true, pressure_corrected: true}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-02-01, period_start: 2024-01-01, usage: 9000, amount: 50}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-03-01, period_start: 2024-02-01, usage: 0, amount: 50}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-04-01, period_start: 2024-03-01, usage: 0, amount: 50}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-05-01, period_start: 2024-04-01, usage: 0, amount: 50}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-06-01, period_start: 2024-05-01, usage: 0, amount: 50}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-07-01, period_start: 2024-06-01, usage: 0, amount: 50}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-08-01, period_start: 2024-07-01, usage: 0, amount: 50}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-09-01, period_start: 2024-08-01, usage: 0, amount: 50}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-10-01, period_start: 2024-09-01, usage: 0, amount: 50}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-11-01, period_start: 2024-10-01, usage: 0, amount: 50}
  - {type: past_bill, date: 2025-01-01, bill_date: 2024-12-01, period_start: 2024-11-01, usage: 0, amount: 50}
  - {type: read, date: 2025-01-31, reading: 991}
  - {type: read, date: 2025-03-02, reading: 91}
  - {type: read, date: 2025-04-01, reading: 0}
expect:
  - {date: 2025-03-02, code: bill, usage: 100}
  - {date: 2025-04-01, code: usage, result: review, reason: lower_reading}
---
name: A rollover is judged by the days since the last good reading, and by the meter's own actual bills
# 100 in 30 days allows 1,000 in 60
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, reading: 9800, dials: 4}
  - {type: read, date: 2025-01-31, reading: 9900}
  - {type: read, date: 2025-01-31, meter: other, usage: 9000}
  - {type: missed_read, date: 2025-03-02, usage: 5000}
  - {type: read, date: 2025-04-01, reading: 901}
  - {type: read, date: 2025-04-01, reading: 900}
expect:
  - {date: 2025-04-01, code: usage, result: review}
  - {date: 2025-04-01, code: bill, usage: 500}
---
name: A rollover beyond a quarter of the register is believed of a busy meter
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, reading: 100, dials: 3}
  - {type: read, date: 2025-01-31, reading: 900}
  - {type: read, date: 2025-03-02, reading: 700}
expect:
  - {date: 2025-03-02, code: bill, usage: 800}
expect_not:
  - {code: usage}
