name: Blocks are scaled to the whole kWh whenever the bill is prorated
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: short, date: 2025-03-01, tariff: rocky-mountain-id, schedule: tiered, continuing: true}
  - {type: account_opened, account: regular, date: 2025-03-01, tariff: rocky-mountain-id, schedule: tiered, continuing: true}
  - {type: account_opened, account: long, date: 2025-03-01, tariff: rocky-mountain-id, schedule: tiered, continuing: true}
  - {type: account_opened, account: initial, date: 2025-03-01, tariff: rocky-mountain-id, schedule: tiered}
  - {type: read, account: short, date: 2025-03-27, usage: 1000}
  - {type: read, account: regular, date: 2025-03-29, usage: 1000}
  - {type: read, account: initial, date: 2025-03-29, usage: 1000}
  - {type: read, account: long, date: 2025-04-07, usage: 1000}
expect:
  - {account: short, code: energy_charge, block: 1, quantity: 607}  # 700 x 26/30 = 606.7
  - {account: regular, code: energy_charge, block: 1, quantity: 700}
  - {account: initial, code: energy_charge, block: 1, quantity: 653}  # 700 x 28/30 = 653.3
  - {account: long, code: energy_charge, block: 1, quantity: 863}  # 700 x 37/30 = 863.3
---
name: Estimates may run 12 months from the last actual read
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2024-01-15, tariff: rocky-mountain-id, schedule: flat}
  - {type: missed_read, date: 2025-01-15, usage: 100}
  - {type: missed_read, date: 2025-01-16, usage: 100}
expect:
  - {date: 2025-01-15, code: estimated_bill, result: eligible}
  - {date: 2025-01-16, code: estimated_bill, result: ineligible}
  - {date: 2025-01-16, code: actual_read_required}
expect_not:
  - {date: 2025-01-16, code: bill}
---
name: By policy a missed read is billed at no usage, in Idaho alone
prices: ../../round_prices.yaml
policy: {estimate: minimum, late_charges: false}
events:
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: floor}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: floor}
  - {type: read, account: rm, date: 2025-01-31, usage: 900}
  - {type: read, account: pw, date: 2025-01-31, usage: 900}
  - {type: missed_read, account: rm, date: 2025-03-02}
  - {type: missed_read, account: pw, date: 2025-03-02}
expect:
  - {account: rm, date: 2025-03-02, code: bill, usage: 0, estimated: true, new_charges: 60}
  - {account: pw, date: 2025-03-02, code: bill, usage: 900}
---
name: An undercharge is collected within the most recent six months, and an overcharge always credited
prices: ../../round_prices.yaml
policy: {late_charges: false}
events:
  - {type: account_opened, account: outside, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, reading: 0}
  - {type: account_opened, account: inside, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, reading: 0}
  - {type: account_opened, account: overcharged, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, reading: 0}
  - {type: missed_read, account: outside, date: 2025-01-31, usage: 100}
  - {type: missed_read, account: inside, date: 2025-01-31, usage: 100}
  - {type: missed_read, account: overcharged, date: 2025-01-31, usage: 500}
  - {type: read, account: inside, date: 2025-07-30, reading: 2100}
  - {type: read, account: outside, date: 2025-07-31, reading: 2110}
  - {type: read, account: overcharged, date: 2025-07-31, reading: 2110}
expect:
  - {account: inside, code: estimate_adjustment, amount: 20, kind: charge}  # 10 a day
  - {account: outside, code: estimate_adjustment, result: ineligible}
  - {account: overcharged, code: estimate_adjustment, amount: -20, kind: charge}
expect_not:
  - {account: outside, code: estimate_adjustment, kind: charge}
---
name: Billing the minimum overrides the company's estimate, but not an unmetered load
prices: ../../round_prices.yaml
policy: {estimate: minimum}
events:
  - {type: account_opened, account: meter, date: 2025-01-01, tariff: rocky-mountain-id, continuing: true, schedule: flat}
  - {type: account_opened, account: signal, date: 2025-01-01, tariff: rocky-mountain-id, continuing: true, schedule: signal, daily_kwh: 10}
  - {type: missed_read, account: meter, date: 2025-01-31, usage: 100}
  - {type: missed_read, account: signal, date: 2025-01-31}
expect:
  - {account: meter, code: bill, usage: 0}
  - {account: signal, code: bill, usage: 300}
expect_not:
  - {account: meter, code: bill, usage: 100}
  - {account: signal, code: bill, usage: 0}
---
name: A short bill has no block to prorate on a schedule of one price
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: read, date: 2025-01-16, usage: 100}
expect:
  - {code: bill, new_charges: 25}
expect_idle: [prorate_blocks]
