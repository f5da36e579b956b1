name: What a replaced meter showed is billed with the next read
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, reading: 1000}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, reading: 1000}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, reading: 1000, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 1000}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, reading: 1000}
  - {type: meter_exchanged, account: po, date: 2025-01-15, final_reading: 1200, new_reading: 5}
  - {type: meter_exchanged, account: ip, date: 2025-01-15, final_reading: 1200, new_reading: 5}
  - {type: meter_exchanged, account: cg, date: 2025-01-15, final_reading: 1200, new_reading: 5}
  - {type: meter_exchanged, account: pw, date: 2025-01-15, final_reading: 1200, new_reading: 5}
  - {type: meter_exchanged, account: rm, date: 2025-01-15, final_reading: 1200, new_reading: 5}
  - {type: read, account: po, date: 2025-01-31, reading: 105}
  - {type: read, account: ip, date: 2025-01-31, reading: 105}
  - {type: read, account: cg, date: 2025-01-31, reading: 105}
  - {type: read, account: pw, date: 2025-01-31, reading: 105}
  - {type: read, account: rm, date: 2025-01-31, reading: 105}
expect:
  - {account: po, code: bill, usage: 300, days: 30}  # 200 + 100
  - {account: ip, code: bill, usage: 300, days: 30}
  - {account: cg, code: bill, usage: 300, days: 30}
  - {account: pw, code: bill, usage: 300, days: 30}
  - {account: rm, code: bill, usage: 300, days: 30}
---
name: Two exchanges both count, once, with the multiplier and a wrap
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 9950, dials: 4, multiplier: 2}
  - {type: meter_exchanged, date: 2025-01-10, final_reading: 50, new_reading: 0}
  - {type: meter_exchanged, date: 2025-01-20, final_reading: 70, new_reading: 500}
  - {type: read, date: 2025-01-31, reading: 530}
  - {type: read, date: 2025-03-02, reading: 580}
expect:
  - {date: 2025-01-31, code: bill, usage: 400}  # (100 + 70 + 30) x 2
  - {date: 2025-03-02, code: bill, usage: 100}
---
name: An exchange on the day of a read comes before it
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 1000}
  - {type: read, date: 2025-01-31, reading: 0}
  - {type: meter_exchanged, date: 2025-01-31, final_reading: 1400, new_reading: 0}
expect:
  - {code: bill, usage: 400}
---
name: Each meter has its own register and periods, the first starting at the opening
prices: ../../round_prices.yaml
policy: {late_charges: false}
events:
  - {type: account_opened, date: 2025-01-01, tariff: rocky-mountain-id, schedule: tiered}
  - {type: read, date: 2025-01-31, meter: house, usage: 700}
  - {type: read, date: 2025-02-15, meter: barn, usage: 1100}
  - {type: read, date: 2025-03-02, meter: house, usage: 100}
expect:
  - {date: 2025-01-31, code: bill, meter: house, new_charges: 100}
  - {code: bill, meter: barn, period_start: 2025-01-01, days: 45, new_charges: 160, balance: 260}  # 45 + 1050 x 0.10 + 50 x 0.20
  - {date: 2025-03-02, code: bill, meter: house, period_start: 2025-01-31, new_charges: 40, amount_due: 300}
---
name: Two meters billed on one day draw one late charge
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: read, date: 2025-01-31, meter: house, usage: 700}
  - {type: read, date: 2025-01-31, meter: barn, usage: 200}
  - {type: read, date: 2025-03-02, meter: house, usage: 100}
  - {type: read, date: 2025-03-02, meter: barn, usage: 100}
expect:
  - {code: late_payment_charge, amount: 3, base: 150}
  - {date: 2025-03-02, code: bill, meter: house, new_charges: 43}
  - {date: 2025-03-02, code: bill, meter: barn, new_charges: 40, balance: 233}
---
name: Each meter has its own initial and final bill
prices: ../../round_prices.yaml
policy: {late_charges: false}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: read, date: 2025-01-16, meter: house, usage: 0}
  - {type: read, date: 2025-01-16, meter: barn, usage: 0}
  - {type: service_ended, date: 2025-01-22, meter: house, usage: 0}
  - {type: service_ended, date: 2025-01-22, meter: barn, usage: 0}
expect:
  - {date: 2025-01-16, code: bill, meter: house, new_charges: 15}
  - {date: 2025-01-16, code: bill, meter: barn, new_charges: 15}
  - {date: 2025-01-22, code: bill, meter: house, new_charges: 6}
  - {date: 2025-01-22, code: bill, meter: barn, new_charges: 6, balance: 42}
---
name: An estimate follows its own meter's history
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: read, date: 2025-01-31, meter: house, usage: 900}
  - {type: read, date: 2025-01-31, meter: barn, usage: 60}
  - {type: missed_read, date: 2025-03-02, meter: house}
expect:
  - {date: 2025-03-02, code: bill, meter: house, usage: 900, estimated: true}
---
name: Service ends with the first meter's final bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: service_ended, date: 2025-01-31, meter: a, usage: 1}
  - {type: service_ended, date: 2025-02-05, meter: b, usage: 1}
  - {type: read, date: 2025-02-05, meter: c, usage: 1}
expect_error: "end of service on 2025-01-31"
