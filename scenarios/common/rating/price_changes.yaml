name: A change of schedule rates the whole period twice, weighted by days
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: account_changed, account: po, date: 2025-01-11, schedule: double}
  - {type: account_changed, account: ip, date: 2025-01-11, schedule: double}
  - {type: account_changed, account: cg, date: 2025-01-11, schedule: double}
  - {type: account_changed, account: pw, date: 2025-01-11, schedule: double}
  - {type: account_changed, account: rm, date: 2025-01-11, schedule: double}
  - {type: read, account: po, date: 2025-01-31, usage: 600}
  - {type: read, account: ip, date: 2025-01-31, usage: 600}
  - {type: read, account: cg, date: 2025-01-31, usage: 600}
  - {type: read, account: pw, date: 2025-01-31, usage: 600}
  - {type: read, account: rm, date: 2025-01-31, usage: 600}
expect:
  - {account: po, code: bill, new_charges: 150}  # (30 + 60) x 10/30 + (60 + 120) x 20/30
  - {account: ip, code: bill, new_charges: 150}
  - {account: cg, code: bill, new_charges: 150}
  - {account: pw, code: bill, new_charges: 150}
  - {account: rm, code: bill, new_charges: 150}
---
name: Each set of prices has its own lines and minimum, each rounded after weighting
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-06-21, tariff: pacificorp-wa, schedule: rising}
  - {type: read, date: 2025-07-21, usage: 100}
expect:
  - {code: monthly_charge, amount: 10}
  - {code: energy_charge, amount: 3.33, price: 0.10}
  - {code: minimum_charge, amount: 6.67}  # (60 - 40) x 10/30
  - {code: monthly_charge, amount: 40}
  - {code: energy_charge, amount: 13.33, price: 0.20}
  - {code: bill, new_charges: 73.33}
---
name: Proration and a price change work together
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-06-26, tariff: pacificorp-or, schedule: rising}
  - {type: account_opened, account: ip, date: 2025-06-26, tariff: idaho-power-or, schedule: rising}
  - {type: account_opened, account: cg, date: 2025-06-26, tariff: cascade-or, schedule: rising, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-06-26, tariff: pacificorp-wa, schedule: rising}
  - {type: account_opened, account: rm, date: 2025-06-26, tariff: rocky-mountain-id, schedule: rising}
  - {type: read, account: po, date: 2025-07-11, usage: 100}
  - {type: read, account: ip, date: 2025-07-11, usage: 100}
  - {type: read, account: cg, date: 2025-07-11, usage: 100}
  - {type: read, account: pw, date: 2025-07-11, usage: 100}
  - {type: read, account: rm, date: 2025-07-11, usage: 100}
expect:
  - {account: po, code: bill, new_charges: 43.33}  # (15 + 10 + 5) x 5/15 + (30 + 20) x 10/15
  - {account: ip, code: bill, new_charges: 43.33}
  - {account: pw, code: bill, new_charges: 43.33}
  - {account: rm, code: bill, new_charges: 43.33}
  - {account: cg, code: bill, new_charges: 73.33}
---
name: A period holds its first day and not its last
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: before, date: 2025-06-01, tariff: pacificorp-wa, schedule: rising}
  - {type: account_opened, account: across, date: 2025-06-02, tariff: pacificorp-wa, schedule: rising}
  - {type: account_opened, account: after, date: 2025-07-01, tariff: pacificorp-wa, schedule: rising}
  - {type: read, account: before, date: 2025-07-01, usage: 600}
  - {type: read, account: across, date: 2025-07-02, usage: 600}
  - {type: read, account: after, date: 2025-07-31, usage: 600}
expect:
  - {account: before, code: bill, new_charges: 90}
  - {account: across, code: bill, new_charges: 93}  # 90 x 29/30 + 180 x 1/30
  - {account: after, code: bill, new_charges: 180}
---
name: A season splits a period, but a new month or a change to another schedule does not
prices: ../../round_prices.yaml
policy: {late_charges: false}
events:
  - {type: account_opened, date: 2025-05-21, tariff: pacificorp-wa, schedule: seasonal}
  - {type: read, date: 2025-06-20, usage: 300}
  - {type: read, date: 2025-07-20, usage: 300}
expect:
  - {date: 2025-06-20, code: energy_charge, amount: 11, price: 0.10}  # 30 x 11/30
  - {date: 2025-06-20, code: energy_charge, amount: 38, price: 0.20}  # 60 x 19/30
  - {date: 2025-06-20, code: bill, new_charges: 79}
  - {date: 2025-07-20, code: energy_charge, amount: 60}
  - {date: 2025-07-20, code: monthly_charge, amount: 30}
---
name: A season, a schedule change and a price change can share one period
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-05-22, tariff: pacificorp-wa, schedule: seasonal, continuing: true}
  - {type: account_changed, date: 2025-06-21, schedule: rising}
  - {type: read, date: 2025-07-11, usage: 500}
expect:
  - {code: bill, new_charges: 116}  # of 50 days: 80 x 10 + 130 x 20 + 80 x 10 + 160 x 10
---
name: A schedule changed on the day of the read rates only the next period
prices: ../../round_prices.yaml
policy: {late_charges: false}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 100}
  - {type: account_changed, date: 2025-01-31, schedule: double}
  - {type: read, date: 2025-03-02, usage: 100}
expect:
  - {date: 2025-01-31, code: bill, new_charges: 40}
  - {date: 2025-03-02, code: bill, new_charges: 80, schedule: double}
---
name: Other prices and policy are those of the event's date
prices:  # illustrative
  pacificorp-or:
    - {from: 2010-01-01, late_payment_percent: 2, paperless_credit: 1, schedules: {flat: {monthly_charge: 30}}}
    - {from: 2025-03-02, late_payment_percent: 3, paperless_credit: 2, policy: {due_days: 20}}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, paperless: true}
  - {type: read, date: 2025-01-31, usage: 0}
  - {type: read, date: 2025-03-02, usage: 0}
expect:
  - {date: 2025-01-31, code: bill, new_charges: 29, due_date: 2025-02-15}
  - {code: late_payment_charge, amount: 0.87, base: 29}
  - {date: 2025-03-02, code: bill, new_charges: 28.87, due_date: 2025-03-22}
