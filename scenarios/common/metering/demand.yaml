name: Demand is rounded half up to the whole kW
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: down, date: 2025-01-01, tariff: rocky-mountain-id, schedule: demand}
  - {type: account_opened, account: up, date: 2025-01-01, tariff: rocky-mountain-id, schedule: demand}
  - {type: read, account: down, date: 2025-01-31, usage: 0, demand_kw: 10.49}
  - {type: read, account: up, date: 2025-01-31, usage: 0, demand_kw: 10.5}
expect:
  - {account: down, code: demand_charge, amount: 60, quantity: 10}
  - {account: up, code: demand_charge, amount: 66, quantity: 11}
---
name: A test result serves every bill that brings no demand of its own
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: demand}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: demand}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: demand, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: demand}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: demand}
  - {type: demand_determined, account: po, date: 2025-01-02, kw: 12.5}
  - {type: demand_determined, account: ip, date: 2025-01-02, kw: 12.5}
  - {type: demand_determined, account: cg, date: 2025-01-02, kw: 12.5}
  - {type: demand_determined, account: pw, date: 2025-01-02, kw: 12.5}
  - {type: demand_determined, account: rm, date: 2025-01-02, kw: 12.5}
  - {type: read, account: po, date: 2025-01-31, usage: 0, demand_kw: 40}
  - {type: read, account: ip, date: 2025-01-31, usage: 0, demand_kw: 40}
  - {type: read, account: cg, date: 2025-01-31, usage: 0, demand_kw: 40}
  - {type: read, account: pw, date: 2025-01-31, usage: 0, demand_kw: 40}
  - {type: read, account: rm, date: 2025-01-31, usage: 0, demand_kw: 40}
  - {type: missed_read, account: po, date: 2025-03-02, usage: 0}
  - {type: missed_read, account: ip, date: 2025-03-02, usage: 0}
  - {type: missed_read, account: cg, date: 2025-03-02, usage: 0}
  - {type: missed_read, account: pw, date: 2025-03-02, usage: 0}
  - {type: missed_read, account: rm, date: 2025-03-02, usage: 0}
  - {type: read, account: po, date: 2025-04-01, usage: 0}
  - {type: read, account: ip, date: 2025-04-01, usage: 0}
  - {type: read, account: cg, date: 2025-04-01, usage: 0}
  - {type: read, account: pw, date: 2025-04-01, usage: 0}
  - {type: read, account: rm, date: 2025-04-01, usage: 0}
expect:
  - {account: po, date: 2025-01-31, code: demand_charge, quantity: 40}
  - {account: ip, date: 2025-01-31, code: demand_charge, quantity: 40}
  - {account: cg, date: 2025-01-31, code: demand_charge, quantity: 40}
  - {account: pw, date: 2025-01-31, code: demand_charge, quantity: 40}
  - {account: rm, date: 2025-01-31, code: demand_charge, quantity: 40}
  - {account: po, date: 2025-03-02, code: demand_charge, quantity: 13}
  - {account: ip, date: 2025-03-02, code: demand_charge, quantity: 13}
  - {account: cg, date: 2025-03-02, code: demand_charge, quantity: 13}
  - {account: pw, date: 2025-03-02, code: demand_charge, quantity: 13}
  - {account: rm, date: 2025-03-02, code: demand_charge, quantity: 13}
  - {account: po, date: 2025-04-01, code: demand_charge, quantity: 13}
  - {account: ip, date: 2025-04-01, code: demand_charge, quantity: 13}
  - {account: cg, date: 2025-04-01, code: demand_charge, quantity: 13}
  - {account: pw, date: 2025-04-01, code: demand_charge, quantity: 13}
  - {account: rm, date: 2025-04-01, code: demand_charge, quantity: 13}
---
name: An estimate with no standing demand takes the last bill's, but a read does not
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: demand}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: demand}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: demand, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: demand}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: demand}
  - {type: read, account: po, date: 2025-01-31, usage: 0, demand_kw: 40}
  - {type: read, account: ip, date: 2025-01-31, usage: 0, demand_kw: 40}
  - {type: read, account: cg, date: 2025-01-31, usage: 0, demand_kw: 40}
  - {type: read, account: pw, date: 2025-01-31, usage: 0, demand_kw: 40}
  - {type: read, account: rm, date: 2025-01-31, usage: 0, demand_kw: 40}
  - {type: missed_read, account: po, date: 2025-03-02, usage: 0}
  - {type: missed_read, account: ip, date: 2025-03-02, usage: 0}
  - {type: missed_read, account: cg, date: 2025-03-02, usage: 0}
  - {type: missed_read, account: pw, date: 2025-03-02, usage: 0}
  - {type: missed_read, account: rm, date: 2025-03-02, usage: 0}
  - {type: read, account: po, date: 2025-04-01, usage: 0}
  - {type: read, account: ip, date: 2025-04-01, usage: 0}
  - {type: read, account: cg, date: 2025-04-01, usage: 0}
  - {type: read, account: pw, date: 2025-04-01, usage: 0}
  - {type: read, account: rm, date: 2025-04-01, usage: 0}
expect:
  - {account: po, date: 2025-03-02, code: demand_charge, quantity: 40}
  - {account: ip, date: 2025-03-02, code: demand_charge, quantity: 40}
  - {account: cg, date: 2025-03-02, code: demand_charge, quantity: 40}
  - {account: pw, date: 2025-03-02, code: demand_charge, quantity: 40}
  - {account: rm, date: 2025-03-02, code: demand_charge, quantity: 40}
  - {account: po, date: 2025-04-01, code: billing_demand, result: review}
  - {account: ip, date: 2025-04-01, code: billing_demand, result: review}
  - {account: cg, date: 2025-04-01, code: billing_demand, result: review}
  - {account: pw, date: 2025-04-01, code: billing_demand, result: review}
  - {account: rm, date: 2025-04-01, code: billing_demand, result: review}
expect_not:
  - {date: 2025-04-01, code: demand_charge}
---
name: A nameplate that no table lists is for review, and the earlier result holds
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: demand}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: demand}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: demand, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: demand}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: demand}
  - {type: demand_determined, account: po, date: 2025-01-02, kw: 8}
  - {type: demand_determined, account: ip, date: 2025-01-02, kw: 8}
  - {type: demand_determined, account: cg, date: 2025-01-02, kw: 8}
  - {type: demand_determined, account: pw, date: 2025-01-02, kw: 8}
  - {type: demand_determined, account: rm, date: 2025-01-02, kw: 8}
  - {type: demand_determined, account: po, date: 2025-01-03, horsepower: 4}
  - {type: demand_determined, account: pw, date: 2025-01-03, horsepower: 4}
  - {type: demand_determined, account: ip, date: 2025-01-03, horsepower: 5}
  - {type: demand_determined, account: cg, date: 2025-01-03, horsepower: 5}
  - {type: demand_determined, account: rm, date: 2025-01-03, horsepower: 5}
  - {type: read, account: po, date: 2025-01-31, usage: 0}
  - {type: read, account: ip, date: 2025-01-31, usage: 0}
  - {type: read, account: cg, date: 2025-01-31, usage: 0}
  - {type: read, account: pw, date: 2025-01-31, usage: 0}
  - {type: read, account: rm, date: 2025-01-31, usage: 0}
expect:
  - {account: po, date: 2025-01-03, code: billing_demand, result: review}
  - {account: ip, date: 2025-01-03, code: billing_demand, result: review}
  - {account: cg, date: 2025-01-03, code: billing_demand, result: review}
  - {account: pw, date: 2025-01-03, code: billing_demand, result: review}
  - {account: rm, date: 2025-01-03, code: billing_demand, result: review}
  - {account: po, code: demand_charge, quantity: 8}
  - {account: ip, code: demand_charge, quantity: 8}
  - {account: cg, code: demand_charge, quantity: 8}
  - {account: pw, code: demand_charge, quantity: 8}
  - {account: rm, code: demand_charge, quantity: 8}
---
name: A basic charge with no known kW is not billed
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: full}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: full}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: full, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: full}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: full}
  - {type: read, account: po, date: 2025-01-31, usage: 6000, demand_kw: 10}
  - {type: read, account: ip, date: 2025-01-31, usage: 6000, demand_kw: 10}
  - {type: read, account: cg, date: 2025-01-31, usage: 6000, demand_kw: 10}
  - {type: read, account: pw, date: 2025-01-31, usage: 6000, demand_kw: 10}
  - {type: read, account: rm, date: 2025-01-31, usage: 6000, demand_kw: 10}
expect:
  - {account: po, code: billing_demand, result: review}
  - {account: ip, code: billing_demand, result: review}
  - {account: cg, code: billing_demand, result: review}
  - {account: pw, code: billing_demand, result: review}
  - {account: rm, code: billing_demand, result: review}
  - {account: po, code: bill, new_charges: 690}  # 30 + 600 + 60
  - {account: ip, code: bill, new_charges: 690}
  - {account: cg, code: bill, new_charges: 690}
  - {account: pw, code: bill, new_charges: 690}
  - {account: rm, code: bill, new_charges: 690}
expect_not:
  - {code: basic_charge}
---
name: A listed motor and a known basic load leave nothing to a person
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: full, basic_load_kw: 10}
  - {type: demand_determined, date: 2025-01-02, horsepower: 10}
  - {type: read, date: 2025-01-31, usage: 1}
expect:
  - {code: basic_charge, amount: 15}
expect_not:
  - {code: billing_demand}
---
name: An estimate has no demand where the last bill had none
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: demand}
  - {type: read, date: 2025-01-31, usage: 1}
  - {type: missed_read, date: 2025-03-02}
expect:
  - {date: 2025-03-02, code: billing_demand, reason: demand_unknown}
