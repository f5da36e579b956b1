name: A new meter's multiplier and dials are its own, until the account is given others
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, meter: a, reading: 0}
  - {type: read, date: 2025-01-02, meter: b, reading: 0}
  - {type: meter_exchanged, date: 2025-01-20, meter: a, final_reading: 300, new_reading: 95, multiplier: 40, dials: 2}
  - {type: read, date: 2025-01-31, meter: a, reading: 5}
  - {type: read, date: 2025-01-31, meter: b, reading: 100}
  - {type: meter_exchanged, date: 2025-02-10, meter: a, final_reading: 10, new_reading: 0}
  - {type: read, date: 2025-03-02, meter: a, reading: 1}
  - {type: account_changed, date: 2025-03-03, multiplier: 2}
  - {type: read, date: 2025-04-01, meter: a, reading: 11}
expect:
  - {date: 2025-01-31, code: bill, meter: a, usage: 700}
  - {date: 2025-01-31, code: bill, meter: b, usage: 100}
  - {date: 2025-03-02, code: bill, meter: a, usage: 240}
  - {date: 2025-04-01, code: bill, meter: a, usage: 20}
---
name: A failed meter's estimates stand, and it is billed only for what it shows beyond them
prices: ../../round_prices.yaml
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
events:
  - {type: account_opened, date: 2025-01-01, continuing: true, schedule: flat, reading: 0, temperature_corrected: true, pressure_corrected: true}
  - {type: missed_read, date: 2025-01-31, usage: 400, reason: meter_failure}
  - {type: missed_read, date: 2025-03-02, usage: 400, reason: no_access}
  - {type: meter_exchanged, date: 2025-03-03, final_reading: 850, new_reading: 0}
  - {type: read, date: 2025-04-01, reading: 500}
expect:
  - {date: 2025-04-01, code: bill, usage: 550}
expect_not:
  - {code: estimate_adjustment}
---
name: A meter that was read since it failed is exchanged like any other
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, reading: 0}
  - {type: missed_read, date: 2025-01-31, usage: 400, reason: meter_failure}
  - {type: read, date: 2025-03-02, reading: 800}
  - {type: missed_read, date: 2025-04-01, usage: 400}
  - {type: meter_exchanged, date: 2025-04-02, final_reading: 900, new_reading: 0}
  - {type: read, date: 2025-05-01, reading: 100}
expect:
  - {date: 2025-05-01, code: estimate_adjustment, amount: -30}
  - {date: 2025-05-01, code: bill, usage: 100}
