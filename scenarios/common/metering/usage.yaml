name: Usage is the register's advance times the multiplier
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, reading: 100, multiplier: 10}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, reading: 100, multiplier: 10}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, reading: 100, multiplier: 10, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 100, multiplier: 10}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, reading: 100, multiplier: 10}
  - {type: read, account: po, date: 2025-01-31, reading: 150}
  - {type: read, account: ip, date: 2025-01-31, reading: 150}
  - {type: read, account: cg, date: 2025-01-31, reading: 150}
  - {type: read, account: pw, date: 2025-01-31, reading: 150}
  - {type: read, account: rm, date: 2025-01-31, reading: 150}
expect:
  - {account: po, code: bill, start_reading: 100, end_reading: 150, usage: 500, days: 30, new_charges: 80}  # 30 + 50 x 10 x 0.10
  - {account: ip, code: bill, start_reading: 100, end_reading: 150, usage: 500, days: 30, new_charges: 80}
  - {account: cg, code: bill, start_reading: 100, end_reading: 150, usage: 500, days: 30, new_charges: 80}
  - {account: pw, code: bill, start_reading: 100, end_reading: 150, usage: 500, days: 30, new_charges: 80}
  - {account: rm, code: bill, start_reading: 100, end_reading: 150, usage: 500, days: 30, new_charges: 80}
---
name: A register that has not moved is billed for no usage, and a charge of zero is left out
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 100, dials: 4}
  - {type: read, date: 2025-01-31, reading: 100}
expect:
  - {code: bill, usage: 0, unit: kWh, new_charges: 30}
expect_not:
  - {code: energy_charge}
  - {code: usage}
---
name: A lower reading wraps where the dials are known
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, reading: 9900, dials: 4, multiplier: 2}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, reading: 9900, dials: 4, multiplier: 2}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, reading: 9900, dials: 4, multiplier: 2, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 9900, dials: 4, multiplier: 2}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, reading: 9900, dials: 4, multiplier: 2}
  - {type: read, account: po, date: 2025-01-31, reading: 100}
  - {type: read, account: ip, date: 2025-01-31, reading: 100}
  - {type: read, account: cg, date: 2025-01-31, reading: 100}
  - {type: read, account: pw, date: 2025-01-31, reading: 100}
  - {type: read, account: rm, date: 2025-01-31, reading: 100}
expect:
  - {account: po, code: bill, usage: 400}  # (10000 - 9900 + 100) x 2
  - {account: ip, code: bill, usage: 400}
  - {account: cg, code: bill, usage: 400}
  - {account: pw, code: bill, usage: 400}
  - {account: rm, code: bill, usage: 400}
---
name: Otherwise a lower reading is for review, and billing resumes from the last good one
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, reading: 1000}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, reading: 1000}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, reading: 1000, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 1000}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, reading: 1000}
  - {type: read, account: po, date: 2025-01-16, reading: 999}
  - {type: read, account: ip, date: 2025-01-16, reading: 999}
  - {type: read, account: cg, date: 2025-01-16, reading: 999}
  - {type: read, account: pw, date: 2025-01-16, reading: 999}
  - {type: read, account: rm, date: 2025-01-16, reading: 999}
  - {type: read, account: po, date: 2025-01-31, reading: 1500}
  - {type: read, account: ip, date: 2025-01-31, reading: 1500}
  - {type: read, account: cg, date: 2025-01-31, reading: 1500}
  - {type: read, account: pw, date: 2025-01-31, reading: 1500}
  - {type: read, account: rm, date: 2025-01-31, reading: 1500}
expect:
  - {account: po, date: 2025-01-16, code: usage, result: review}
  - {account: ip, date: 2025-01-16, code: usage, result: review}
  - {account: cg, date: 2025-01-16, code: usage, result: review}
  - {account: pw, date: 2025-01-16, code: usage, result: review}
  - {account: rm, date: 2025-01-16, code: usage, result: review}
  - {account: po, date: 2025-01-31, code: bill, period_start: 2025-01-01, start_reading: 1000, usage: 500}
  - {account: ip, date: 2025-01-31, code: bill, period_start: 2025-01-01, start_reading: 1000, usage: 500}
  - {account: cg, date: 2025-01-31, code: bill, period_start: 2025-01-01, start_reading: 1000, usage: 500}
  - {account: pw, date: 2025-01-31, code: bill, period_start: 2025-01-01, start_reading: 1000, usage: 500}
  - {account: rm, date: 2025-01-31, code: bill, period_start: 2025-01-01, start_reading: 1000, usage: 500}
expect_not:
  - {date: 2025-01-16, code: bill}
---
name: A reading with none before it is for review, and starts the register
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: read, account: po, date: 2025-01-31, reading: 500}
  - {type: read, account: ip, date: 2025-01-31, reading: 500}
  - {type: read, account: cg, date: 2025-01-31, reading: 500}
  - {type: read, account: pw, date: 2025-01-31, reading: 500}
  - {type: read, account: rm, date: 2025-01-31, reading: 500}
  - {type: read, account: po, date: 2025-03-02, reading: 800}
  - {type: read, account: ip, date: 2025-03-02, reading: 800}
  - {type: read, account: cg, date: 2025-03-02, reading: 800}
  - {type: read, account: pw, date: 2025-03-02, reading: 800}
  - {type: read, account: rm, date: 2025-03-02, reading: 800}
expect:
  - {account: po, date: 2025-01-31, code: usage, result: review}
  - {account: ip, date: 2025-01-31, code: usage, result: review}
  - {account: cg, date: 2025-01-31, code: usage, result: review}
  - {account: pw, date: 2025-01-31, code: usage, result: review}
  - {account: rm, date: 2025-01-31, code: usage, result: review}
  - {account: po, date: 2025-03-02, code: bill, period_start: 2025-01-31, usage: 300, new_charges: 60}
  - {account: ip, date: 2025-03-02, code: bill, period_start: 2025-01-31, usage: 300, new_charges: 60}
  - {account: cg, date: 2025-03-02, code: bill, period_start: 2025-01-31, usage: 300, new_charges: 60}
  - {account: pw, date: 2025-03-02, code: bill, period_start: 2025-01-31, usage: 300, new_charges: 60}
  - {account: rm, date: 2025-03-02, code: bill, period_start: 2025-01-31, usage: 300, new_charges: 60}
expect_not:
  - {date: 2025-01-31, code: bill}
---
name: Usage that a read gave is not billed again by the next register reading
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 0}
  - {type: read, date: 2025-01-31, usage: 300}
  - {type: read, date: 2025-03-02, reading: 700}
expect:
  - {date: 2025-03-02, code: bill, usage: 400}
---
name: A register that shows less than was already billed is for review
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, reading: 0}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, reading: 0}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, reading: 0, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 0}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, reading: 0}
  - {type: read, account: po, date: 2025-01-31, usage: 300}
  - {type: read, account: ip, date: 2025-01-31, usage: 300}
  - {type: read, account: cg, date: 2025-01-31, usage: 300}
  - {type: read, account: pw, date: 2025-01-31, usage: 300}
  - {type: read, account: rm, date: 2025-01-31, usage: 300}
  - {type: read, account: po, date: 2025-03-02, reading: 299}
  - {type: read, account: ip, date: 2025-03-02, reading: 299}
  - {type: read, account: cg, date: 2025-03-02, reading: 299}
  - {type: read, account: pw, date: 2025-03-02, reading: 299}
  - {type: read, account: rm, date: 2025-03-02, reading: 299}
expect:
  - {account: po, date: 2025-03-02, code: usage, result: review}
  - {account: ip, date: 2025-03-02, code: usage, result: review}
  - {account: cg, date: 2025-03-02, code: usage, result: review}
  - {account: pw, date: 2025-03-02, code: usage, result: review}
  - {account: rm, date: 2025-03-02, code: usage, result: review}
expect_not:
  - {date: 2025-03-02, code: bill}
---
name: Usage is not rounded, and each line is rounded half up
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 100.25}
expect:
  - {code: energy_charge, amount: 10.03, quantity: 100.25}
  - {code: bill, usage: 100.25, new_charges: 40.03}
---
name: Unmetered service uses the account's daily figure
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: signal, daily_kwh: 12}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: signal, daily_kwh: 12}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: signal, daily_kwh: 12}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: signal, daily_kwh: 12}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: signal, daily_kwh: 12, temperature_corrected: true, pressure_corrected: true}
  - {type: read, account: po, date: 2025-01-31}
  - {type: read, account: ip, date: 2025-01-31}
  - {type: read, account: cg, date: 2025-01-31}
  - {type: read, account: pw, date: 2025-01-31}
  - {type: read, account: rm, date: 2025-01-31}
expect:
  - {account: po, code: bill, usage: 360, new_charges: 36}
  - {account: ip, code: bill, usage: 360, new_charges: 36}
  - {account: cg, code: bill, usage: 360, new_charges: 36}
  - {account: pw, code: bill, usage: 360, new_charges: 36}
  - {account: rm, code: bill, usage: 360, new_charges: 36}
---
name: An unmetered lamp pays its monthly charge alone
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: lamp}
  - {type: read, date: 2025-01-31}
expect:
  - {code: bill, new_charges: 12}
---
name: An ordinary read needs none of the rules for rarer ones
prices: ../../round_prices.yaml
tariffs: [pacificorp-or, pacificorp-wa]
events:
  - {type: account_opened, date: 2025-01-01, continuing: true, schedule: flat, reading: 0}
  - {type: read, date: 2025-01-31, reading: 100}
expect:
  - {code: bill, usage: 100}
expect_not:
  - {code: special_read}
expect_idle:
  [hold_demand_to_ratchet, check_period_names, show_register_arithmetic, share_usage_among_periods,
   find_period_peaks]
---
name: A usage given for unmetered service is billed in place of its daily figure
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: signal, daily_kwh: 10}
  - {type: read, date: 2025-01-31, usage: 100}
expect:
  - {code: bill, usage: 100}
expect_not:
  - {code: bill, usage: 300}
---
name: A register below what was already billed trues up nothing, whatever its split
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, reading: 0}
  - {type: read, date: 2025-01-31, usage: 500}
  - {type: missed_read, date: 2025-03-02}
  - {type: read, date: 2025-04-01, reading: 400, usage_by_period: {all: 1}}
expect:
  - {date: 2025-04-01, code: usage, reason: negative_usage}
expect_not:
  - {date: 2025-04-01, code: bill}
---
name: An old meter that shows less than was already billed leaves the shortfall to the new one
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, reading: 0}
  - {type: read, date: 2025-01-31, usage: 500}
  - {type: meter_exchanged, date: 2025-02-01, final_reading: 400, new_reading: 0}
  - {type: read, date: 2025-03-02, reading: 300}
expect:
  - {date: 2025-03-02, code: bill, usage: 200}
expect_not:
  - {code: usage}
