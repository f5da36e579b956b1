name: Each tariff prorates its own lines of a 15-day initial bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: full, basic_load_kw: 40, facilities_charge: 45}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: full, basic_load_kw: 40, facilities_charge: 45}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: full, basic_load_kw: 40, facilities_charge: 45, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: full, basic_load_kw: 40, facilities_charge: 45}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: full, basic_load_kw: 40, facilities_charge: 45}
  - {type: read, account: po, date: 2025-01-16, usage: 100, demand_kw: 60}
  - {type: read, account: ip, date: 2025-01-16, usage: 100, demand_kw: 60}
  - {type: read, account: cg, date: 2025-01-16, usage: 100, demand_kw: 60}
  - {type: read, account: pw, date: 2025-01-16, usage: 100, demand_kw: 60}
  - {type: read, account: rm, date: 2025-01-16, usage: 100, demand_kw: 60}
expect:
  - {account: po, code: monthly_charge, amount: 15}
  - {account: ip, code: monthly_charge, amount: 15}
  - {account: pw, code: monthly_charge, amount: 15}
  - {account: rm, code: monthly_charge, amount: 15}
  - {account: po, code: demand_charge, amount: 150, block: 1, quantity: 50}
  - {account: ip, code: demand_charge, amount: 150, block: 1, quantity: 50}
  - {account: pw, code: demand_charge, amount: 150, block: 1, quantity: 50}
  - {account: rm, code: demand_charge, amount: 150, block: 1, quantity: 50}
  - {account: po, code: minimum_charge, amount: 5}  # 300 - (15 + 10 + 165 + 60 + 45)
  - {account: pw, code: minimum_charge, amount: 5}
  - {account: rm, code: minimum_charge, amount: 5}
  - {account: ip, code: minimum_charge, amount: 57.50}  # 300 - (15 + 10 + 165 + 30 + 22.50)
  - {account: cg, code: minimum_charge, amount: 125}  # 600 - (30 + 10 + 330 + 60 + 45)
---
name: An initial bill is prorated when it is a day short of a calendar month
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-31, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-31, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-31, tariff: rocky-mountain-id, schedule: flat}
  - {type: read, account: po, date: 2025-02-27, usage: 0}
  - {type: read, account: pw, date: 2025-02-27, usage: 0}
  - {type: read, account: rm, date: 2025-02-27, usage: 0}
expect:
  - {account: po, code: monthly_charge, amount: 27}
  - {account: pw, code: monthly_charge, amount: 27}
  - {account: rm, code: monthly_charge, amount: 27}
---
name: A period from 31 January to 28 February is not prorated
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-31, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-31, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-31, tariff: rocky-mountain-id, schedule: flat}
  - {type: read, account: po, date: 2025-02-28, usage: 0}
  - {type: read, account: pw, date: 2025-02-28, usage: 0}
  - {type: read, account: rm, date: 2025-02-28, usage: 0}
expect:
  - {account: po, code: monthly_charge, amount: 30}
  - {account: pw, code: monthly_charge, amount: 30}
  - {account: rm, code: monthly_charge, amount: 30}
---
name: A short final bill is prorated, though a continuing account's first bill is not
prices: ../../round_prices.yaml
policy: {late_charges: false}
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, continuing: true}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, continuing: true}
  - {type: read, account: po, date: 2025-01-29, usage: 0}
  - {type: read, account: pw, date: 2025-01-29, usage: 0}
  - {type: read, account: rm, date: 2025-01-29, usage: 0}
  - {type: service_ended, account: po, date: 2025-02-27, usage: 0}
  - {type: service_ended, account: pw, date: 2025-02-27, usage: 0}
  - {type: service_ended, account: rm, date: 2025-02-27, usage: 0}
expect:
  - {account: po, date: 2025-01-29, code: monthly_charge, amount: 30}
  - {account: pw, date: 2025-01-29, code: monthly_charge, amount: 30}
  - {account: rm, date: 2025-01-29, code: monthly_charge, amount: 30}
  - {account: po, date: 2025-02-27, code: monthly_charge, amount: 29}
  - {account: pw, date: 2025-02-27, code: monthly_charge, amount: 29}
  - {account: rm, date: 2025-02-27, code: monthly_charge, amount: 29}
---
name: Pacific Power does not prorate a long initial bill upwards
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: read, account: po, date: 2025-02-15, usage: 0}
  - {type: read, account: ip, date: 2025-02-15, usage: 0}
  - {type: read, account: cg, date: 2025-02-15, usage: 0}
  - {type: read, account: pw, date: 2025-02-15, usage: 0}
  - {type: read, account: rm, date: 2025-02-15, usage: 0}
expect:
  - {account: po, code: monthly_charge, amount: 30}
  - {account: cg, code: monthly_charge, amount: 30}
  - {account: pw, code: monthly_charge, amount: 30}
  - {account: ip, code: monthly_charge, amount: 45}
  - {account: rm, code: monthly_charge, amount: 45}
---
name: A period is irregular under 27 days and over 36
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, continuing: true}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, continuing: true}
  - {type: read, account: ip, date: 2025-01-27, usage: 0}
  - {type: read, account: rm, date: 2025-01-27, usage: 0}
  - {type: read, account: ip, date: 2025-02-23, usage: 0}
  - {type: read, account: rm, date: 2025-02-23, usage: 0}
  - {type: read, account: ip, date: 2025-03-31, usage: 0}
  - {type: read, account: rm, date: 2025-03-31, usage: 0}
  - {type: read, account: ip, date: 2025-05-07, usage: 0}
  - {type: read, account: rm, date: 2025-05-07, usage: 0}
expect:
  - {account: ip, date: 2025-01-27, code: monthly_charge, amount: 26}
  - {account: rm, date: 2025-01-27, code: monthly_charge, amount: 26}
  - {account: ip, date: 2025-02-23, code: monthly_charge, amount: 30}  # 27 days
  - {account: rm, date: 2025-02-23, code: monthly_charge, amount: 30}
  - {account: ip, date: 2025-03-31, code: monthly_charge, amount: 30}  # 36 days
  - {account: rm, date: 2025-03-31, code: monthly_charge, amount: 30}
  - {account: ip, date: 2025-05-07, code: monthly_charge, amount: 37}
  - {account: rm, date: 2025-05-07, code: monthly_charge, amount: 37}
---
name: An estimated initial bill is prorated too
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: missed_read, date: 2025-01-11, usage: 100}
expect:
  - {code: bill, new_charges: 20, estimated: true}
