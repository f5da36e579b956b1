name: An estimate follows the bill that holds the period's middle day a year earlier
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2024-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2024-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2024-01-01, tariff: cascade-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2024-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2024-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: read, account: po, date: 2024-01-31, usage: 600}
  - {type: read, account: ip, date: 2024-01-31, usage: 600}
  - {type: read, account: cg, date: 2024-01-31, usage: 600}
  - {type: read, account: pw, date: 2024-01-31, usage: 600}
  - {type: read, account: rm, date: 2024-01-31, usage: 600}
  - {type: read, account: po, date: 2024-03-01, usage: 900}
  - {type: read, account: ip, date: 2024-03-01, usage: 900}
  - {type: read, account: cg, date: 2024-03-01, usage: 900}
  - {type: read, account: pw, date: 2024-03-01, usage: 900}
  - {type: read, account: rm, date: 2024-03-01, usage: 900}
  - {type: read, account: po, date: 2025-01-16, period_start: 2024-12-17, usage: 300}
  - {type: read, account: ip, date: 2025-01-16, period_start: 2024-12-17, usage: 300}
  - {type: read, account: cg, date: 2025-01-16, period_start: 2024-12-17, usage: 300}
  - {type: read, account: pw, date: 2025-01-16, period_start: 2024-12-17, usage: 300}
  - {type: read, account: rm, date: 2025-01-16, period_start: 2024-12-17, usage: 300}
  - {type: missed_read, account: po, date: 2025-02-15}
  - {type: missed_read, account: ip, date: 2025-02-15}
  - {type: missed_read, account: cg, date: 2025-02-15}
  - {type: missed_read, account: pw, date: 2025-02-15}
  - {type: missed_read, account: rm, date: 2025-02-15}
expect:
  - {account: po, code: estimated_bill, result: eligible}
  - {account: ip, code: estimated_bill, result: eligible}
  - {account: cg, code: estimated_bill, result: eligible}
  - {account: pw, code: estimated_bill, result: eligible}
  - {account: rm, code: estimated_bill, result: eligible}
  - {account: po, date: 2025-02-15, code: bill, usage: 900, estimated: true}  # the middle is 31 January, the second bill's first day
  - {account: ip, date: 2025-02-15, code: bill, usage: 900, estimated: true}
  - {account: cg, date: 2025-02-15, code: bill, usage: 900, estimated: true}
  - {account: pw, date: 2025-02-15, code: bill, usage: 900, estimated: true}
  - {account: rm, date: 2025-02-15, code: bill, usage: 900, estimated: true}
---
name: The middle day is rounded down
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2024-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: read, date: 2024-01-31, usage: 600}
  - {type: read, date: 2024-03-01, usage: 900}
  - {type: read, date: 2025-01-16, period_start: 2024-12-17, usage: 300}
  - {type: missed_read, date: 2025-02-14}
expect:
  - {date: 2025-02-14, code: bill, usage: 580}  # 30 January; 20 a day for 29 days
---
name: With no such bill it follows the last actual one, to the whole unit
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: read, account: po, date: 2025-01-31, usage: 45}
  - {type: read, account: ip, date: 2025-01-31, usage: 45}
  - {type: read, account: cg, date: 2025-01-31, usage: 45}
  - {type: read, account: pw, date: 2025-01-31, usage: 45}
  - {type: read, account: rm, date: 2025-01-31, usage: 45}
  - {type: missed_read, account: po, date: 2025-03-03}
  - {type: missed_read, account: ip, date: 2025-03-03}
  - {type: missed_read, account: cg, date: 2025-03-03}
  - {type: missed_read, account: pw, date: 2025-03-03}
  - {type: missed_read, account: rm, date: 2025-03-03}
expect:
  - {account: po, date: 2025-03-03, code: bill, usage: 47, estimated: true}  # 45 x 31/30 = 46.5
  - {account: ip, date: 2025-03-03, code: bill, usage: 47, estimated: true}
  - {account: cg, date: 2025-03-03, code: bill, usage: 47, estimated: true}
  - {account: pw, date: 2025-03-03, code: bill, usage: 47, estimated: true}
  - {account: rm, date: 2025-03-03, code: bill, usage: 47, estimated: true}
---
name: An estimate is never the basis of another
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2024-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: missed_read, date: 2024-01-31, usage: 9000}
  - {type: read, date: 2024-12-02, usage: 5000}
  - {type: read, date: 2025-01-01, usage: 300}
  - {type: missed_read, date: 2025-01-11, usage: 7000}
  - {type: missed_read, date: 2025-01-31}
expect:
  - {date: 2025-01-31, code: bill, usage: 200}
---
name: With no history the estimate is for review, and the next read covers its days
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, reading: 0}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, reading: 0}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, reading: 0, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 0}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, reading: 0}
  - {type: missed_read, account: po, date: 2025-01-16}
  - {type: missed_read, account: ip, date: 2025-01-16}
  - {type: missed_read, account: cg, date: 2025-01-16}
  - {type: missed_read, account: pw, date: 2025-01-16}
  - {type: missed_read, account: rm, date: 2025-01-16}
  - {type: read, account: po, date: 2025-01-31, reading: 400}
  - {type: read, account: ip, date: 2025-01-31, reading: 400}
  - {type: read, account: cg, date: 2025-01-31, reading: 400}
  - {type: read, account: pw, date: 2025-01-31, reading: 400}
  - {type: read, account: rm, date: 2025-01-31, reading: 400}
expect:
  - {account: po, code: estimated_bill, result: review}
  - {account: ip, code: estimated_bill, result: review}
  - {account: cg, code: estimated_bill, result: review}
  - {account: pw, code: estimated_bill, result: review}
  - {account: rm, code: estimated_bill, result: review}
  - {account: po, date: 2025-01-31, code: bill, days: 30, usage: 400}
  - {account: ip, date: 2025-01-31, code: bill, days: 30, usage: 400}
  - {account: cg, date: 2025-01-31, code: bill, days: 30, usage: 400}
  - {account: pw, date: 2025-01-31, code: bill, days: 30, usage: 400}
  - {account: rm, date: 2025-01-31, code: bill, days: 30, usage: 400}
expect_not:
  - {date: 2025-01-16, code: bill}
---
name: Two tariffs set no limit on estimates
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: ip, date: 2023-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2023-01-01, tariff: cascade-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: missed_read, account: ip, date: 2025-01-01, usage: 100}
  - {type: missed_read, account: cg, date: 2025-01-01, usage: 100}
expect:
  - {account: ip, code: estimated_bill, result: eligible}
  - {account: cg, code: estimated_bill, result: eligible}
  - {account: ip, code: bill, estimated: true}
  - {account: cg, code: bill, estimated: true}
---
name: An estimate follows the corrected usage of its bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 300}
  - {type: underbilling_discovered, date: 2025-02-10, bills: [{date: 2025-01-31, usage: 600}]}
  - {type: missed_read, date: 2025-03-02}
expect:
  - {date: 2025-03-02, code: bill, usage: 600}
