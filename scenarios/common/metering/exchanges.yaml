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
---
name: A failed meter that is exchanged on the day of its estimate trues up nothing
policy: {late_charges: false}
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, continuing: true, reading: 0}
  - {type: missed_read, date: 2025-01-31, usage: 300, reason: no_access}
  - {type: missed_read, date: 2025-03-02, usage: 300, reason: meter_failure}
  - {type: meter_exchanged, date: 2025-03-02, final_reading: 650, new_reading: 0}
  - {type: read, date: 2025-04-01, reading: 400}
expect:
  - {date: 2025-04-01, code: bill, usage: 450}
expect_not:
  - {code: estimate_adjustment}
---
name: An estimate on the day of an exchange is trued up if the meter had not failed
policy: {late_charges: false}
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, continuing: true, reading: 0}
  - {type: missed_read, date: 2025-01-31, usage: 300, reason: no_access}
  - {type: meter_exchanged, date: 2025-01-31, final_reading: 100, new_reading: 0}
  - {type: read, date: 2025-03-02, reading: 300}
expect:
  - {date: 2025-03-02, code: bill, usage: 200}
  - {code: estimate_adjustment, amount: -10}
---
name: Under every tariff an estimate stands whose failed meter is exchanged that day
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat, continuing: true, town: Bend, reading: 0}
  - {type: missed_read, date: 2025-01-31, usage: 300, reason: meter_failure}
  - {type: meter_exchanged, date: 2025-01-31, final_reading: 0, new_reading: 0}
  - {type: read, date: 2025-03-02, reading: 400}
expect:
  - {date: 2025-03-02, code: bill, start_reading: 0, end_reading: 400}
expect_not:
  - {code: estimate_adjustment}
