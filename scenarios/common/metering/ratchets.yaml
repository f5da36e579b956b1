name: A ratchet reaches back its number of bills, and a corrected peak takes them with it
# 900 + 405
prices: ../../history_prices.yaml
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
events:
  - {type: account_opened, date: 2025-01-01, continuing: true, schedule: ratchet, temperature_corrected: true, pressure_corrected: true}
  - {type: read, date: 2025-01-31, usage: 1, demand_kw: 101}
  - {type: read, date: 2025-03-02, usage: 1, demand_kw: 10}
  - {type: read, date: 2025-04-01, usage: 1, demand_kw: 60}
  - {type: read, date: 2025-05-01, usage: 1, demand_kw: 10}
  - {type: read_corrected, date: 2025-05-02, bill_date: 2025-01-31, demand_kw: 11}
expect:
  - {date: 2025-03-02, code: bill, billing_demand: 50.5}
  - {date: 2025-04-01, code: bill, billing_demand: 60}
  - {date: 2025-05-01, code: bill, billing_demand: 30}
  - {code: overbilling, amount: 1305, bill_count: 2}
---
name: An estimate is ratcheted, takes a place among the bills, and sets no peak
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: ratchet}
  - {type: read, date: 2025-01-31, usage: 1, demand_kw: 100}
  - {type: demand_determined, date: 2025-02-01, kw: 10}
  - {type: missed_read, date: 2025-03-02}
  - {type: demand_determined, date: 2025-03-03, kw: 400}
  - {type: missed_read, date: 2025-04-01}
  - {type: read, date: 2025-05-01, usage: 1, demand_kw: 10}
expect:
  - {date: 2025-03-02, code: bill, billing_demand: 50}
  - {date: 2025-05-01, code: bill, billing_demand: 10}
---
name: Each meter has its own peaks, and only the named months set one
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-06-01, tariff: pacificorp-wa, continuing: true, schedule: summer}
  - {type: read, date: 2025-07-01, usage: 1, demand_kw: 400}
  - {type: read, date: 2025-08-01, usage: 1, demand_kw: 100}
  - {type: read, date: 2025-08-01, meter: other, period_start: 2025-07-01, usage: 1, demand_kw: 900}
  - {type: read, date: 2025-09-01, usage: 1, demand_kw: 10}
expect:
  - {date: 2025-09-01, code: bill, billing_demand: 50}
---
name: A ratchet holds only for the days of its own schedule
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: ratchet}
  - {type: read, date: 2025-01-31, usage: 1, demand_kw: 100}
  - {type: account_changed, date: 2025-02-15, schedule: plain}
  - {type: read, date: 2025-03-02, usage: 1, demand_kw: 10}
expect:
  - {date: 2025-03-02, code: demand_charge, quantity: 50, amount: 250}
  - {date: 2025-03-02, code: demand_charge, quantity: 10, amount: 50}
---
name: A true-up shows today's ratchet alone
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: ratchet, reading: 0}
  - {type: read, date: 2025-01-31, reading: 1, demand_kw: 100}
  - {type: missed_read, date: 2025-03-02}
  - {type: read, date: 2025-04-01, reading: 3, demand_kw: 10}
expect:
  - {date: 2025-04-01, code: bill, text: ["the larger of 10 kW and 50% of the 100 kW"]}
