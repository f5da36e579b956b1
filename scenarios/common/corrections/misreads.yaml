name: A corrected reading rates its bill and the next again, as one error
# 80 + 80 should have been 40 + 140
prices: ../../round_prices.yaml
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
events:
  - {type: account_opened, date: 2025-01-01, continuing: true, schedule: tiered, reading: 0, temperature_corrected: true, pressure_corrected: true}
  - {type: read, date: 2025-01-31, reading: 500}
  - {type: read, date: 2025-03-02, reading: 1000}
  - {type: read_corrected, date: 2025-03-05, bill_date: 2025-01-31, reading: 100}
  - {type: read_corrected, date: 2025-03-06, bill_date: 2025-01-31, reading: 1001}
  - {type: read_corrected, date: 2025-03-07, bill_date: 2025-03-02, usage: 800}
  - {type: overbilling_discovered, date: 2025-03-08, bills: [{date: 2025-03-02, usage: 750}]}
expect:
  - {date: 2025-03-05, code: underbilling, amount: 20, bill_count: 2}
  - {date: 2025-03-06, code: usage, result: review, reason: negative_usage}
  - {date: 2025-03-07, code: overbilling, amount: 20, bill_count: 1}
  - {date: 2025-03-08, code: usage, result: review, reason: register_unchanged}
expect_not:
  - {date: 2025-03-06, code: underbilling}
  - {date: 2025-03-06, code: overbilling}
  - {date: 2025-03-07, code: usage}
---
name: The estimates that either reading trued up follow it
# 2 x 160 + 2 x 50 should have been 4 x 90
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: tiered, reading: 0}
  - {type: missed_read, date: 2025-01-31, usage: 100}
  - {type: read, date: 2025-03-02, reading: 2000}
  - {type: missed_read, date: 2025-04-01, usage: 100}
  - {type: read, date: 2025-05-01, reading: 2400}
  - {type: read_corrected, date: 2025-05-02, bill_date: 2025-03-02, reading: 1200}
  - {type: read, date: 2025-05-31, reading: 2500}
expect:
  - {code: overbilling, amount: 60, bill_count: 4}
  - {date: 2025-05-31, code: bill, usage: 100}
---
name: A misread whose halves cancel out charges nothing, and each bill stands at its right amount
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, reading: 0}
  - {type: read, date: 2025-01-31, reading: 900}
  - {type: payment, date: 2025-02-05, amount: 40}
  - {type: read, date: 2025-03-02, reading: 1000}
  - {type: read_corrected, date: 2025-03-05, bill_date: 2025-01-31, reading: 100}
  - {type: read_corrected, date: 2025-03-06, bill_date: 2025-01-31, usage: 200}
expect:
  - {date: 2025-03-05, code: overbilling, result: ineligible, reason: no_difference}
  - {date: 2025-03-05, code: late_payment_reversal, amount: -1.60}
  - {date: 2025-03-06, code: underbilling_charge, amount: 10}
expect_not:
  - {date: 2025-03-05, code: adjustment_notice}
---
name: An under-billing by misread also takes back the late charge on the bill that was too high
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: tiered, reading: 0}
  - {type: read, date: 2025-01-31, reading: 500}
  - {type: payment, date: 2025-02-05, amount: 40}
  - {type: read, date: 2025-03-02, reading: 1000}
  - {type: read_corrected, date: 2025-03-05, bill_date: 2025-01-31, reading: 100}
expect:
  - {code: underbilling_charge, amount: 20}
  - {code: late_payment_reversal, amount: -0.80}
---
name: A corrected reading reaches across an exchange, before the next bill or after it
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: before, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, reading: 0}
  - {type: account_opened, account: after, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: tiered, reading: 0}
  - {type: read, account: before, date: 2025-01-31, reading: 900}
  - {type: read, account: after, date: 2025-01-31, reading: 900}
  - {type: meter_exchanged, account: before, date: 2025-02-10, final_reading: 1000, new_reading: 0}
  - {type: meter_exchanged, account: after, date: 2025-02-10, final_reading: 1000, new_reading: 0}
  - {type: read_corrected, account: before, date: 2025-02-11, bill_date: 2025-01-31, reading: 1001}
  - {type: read_corrected, account: before, date: 2025-02-12, bill_date: 2025-01-31, reading: 600}
  - {type: read, account: before, date: 2025-03-02, reading: 200}
  - {type: read, account: after, date: 2025-03-02, reading: 200}
  - {type: read_corrected, account: after, date: 2025-03-05, bill_date: 2025-01-31, reading: 600}
expect:
  - {account: before, date: 2025-02-11, code: usage, result: review}
  - {account: before, date: 2025-02-12, code: overbilling_credit, amount: -30}
  - {account: before, date: 2025-03-02, code: bill, start_reading: 0, usage: 600}
  - {account: after, code: overbilling_credit, amount: -20}
---
name: A corrected reading is judged like any other, and may undo a rollover
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, reading: 1000, dials: 5}
  - {type: read, date: 2025-01-31, reading: 91000}
  - {type: read, date: 2025-03-02, reading: 11000}
  - {type: read_corrected, date: 2025-03-03, bill_date: 2025-01-31, reading: 999}
  - {type: read_corrected, date: 2025-03-04, bill_date: 2025-01-31, reading: 9100}
expect:
  - {date: 2025-03-03, code: usage, result: review, reason: lower_reading}
  - {date: 2025-03-04, code: overbilling, amount: 10000}
expect_not:
  - {date: 2025-03-03, code: overbilling}
  - {date: 2025-03-03, code: underbilling}
---
name: A corrected usage moves no register, but is taken off a later advance in place of the wrong one
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, reading: 0}
  - {type: read, date: 2025-01-31, usage: 500}
  - {type: read_corrected, date: 2025-02-01, bill_date: 2025-01-31, usage: 300}
  - {type: read, date: 2025-03-02, reading: 1000}
  - {type: read_corrected, date: 2025-03-03, bill_date: 2025-03-02, usage: 600}
  - {type: read, date: 2025-04-01, reading: 1100}
expect:
  - {date: 2025-03-02, code: bill, usage: 700}
  - {date: 2025-03-03, code: overbilling_credit, amount: -10}
  - {date: 2025-04-01, code: bill, start_reading: 1000, usage: 100}
---
name: A corrected demand reaches the estimates that repeated it, and the next
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: demand}
  - {type: read, date: 2025-01-31, usage: 100, demand_kw: 80}
  - {type: missed_read, date: 2025-03-02}
  - {type: read_corrected, date: 2025-03-03, bill_date: 2025-01-31, demand_kw: 29.5}
  - {type: missed_read, date: 2025-04-01}
expect:
  - {code: overbilling, amount: 600, bill_count: 2}
  - {date: 2025-04-01, code: demand_charge, quantity: 30}
---
name: A corrected read may be refunded
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 900}
  - {type: payment, date: 2025-02-01, amount: 110}
  - {type: read_corrected, date: 2025-02-02, bill_date: 2025-01-31, usage: 400, refund: true}
expect:
  - {code: overbilling_credit, amount: -50}
  - {code: refund, amount: 40}
---
name: A reading that is too old to charge for still moves the register
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, reading: 0}
  - {type: read, date: 2025-01-31, reading: 100}
  - {type: read_corrected, date: 2025-08-01, bill_date: 2025-01-31, reading: 500}
  - {type: read, date: 2025-08-02, reading: 900}
expect:
  - {code: underbilling, reason: time_barred, excluded: 40}
  - {date: 2025-08-02, code: bill, start_reading: 500}
---
name: Discoveries and then the reading credit nothing twice
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, reading: 0}
  - {type: read, date: 2025-01-31, reading: 900}
  - {type: overbilling_discovered, date: 2025-02-01, bills: [{date: 2025-01-31, usage: 400}]}
  - {type: read_corrected, date: 2025-02-02, bill_date: 2025-01-31, reading: 400}
  - {type: read, date: 2025-03-02, reading: 700}
expect:
  - {date: 2025-02-02, code: overbilling, reason: no_difference}
  - {date: 2025-03-02, code: bill, usage: 300}
---
name: The register is questioned only for a billing error that changes the usage of the last reading's bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, reading: 0}
  - {type: read, date: 2025-01-31, reading: 500}
  - {type: read, date: 2025-03-02, reading: 1000}
  - {type: overbilling_discovered, date: 2025-03-03, bills: [{date: 2025-01-31, usage: 400}, {date: 2025-03-02, usage: 500}]}
  - {type: overbilling_discovered, date: 2025-03-04, cause: meter_error, bills: [{date: 2025-03-02, usage: 400}]}
expect:
  - {date: 2025-03-04, code: overbilling_credit, amount: -10}
expect_not:
  - {code: usage}
---
name: An estimate with no reading before it takes none
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: missed_read, date: 2025-01-31, usage: 5}
  - {type: read_corrected, date: 2025-02-01, bill_date: 2025-01-31, reading: 9}
expect_error: "no actual reading is on record"
---
name: A corrected read needs its bill on record
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: read_corrected, date: 2025-02-01, bill_date: 2025-01-31, usage: 9}
expect_error: "no bill of 2025-01-31"
---
name: A host's bill has no read to correct
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: bill_issued, date: 2025-01-31, amount: 5}
  - {type: read_corrected, date: 2025-02-01, bill_date: 2025-01-31, usage: 9}
expect_error: "came from bill_issued"
---
name: Of two meters billed on one day, a corrected read names one
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: read, date: 2025-01-31, meter: a, usage: 5}
  - {type: read, date: 2025-01-31, meter: b, usage: 5}
  - {type: read_corrected, date: 2025-02-01, bill_date: 2025-01-31, usage: 9}
expect_error: "Give the meter"
---
name: A corrected read says what was wrong
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: read_corrected, date: 2025-02-01, bill_date: 2025-01-31}
expect_error: "nothing is corrected"
