name: An estimate that was corrected for a meter error or tampering is not trued up
prices: ../../round_prices.yaml
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
events:
  - {type: account_opened, date: 2025-01-01, continuing: true, schedule: flat, reading: 0, temperature_corrected: true, pressure_corrected: true}
  - {type: missed_read, date: 2025-01-31, usage: 100}
  - {type: missed_read, date: 2025-03-02, usage: 100}
  - {type: missed_read, date: 2025-04-01, usage: 100}
  - {type: underbilling_discovered, date: 2025-04-02, cause: tampering, bills: [{date: 2025-01-31, amount: 50}]}
  - {type: underbilling_discovered, date: 2025-04-03, bills: [{date: 2025-03-02, usage: 150}]}
  - {type: read, date: 2025-05-01, reading: 800}
expect:
  - {code: estimate_adjustment, bill_date: 2025-03-02, amount: 5}
  - {date: 2025-05-01, code: bill, usage: 200}
expect_not:
  - {code: estimate_adjustment, bill_date: 2025-01-31}
---
name: A paperless credit is part of what a bill stands at, as the account was on its date
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, continuing: true, schedule: flat, paperless: true}
  - {type: read, date: 2025-01-31, usage: 900}
  - {type: account_changed, date: 2025-02-01, paperless: false}
  - {type: overbilling_discovered, date: 2025-02-02, bills: [{date: 2025-01-31, usage: 400}]}
  - {type: overbilling_discovered, date: 2025-02-03, bills: [{date: 2025-01-31, amount: 69.51}]}
expect:
  - {code: overbilling_credit, amount: -50}
  - {date: 2025-02-03, code: overbilling, reason: exceeds_bill}
---
name: A waived difference is still owed on the bill, and an error within tolerance changes nothing
prices: ../../round_prices.yaml
policy: {waive_below: 5}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, continuing: true, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 300}
  - {type: underbilling_discovered, date: 2025-02-01, bills: [{date: 2025-01-31, usage: 330}]}
  - {type: underbilling_discovered, date: 2025-02-02, cause: meter_error, meter_error_percent: 1, bills: [{date: 2025-01-31, usage: 900}]}
  - {type: missed_read, date: 2025-03-02}
  - {type: underbilling_discovered, date: 2025-03-03, bills: [{date: 2025-01-31, usage: 400}]}
expect:
  - {date: 2025-02-01, code: underbilling, reason: uneconomical}
  - {date: 2025-03-02, code: bill, usage: 330}
  - {code: underbilling_charge, amount: 10}
---
name: Bills that prove too high are no under-billing
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 100}
  - {type: underbilling_discovered, date: 2025-02-01, bills: [{date: 2025-01-31, usage: 99}]}
expect_error: "$0.10 the other way"
---
name: Bills that prove too low are no over-billing
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 100}
  - {type: overbilling_discovered, date: 2025-02-01, bills: [{date: 2025-01-31, usage: 101}]}
expect_error: "$0.10 the other way"
