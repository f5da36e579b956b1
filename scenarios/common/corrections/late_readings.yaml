name: A reading for an estimated final bill rates it again
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, continuing: true, reading: 0}
  - {type: service_ended, date: 2025-02-01, estimated: true, usage: 300}
  - {type: read_corrected, date: 2025-02-10, bill_date: 2025-02-01, reading: 500}
expect:
  - {code: underbilling_charge, amount: 20}
---
name: A reading for the second of three estimates puts two right, and the next read the third
policy: {late_charges: false}
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, continuing: true, reading: 1000}
  - {type: missed_read, date: 2025-01-31, usage: 100}
  - {type: missed_read, date: 2025-03-02, usage: 100}
  - {type: missed_read, date: 2025-04-01, usage: 100}
  - {type: read_corrected, date: 2025-04-05, bill_date: 2025-03-02, reading: 1600}
  - {type: missed_read, date: 2025-05-01, usage: 100}
  - {type: read, date: 2025-05-31, reading: 2200}
expect:
  - {date: 2025-04-05, code: underbilling, amount: 40, bill_count: 2}
  - {date: 2025-05-01, code: bill, start_reading: 1700, end_reading: 1800}
  - {date: 2025-05-31, code: bill, usage: 200, start_reading: 1600, balance: 270}
---
name: A reading for an estimate that was trued up splits the advance in two, and can be corrected in turn
description: Three shares of 700 kWh become 1,100, 500 and 500
policy: {late_charges: false}
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: tiered, continuing: true, reading: 1000}
  - {type: missed_read, date: 2025-01-31, usage: 100}
  - {type: missed_read, date: 2025-03-02, usage: 100}
  - {type: read, date: 2025-04-01, reading: 3100}
  - {type: read_corrected, date: 2025-04-05, bill_date: 2025-01-31, reading: 2100}
  - {type: read_corrected, date: 2025-04-06, bill_date: 2025-01-31, reading: 1700}
expect:
  - {date: 2025-04-05, code: underbilling, amount: 40, bill_count: 3}
  - {date: 2025-04-06, code: overbilling_credit, amount: -40}
---
name: A reading that shows no advance still ends the estimate
policy: {late_charges: false}
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, continuing: true, reading: 1000}
  - {type: missed_read, date: 2025-01-31, usage: 100}
  - {type: read_corrected, date: 2025-02-05, bill_date: 2025-01-31, reading: 1000}
  - {type: read, date: 2025-03-02, reading: 1400}
expect:
  - {code: overbilling_credit, amount: -10}
  - {date: 2025-03-02, code: bill, usage: 400}
expect_not:
  - {code: estimate_adjustment}
---
name: A lower reading for an estimate changes nothing
policy: {late_charges: false}
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, continuing: true, reading: 1000}
  - {type: missed_read, date: 2025-01-31, usage: 100}
  - {type: read_corrected, date: 2025-02-05, bill_date: 2025-01-31, reading: 900}
  - {type: read, date: 2025-03-02, reading: 1400}
expect:
  - {date: 2025-02-05, code: usage, reason: lower_reading}
  - {date: 2025-03-02, code: estimate_adjustment, amount: 10}
---
name: An estimate from before an exchange takes no reading
expect_error: 'Give its usage instead'
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, continuing: true, reading: 1000}
  - {type: missed_read, date: 2025-01-31, usage: 100}
  - {type: meter_exchanged, date: 2025-02-03, final_reading: 1200, new_reading: 0}
  - {type: read_corrected, date: 2025-02-05, bill_date: 2025-01-31, reading: 1150}
