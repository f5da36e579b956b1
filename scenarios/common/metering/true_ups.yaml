name: A reading spreads the usage by running totals and re-rates each estimate
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, reading: 0}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, reading: 0}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, reading: 0, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 0}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, reading: 0}
  - {type: payment, account: po, date: 2025-01-02, amount: 130}
  - {type: payment, account: ip, date: 2025-01-02, amount: 130}
  - {type: payment, account: cg, date: 2025-01-02, amount: 130}
  - {type: payment, account: pw, date: 2025-01-02, amount: 130}
  - {type: payment, account: rm, date: 2025-01-02, amount: 130}
  - {type: missed_read, account: po, date: 2025-01-31, usage: 300}
  - {type: missed_read, account: ip, date: 2025-01-31, usage: 300}
  - {type: missed_read, account: cg, date: 2025-01-31, usage: 300}
  - {type: missed_read, account: pw, date: 2025-01-31, usage: 300}
  - {type: missed_read, account: rm, date: 2025-01-31, usage: 300}
  - {type: missed_read, account: po, date: 2025-03-02, usage: 400}
  - {type: missed_read, account: ip, date: 2025-03-02, usage: 400}
  - {type: missed_read, account: cg, date: 2025-03-02, usage: 400}
  - {type: missed_read, account: pw, date: 2025-03-02, usage: 400}
  - {type: missed_read, account: rm, date: 2025-03-02, usage: 400}
  - {type: read, account: po, date: 2025-04-01, reading: 1000}
  - {type: read, account: ip, date: 2025-04-01, reading: 1000}
  - {type: read, account: cg, date: 2025-04-01, reading: 1000}
  - {type: read, account: pw, date: 2025-04-01, reading: 1000}
  - {type: read, account: rm, date: 2025-04-01, reading: 1000}
expect:
  - {account: po, code: estimate_adjustment, amount: 3.30, bill_date: 2025-01-31}  # running totals 333, 667, 1000
  - {account: ip, code: estimate_adjustment, amount: 3.30, bill_date: 2025-01-31}
  - {account: cg, code: estimate_adjustment, amount: 3.30, bill_date: 2025-01-31}
  - {account: pw, code: estimate_adjustment, amount: 3.30, bill_date: 2025-01-31}
  - {account: rm, code: estimate_adjustment, amount: 3.30, bill_date: 2025-01-31}
  - {account: po, code: estimate_adjustment, amount: -6.60, bill_date: 2025-03-02}
  - {account: ip, code: estimate_adjustment, amount: -6.60, bill_date: 2025-03-02}
  - {account: cg, code: estimate_adjustment, amount: -6.60, bill_date: 2025-03-02}
  - {account: pw, code: estimate_adjustment, amount: -6.60, bill_date: 2025-03-02}
  - {account: rm, code: estimate_adjustment, amount: -6.60, bill_date: 2025-03-02}
  - {account: po, date: 2025-04-01, code: bill, usage: 333, estimated: false, new_charges: 60}  # 63.30 + 3.30 - 6.60
  - {account: ip, date: 2025-04-01, code: bill, usage: 333, estimated: false, new_charges: 60}
  - {account: cg, date: 2025-04-01, code: bill, usage: 333, estimated: false, new_charges: 60}
  - {account: pw, date: 2025-04-01, code: bill, usage: 333, estimated: false, new_charges: 60}
  - {account: rm, date: 2025-04-01, code: bill, usage: 333, estimated: false, new_charges: 60}
---
name: An estimate that was right needs no adjustment
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 0}
  - {type: missed_read, date: 2025-01-31, usage: 300}
  - {type: read, date: 2025-03-02, reading: 600}
expect:
  - {date: 2025-03-02, code: bill, usage: 300}
expect_not:
  - {code: estimate_adjustment}
---
name: A read that gives its usage covers its own period only
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 0}
  - {type: missed_read, date: 2025-01-31, usage: 300}
  - {type: read, date: 2025-03-02, usage: 900}
expect:
  - {date: 2025-03-02, code: bill, usage: 900, days: 30}
expect_not:
  - {code: estimate_adjustment}
---
name: An estimate is re-rated with its own prices, proration and minimum
prices: ../../round_prices.yaml
policy: {late_charges: false}
events:
  - {type: account_opened, date: 2025-06-16, tariff: pacificorp-wa, schedule: rising, reading: 0}
  - {type: missed_read, date: 2025-07-01, usage: 100}
  - {type: read, date: 2025-07-31, reading: 900}
expect:
  - {date: 2025-07-01, code: bill, new_charges: 30}  # 15 + 10, topped up to 60 x 15/30
  - {code: estimate_adjustment, amount: 15}  # 15 + 30, less 30
  - {date: 2025-07-31, code: bill, usage: 600, new_charges: 195}
---
name: A true-up spans an exchange and a multiplier, and comes with the final bill
prices: ../../round_prices.yaml
policy: {late_charges: false}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 100, multiplier: 2}
  - {type: missed_read, date: 2025-01-31, usage: 300}
  - {type: meter_exchanged, date: 2025-02-10, final_reading: 400, new_reading: 0}
  - {type: service_ended, date: 2025-02-15, reading: 150}
expect:
  - {code: estimate_adjustment, amount: 30}  # (300 + 150) x 2 = 900, of which 600
  - {date: 2025-02-15, code: bill, usage: 300, new_charges: 75}  # 15 + 30 + 30
---
name: A true-up leaves the estimate's demand and paperless credit alone
prices: ../../round_prices.yaml
policy: {late_charges: false}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: demand, reading: 0, paperless: true}
  - {type: read, date: 2025-01-31, reading: 300, demand_kw: 10}
  - {type: missed_read, date: 2025-03-02}
  - {type: read, date: 2025-04-01, reading: 1100, demand_kw: 50}
expect:
  - {code: estimate_adjustment, amount: 10, bill_date: 2025-03-02}
---
name: An estimate is trued up once
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 0}
  - {type: missed_read, date: 2025-01-31, usage: 300}
  - {type: read, date: 2025-03-02, reading: 800}
  - {type: read, date: 2025-04-01, reading: 1800}
expect:
  - {date: 2025-03-02, code: estimate_adjustment, amount: 10}
  - {date: 2025-04-01, code: bill, usage: 1000}
expect_not:
  - {date: 2025-04-01, code: estimate_adjustment}
---
name: A lower reading leaves the estimate for the next good one
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 1000}
  - {type: missed_read, date: 2025-01-31, usage: 300}
  - {type: read, date: 2025-02-15, reading: 900}
  - {type: read, date: 2025-03-02, reading: 1800}
expect:
  - {date: 2025-02-15, code: usage, result: review}
  - {date: 2025-03-02, code: estimate_adjustment, amount: 10}
  - {date: 2025-03-02, code: bill, usage: 400, days: 30}
---
name: A correction after a true-up starts from the trued-up bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 0}
  - {type: missed_read, date: 2025-01-31, usage: 300}
  - {type: read, date: 2025-03-02, reading: 800}
  - {type: underbilling_discovered, date: 2025-03-10, bills: [{date: 2025-01-31, usage: 550}]}
expect:
  - {code: underbilling_charge, amount: 15}  # 550 against 400
---
name: A true-up after a correction starts from the corrected bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 0}
  - {type: missed_read, date: 2025-01-31, usage: 300}
  - {type: underbilling_discovered, date: 2025-02-10, bills: [{date: 2025-01-31, usage: 340}]}
  - {type: read, date: 2025-03-02, reading: 800}
expect:
  - {code: underbilling_charge, amount: 4}
  - {code: estimate_adjustment, amount: 6}  # 400 against 340
---
name: A true-up's credit nets against its own bill, and the rest settles the oldest charges
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 0}
  - {type: missed_read, date: 2025-01-31, usage: 1700}
  - {type: read, date: 2025-03-02, reading: 200}
  - {type: bill_issued, date: 2025-04-01, amount: 10}
expect:
  - {date: 2025-03-02, code: late_payment_charge, amount: 4, base: 200}
  - {date: 2025-03-02, code: bill, new_charges: -116, balance: 84, amount_due: 84}  # 40 - 160 + 4
  - {date: 2025-04-01, code: late_payment_charge, amount: 1.68, base: 84}
---
name: An estimate in therms is trued up by the next reading, in ccf
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: cascade-or, schedule: flat, continuing: true, town: Bend, reading: 0, pressure_corrected: true, temperature_corrected: true}
  - {type: past_bill, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-12-02, therms: 60, amount: 36}
  - {type: missed_read, date: 2025-01-31}
  - {type: missed_read, date: 2025-03-02, therms: 70}
  - {type: read, date: 2025-04-01, reading: 300, heating_value: 1.1}
expect:
  - {date: 2025-01-31, code: bill, usage: 60, end_reading: null}
  - {code: estimate_adjustment, bill_date: 2025-01-31, amount: 4}
  - {code: estimate_adjustment, bill_date: 2025-03-02, amount: 3}
  - {date: 2025-04-01, code: bill, usage: 110, ccf: 100}
expect_not:
  - {code: usage}
