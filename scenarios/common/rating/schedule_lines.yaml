name: The minimum tops up all five of the schedule's lines
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: full, basic_load_kw: 40, facilities_charge: 45}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: full, basic_load_kw: 40, facilities_charge: 45}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: full, basic_load_kw: 40, facilities_charge: 45, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: full, basic_load_kw: 40, facilities_charge: 45}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: full, basic_load_kw: 40, facilities_charge: 45}
  - {type: read, account: po, date: 2025-01-31, usage: 1000, demand_kw: 60}
  - {type: read, account: ip, date: 2025-01-31, usage: 1000, demand_kw: 60}
  - {type: read, account: cg, date: 2025-01-31, usage: 1000, demand_kw: 60}
  - {type: read, account: pw, date: 2025-01-31, usage: 1000, demand_kw: 60}
  - {type: read, account: rm, date: 2025-01-31, usage: 1000, demand_kw: 60}
expect:
  - {account: po, code: monthly_charge, amount: 30}
  - {account: ip, code: monthly_charge, amount: 30}
  - {account: cg, code: monthly_charge, amount: 30}
  - {account: pw, code: monthly_charge, amount: 30}
  - {account: rm, code: monthly_charge, amount: 30}
  - {account: po, code: energy_charge, amount: 100, block: 1, quantity: 1000, price: 0.10}
  - {account: ip, code: energy_charge, amount: 100, block: 1, quantity: 1000, price: 0.10}
  - {account: cg, code: energy_charge, amount: 100, block: 1, quantity: 1000, price: 0.10}
  - {account: pw, code: energy_charge, amount: 100, block: 1, quantity: 1000, price: 0.10}
  - {account: rm, code: energy_charge, amount: 100, block: 1, quantity: 1000, price: 0.10}
  - {account: po, code: demand_charge, amount: 300, block: 1, quantity: 50, price: 6}
  - {account: ip, code: demand_charge, amount: 300, block: 1, quantity: 50, price: 6}
  - {account: cg, code: demand_charge, amount: 300, block: 1, quantity: 50, price: 6}
  - {account: pw, code: demand_charge, amount: 300, block: 1, quantity: 50, price: 6}
  - {account: rm, code: demand_charge, amount: 300, block: 1, quantity: 50, price: 6}
  - {account: po, code: demand_charge, amount: 30, block: 2, quantity: 10, price: 3}
  - {account: ip, code: demand_charge, amount: 30, block: 2, quantity: 10, price: 3}
  - {account: cg, code: demand_charge, amount: 30, block: 2, quantity: 10, price: 3}
  - {account: pw, code: demand_charge, amount: 30, block: 2, quantity: 10, price: 3}
  - {account: rm, code: demand_charge, amount: 30, block: 2, quantity: 10, price: 3}
  - {account: po, code: basic_charge, amount: 60}
  - {account: ip, code: basic_charge, amount: 60}
  - {account: cg, code: basic_charge, amount: 60}
  - {account: pw, code: basic_charge, amount: 60}
  - {account: rm, code: basic_charge, amount: 60}
  - {account: po, code: facilities_charge, amount: 45}
  - {account: ip, code: facilities_charge, amount: 45}
  - {account: cg, code: facilities_charge, amount: 45}
  - {account: pw, code: facilities_charge, amount: 45}
  - {account: rm, code: facilities_charge, amount: 45}
  - {account: po, code: minimum_charge, amount: 35}  # 600 - 565
  - {account: ip, code: minimum_charge, amount: 35}
  - {account: cg, code: minimum_charge, amount: 35}
  - {account: pw, code: minimum_charge, amount: 35}
  - {account: rm, code: minimum_charge, amount: 35}
  - {account: po, code: bill, new_charges: 600}
  - {account: ip, code: bill, new_charges: 600}
  - {account: cg, code: bill, new_charges: 600}
  - {account: pw, code: bill, new_charges: 600}
  - {account: rm, code: bill, new_charges: 600}
---
name: The top-up ends exactly at the minimum
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: below, date: 2025-01-01, tariff: pacificorp-wa, schedule: floor}
  - {type: account_opened, account: at, date: 2025-01-01, tariff: pacificorp-wa, schedule: floor}
  - {type: account_opened, account: above, date: 2025-01-01, tariff: pacificorp-wa, schedule: floor}
  - {type: read, account: below, date: 2025-01-31, usage: 299.9}
  - {type: read, account: at, date: 2025-01-31, usage: 300}
  - {type: read, account: above, date: 2025-01-31, usage: 300.1}
expect:
  - {account: below, code: minimum_charge, amount: 0.01}
  - {account: at, code: bill, new_charges: 60}
  - {account: above, code: bill, new_charges: 60.01}
expect_not:
  - {account: at, code: minimum_charge}
  - {account: above, code: minimum_charge}
---
name: A block ends at its limit
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: at, date: 2025-01-01, tariff: pacificorp-wa, schedule: tiered}
  - {type: account_opened, account: above, date: 2025-01-01, tariff: pacificorp-wa, schedule: tiered}
  - {type: read, account: at, date: 2025-01-31, usage: 700}
  - {type: read, account: above, date: 2025-01-31, usage: 701}
expect:
  - {account: at, code: energy_charge, amount: 70, block: 1, quantity: 700}
  - {account: above, code: energy_charge, amount: 70, block: 1, quantity: 700}
  - {account: above, code: energy_charge, amount: 0.20, block: 2, quantity: 1}
expect_not:
  - {account: at, code: energy_charge, block: 2}
---
name: The paperless credit comes after the minimum, is never prorated, and is in two tariffs only
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: floor, paperless: true}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: floor, paperless: true}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: floor, paperless: true, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: floor, paperless: true}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: floor, paperless: true}
  - {type: read, account: po, date: 2025-01-16, usage: 0}
  - {type: read, account: ip, date: 2025-01-16, usage: 0}
  - {type: read, account: cg, date: 2025-01-16, usage: 0}
  - {type: read, account: pw, date: 2025-01-16, usage: 0}
  - {type: read, account: rm, date: 2025-01-16, usage: 0}
expect:
  - {account: po, code: paperless_credit, amount: -0.50}
  - {account: rm, code: paperless_credit, amount: -0.50}
  - {account: po, code: bill, new_charges: 29.50}  # 60 x 15/30 - 0.50
  - {account: rm, code: bill, new_charges: 29.50}
expect_not:
  - {account: ip, code: paperless_credit}
  - {account: cg, code: paperless_credit}
  - {account: pw, code: paperless_credit}
---
name: The paperless credit follows the account on the day of the bill, on metered schedules alone
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: joined, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: account_opened, account: left, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, paperless: true}
  - {type: account_opened, account: lamp, date: 2025-01-01, tariff: rocky-mountain-id, schedule: lamp, paperless: true}
  - {type: account_changed, account: joined, date: 2025-01-31, paperless: true}
  - {type: account_changed, account: left, date: 2025-01-30, paperless: false}
  - {type: missed_read, account: joined, date: 2025-01-31, usage: 100}
  - {type: missed_read, account: left, date: 2025-01-31, usage: 100}
  - {type: read, account: lamp, date: 2025-01-31}
expect:
  - {account: joined, code: bill, new_charges: 39.50}
expect_not:
  - {account: left, code: paperless_credit}
  - {account: lamp, code: paperless_credit}
---
name: A month with no usage has no energy to charge
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, continuing: true}
  - {type: read, date: 2025-01-31, usage: 0}
expect:
  - {code: bill, new_charges: 30.00}
expect_idle: [charge_energy]
---
name: An account's basic load costs nothing on a schedule with no basic charge
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, basic_load_kw: 40}
  - {type: read, date: 2025-01-31, usage: 100}
expect:
  - {code: bill, new_charges: 40.00}
expect_not:
  - {code: basic_charge}
