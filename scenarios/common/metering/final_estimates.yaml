name: A final bill may be an estimate, past any limit and with no call for a reading
prices: ../../round_prices.yaml
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
events:
  - {type: account_opened, date: 2023-12-02, continuing: true, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: read, date: 2024-01-01, usage: 300}
  - {type: service_ended, date: 2025-02-04, estimated: true}
expect:
  - {date: 2025-02-04, code: bill, estimated: true, usage: 4000}
  - {code: estimated_bill, result: eligible}
expect_not:
  - {code: actual_read_required}
  - {code: billing_period}
---
name: A final estimate takes the last bill's demand, or the company's own
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: last, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: demand}
  - {type: account_opened, account: own, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: demand}
  - {type: read, account: last, date: 2025-01-31, usage: 300, demand_kw: 10}
  - {type: read, account: own, date: 2025-01-31, usage: 300, demand_kw: 10}
  - {type: service_ended, account: last, date: 2025-03-02, estimated: true, usage: 100}
  - {type: service_ended, account: own, date: 2025-03-02, estimated: true, usage: 100, demand_kw: 4}
expect:
  - {account: last, date: 2025-03-02, code: demand_charge, amount: 60}
  - {account: own, date: 2025-03-02, code: demand_charge, amount: 24}
  - {account: own, date: 2025-03-02, code: bill, estimated: true, usage: 100}
---
name: With nothing to estimate from there is no final bill, and service goes on
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: service_ended, date: 2025-01-31, estimated: true}
  - {type: service_ended, date: 2025-02-01, usage: 10}
expect:
  - {date: 2025-01-31, code: estimated_bill, result: review, reason: no_history}
  - {date: 2025-02-01, code: bill, estimated: false}
expect_not:
  - {date: 2025-01-31, code: bill}
  - {date: 2025-02-01, code: estimated_bill}
---
name: A final estimate has no reading
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: service_ended, date: 2025-01-31, estimated: true, reading: 5}
expect_error: "it was not read"
