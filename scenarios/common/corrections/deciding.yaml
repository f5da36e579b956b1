name: A wrong bill is re-rated at the prices of its day, and stands as corrected
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-05-01, tariff: pacificorp-or, schedule: rising}
  - {type: account_opened, account: ip, date: 2025-05-01, tariff: idaho-power-or, schedule: rising}
  - {type: account_opened, account: cg, date: 2025-05-01, tariff: cascade-or, schedule: rising, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-05-01, tariff: pacificorp-wa, schedule: rising}
  - {type: account_opened, account: rm, date: 2025-05-01, tariff: rocky-mountain-id, schedule: rising}
  - {type: read, account: po, date: 2025-05-31, usage: 500}
  - {type: read, account: ip, date: 2025-05-31, usage: 500}
  - {type: read, account: cg, date: 2025-05-31, usage: 500}
  - {type: read, account: pw, date: 2025-05-31, usage: 500}
  - {type: read, account: rm, date: 2025-05-31, usage: 500}
  - {type: underbilling_discovered, account: po, date: 2025-08-01, bills: [{date: 2025-05-31, usage: 800}]}
  - {type: underbilling_discovered, account: ip, date: 2025-08-01, bills: [{date: 2025-05-31, usage: 800}]}
  - {type: underbilling_discovered, account: cg, date: 2025-08-01, bills: [{date: 2025-05-31, usage: 800}]}
  - {type: underbilling_discovered, account: pw, date: 2025-08-01, bills: [{date: 2025-05-31, usage: 800}]}
  - {type: underbilling_discovered, account: rm, date: 2025-08-01, bills: [{date: 2025-05-31, usage: 800}]}
  - {type: overbilling_discovered, account: po, date: 2025-08-02, bills: [{date: 2025-05-31, usage: 700}]}
  - {type: overbilling_discovered, account: ip, date: 2025-08-02, bills: [{date: 2025-05-31, usage: 700}]}
  - {type: overbilling_discovered, account: cg, date: 2025-08-02, bills: [{date: 2025-05-31, usage: 700}]}
  - {type: overbilling_discovered, account: pw, date: 2025-08-02, bills: [{date: 2025-05-31, usage: 700}]}
  - {type: overbilling_discovered, account: rm, date: 2025-08-02, bills: [{date: 2025-05-31, usage: 700}]}
expect:
  - {account: po, code: underbilling_charge, amount: 30}
  - {account: ip, code: underbilling_charge, amount: 30}
  - {account: cg, code: underbilling_charge, amount: 30}
  - {account: pw, code: underbilling_charge, amount: 30}
  - {account: rm, code: underbilling_charge, amount: 30}
  - {account: po, code: underbilling, result: eligible, amount: 30, excluded: 0, first_bill: 2025-05-31, last_bill: 2025-05-31, bill_count: 1}
  - {account: ip, code: underbilling, result: eligible, amount: 30, excluded: 0, first_bill: 2025-05-31, last_bill: 2025-05-31, bill_count: 1}
  - {account: cg, code: underbilling, result: eligible, amount: 30, excluded: 0, first_bill: 2025-05-31, last_bill: 2025-05-31, bill_count: 1}
  - {account: pw, code: underbilling, result: eligible, amount: 30, excluded: 0, first_bill: 2025-05-31, last_bill: 2025-05-31, bill_count: 1}
  - {account: rm, code: underbilling, result: eligible, amount: 30, excluded: 0, first_bill: 2025-05-31, last_bill: 2025-05-31, bill_count: 1}
  - {account: po, code: overbilling_credit, amount: -10}  # 700 against the corrected 800
  - {account: ip, code: overbilling_credit, amount: -10}
  - {account: cg, code: overbilling_credit, amount: -10}
  - {account: pw, code: overbilling_credit, amount: -10}
  - {account: rm, code: overbilling_credit, amount: -10}
  - {account: po, date: 2025-08-02, code: adjustment_notice, amount: 10, contents: [circumstances, period, amount], breakdown: [{date: 2025-05-31}]}
  - {account: ip, date: 2025-08-02, code: adjustment_notice, amount: 10, contents: [circumstances, period, amount], breakdown: [{date: 2025-05-31}]}
  - {account: cg, date: 2025-08-02, code: adjustment_notice, amount: 10, contents: [circumstances, period, amount], breakdown: [{date: 2025-05-31}]}
  - {account: pw, date: 2025-08-02, code: adjustment_notice, amount: 10, contents: [circumstances, period, amount], breakdown: [{date: 2025-05-31}]}
  - {account: rm, date: 2025-08-02, code: adjustment_notice, amount: 10, contents: [circumstances, period, amount], breakdown: [{date: 2025-05-31}]}
---
name: A bill that is already right is not corrected again
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: read, account: po, date: 2025-01-31, usage: 500}
  - {type: read, account: ip, date: 2025-01-31, usage: 500}
  - {type: read, account: cg, date: 2025-01-31, usage: 500}
  - {type: read, account: pw, date: 2025-01-31, usage: 500}
  - {type: read, account: rm, date: 2025-01-31, usage: 500}
  - {type: underbilling_discovered, account: po, date: 2025-02-10, bills: [{date: 2025-01-31, usage: 500}]}
  - {type: underbilling_discovered, account: ip, date: 2025-02-10, bills: [{date: 2025-01-31, usage: 500}]}
  - {type: underbilling_discovered, account: cg, date: 2025-02-10, bills: [{date: 2025-01-31, usage: 500}]}
  - {type: underbilling_discovered, account: pw, date: 2025-02-10, bills: [{date: 2025-01-31, usage: 500}]}
  - {type: underbilling_discovered, account: rm, date: 2025-02-10, bills: [{date: 2025-01-31, usage: 500}]}
expect:
  - {account: po, code: underbilling, result: ineligible, amount: 0}
  - {account: ip, code: underbilling, result: ineligible, amount: 0}
  - {account: cg, code: underbilling, result: ineligible, amount: 0}
  - {account: pw, code: underbilling, result: ineligible, amount: 0}
  - {account: rm, code: underbilling, result: ineligible, amount: 0}
expect_not:
  - {code: underbilling_charge}
  - {code: adjustment_notice}
---
name: Re-rating keeps the bill's minimum and proration
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: floor}
  - {type: read, date: 2025-01-16, usage: 400}
  - {type: overbilling_discovered, date: 2025-02-10, bills: [{date: 2025-01-16, usage: 0}]}
expect:
  - {code: overbilling_credit, amount: -25}  # 15 + 40, against 60 x 15/30
---
name: Corrections of schedule and of usage build on each other
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: double}
  - {type: read, date: 2025-01-31, usage: 500}
  - {type: overbilling_discovered, date: 2025-02-10, cause: wrong_schedule, correct_schedule: flat, bills: [{date: 2025-01-31}]}
  - {type: underbilling_discovered, date: 2025-02-11, bills: [{date: 2025-01-31, usage: 600}]}
expect:
  - {code: overbilling_credit, amount: -80}
  - {code: underbilling_charge, amount: 10}
---
name: Re-rating a bill that is not on record is an error
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 500}
  - {type: underbilling_discovered, date: 2025-02-10, bills: [{date: 2025-01-30, usage: 600}]}
expect_error: 2025-01-30
---
name: A monthly item keeps to the month's end
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: underbilling_discovered, date: 2025-05-01, bills: [{date: 2025-01-31, through: 2025-04-30, amount: 10}]}
expect:
  - {code: adjustment_notice, amount: 40, breakdown: [{date: 2025-01-31, amount: 10}, {date: 2025-02-28, amount: 10}, {date: 2025-03-31, amount: 10}, {date: 2025-04-30, amount: 10}]}
---
name: An error that is wholly too old is time-barred, and brings no notice
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2015-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2015-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2015-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2015-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2015-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: underbilling_discovered, account: po, date: 2025-07-01, bills: [{date: 2018-01-15, amount: 90}]}
  - {type: underbilling_discovered, account: ip, date: 2025-07-01, bills: [{date: 2018-01-15, amount: 90}]}
  - {type: underbilling_discovered, account: cg, date: 2025-07-01, bills: [{date: 2018-01-15, amount: 90}]}
  - {type: underbilling_discovered, account: pw, date: 2025-07-01, bills: [{date: 2018-01-15, amount: 90}]}
  - {type: underbilling_discovered, account: rm, date: 2025-07-01, bills: [{date: 2018-01-15, amount: 90}]}
  - {type: overbilling_discovered, account: po, date: 2025-07-02, bills: [{date: 2018-01-15, amount: 70}]}
  - {type: overbilling_discovered, account: ip, date: 2025-07-02, bills: [{date: 2018-01-15, amount: 70}]}
  - {type: overbilling_discovered, account: cg, date: 2025-07-02, bills: [{date: 2018-01-15, amount: 70}]}
  - {type: overbilling_discovered, account: pw, date: 2025-07-02, bills: [{date: 2018-01-15, amount: 70}]}
  - {type: overbilling_discovered, account: rm, date: 2025-07-02, bills: [{date: 2018-01-15, amount: 70}]}
expect:
  - {account: po, code: underbilling, result: ineligible, reason: time_barred, amount: 0, excluded: 90, bill_count: 0}
  - {account: ip, code: underbilling, result: ineligible, reason: time_barred, amount: 0, excluded: 90, bill_count: 0}
  - {account: cg, code: underbilling, result: ineligible, reason: time_barred, amount: 0, excluded: 90, bill_count: 0}
  - {account: pw, code: underbilling, result: ineligible, reason: time_barred, amount: 0, excluded: 90, bill_count: 0}
  - {account: rm, code: underbilling, result: ineligible, reason: time_barred, amount: 0, excluded: 90, bill_count: 0}
  - {account: po, code: overbilling, result: ineligible, reason: time_barred, amount: 0, excluded: 70}
  - {account: ip, code: overbilling, result: ineligible, reason: time_barred, amount: 0, excluded: 70}
  - {account: cg, code: overbilling, result: ineligible, reason: time_barred, amount: 0, excluded: 70}
  - {account: pw, code: overbilling, result: ineligible, reason: time_barred, amount: 0, excluded: 70}
  - {account: rm, code: overbilling, result: ineligible, reason: time_barred, amount: 0, excluded: 70}
expect_not:
  - {kind: charge}
  - {code: adjustment_notice}
  - {code: payment_arrangement}
---
name: A refund pays out only what leaves the account in credit
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: bill_issued, account: po, date: 2025-02-01, amount: 30}
  - {type: bill_issued, account: ip, date: 2025-02-01, amount: 30}
  - {type: bill_issued, account: cg, date: 2025-02-01, amount: 30}
  - {type: bill_issued, account: pw, date: 2025-02-01, amount: 30}
  - {type: bill_issued, account: rm, date: 2025-02-01, amount: 30}
  - {type: overbilling_discovered, account: po, date: 2025-02-05, refund: true, bills: [{date: 2025-01-15, amount: 100}]}
  - {type: overbilling_discovered, account: ip, date: 2025-02-05, refund: true, bills: [{date: 2025-01-15, amount: 100}]}
  - {type: overbilling_discovered, account: cg, date: 2025-02-05, refund: true, bills: [{date: 2025-01-15, amount: 100}]}
  - {type: overbilling_discovered, account: pw, date: 2025-02-05, refund: true, bills: [{date: 2025-01-15, amount: 100}]}
  - {type: overbilling_discovered, account: rm, date: 2025-02-05, refund: true, bills: [{date: 2025-01-15, amount: 100}]}
  - {type: bill_issued, account: po, date: 2025-03-01, amount: 50}
  - {type: bill_issued, account: ip, date: 2025-03-01, amount: 50}
  - {type: bill_issued, account: cg, date: 2025-03-01, amount: 50}
  - {type: bill_issued, account: pw, date: 2025-03-01, amount: 50}
  - {type: bill_issued, account: rm, date: 2025-03-01, amount: 50}
expect:
  - {account: po, code: overbilling_credit, amount: -100}
  - {account: ip, code: overbilling_credit, amount: -100}
  - {account: cg, code: overbilling_credit, amount: -100}
  - {account: pw, code: overbilling_credit, amount: -100}
  - {account: rm, code: overbilling_credit, amount: -100}
  - {account: po, code: refund, amount: 70}
  - {account: ip, code: refund, amount: 70}
  - {account: cg, code: refund, amount: 70}
  - {account: pw, code: refund, amount: 70}
  - {account: rm, code: refund, amount: 70}
  - {account: po, date: 2025-03-01, code: bill, balance: 50, amount_due: 50}
  - {account: ip, date: 2025-03-01, code: bill, balance: 50, amount_due: 50}
  - {account: cg, date: 2025-03-01, code: bill, balance: 50, amount_due: 50}
  - {account: pw, date: 2025-03-01, code: bill, balance: 50, amount_due: 50}
  - {account: rm, date: 2025-03-01, code: bill, balance: 50, amount_due: 50}
---
name: A credit is not refunded unasked, nor while more is owed, nor beyond its own size
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: unasked, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: owing, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: ahead, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: bill_issued, account: owing, date: 2025-02-01, amount: 100}
  - {type: payment, account: ahead, date: 2025-02-01, amount: 500}
  - {type: overbilling_discovered, account: unasked, date: 2025-02-05, bills: [{date: 2025-01-15, amount: 100}]}
  - {type: overbilling_discovered, account: owing, date: 2025-02-05, refund: true, bills: [{date: 2025-01-15, amount: 100}]}
  - {type: overbilling_discovered, account: ahead, date: 2025-02-05, refund: true, bills: [{date: 2025-01-15, amount: 100}]}
expect:
  - {account: ahead, code: refund, amount: 100}
expect_not:
  - {account: unasked, code: refund}
  - {account: owing, code: refund}
---
name: Each meter's bill is corrected on its own
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: rocky-mountain-id, schedule: tiered}
  - {type: read, date: 2025-01-31, meter: house, usage: 700}
  - {type: read, date: 2025-01-31, meter: barn, usage: 100}
  - {type: underbilling_discovered, date: 2025-02-10, bills: [{date: 2025-01-31, meter: barn, usage: 200}]}
expect:
  - {code: underbilling_charge, amount: 10}
---
name: A bill that spanned a price change is re-rated across it
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-06-21, tariff: pacificorp-wa, schedule: rising}
  - {type: read, date: 2025-07-21, usage: 100}
  - {type: underbilling_discovered, date: 2025-08-01, bills: [{date: 2025-07-21, usage: 600}]}
expect:
  - {code: underbilling_charge, amount: 76.67}  # 90 x 10/30 + 180 x 20/30, less 73.33
---
name: A credit settles the oldest charges, and spares them a late charge
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: overbilling_discovered, date: 2025-02-20, bills: [{date: 2025-02-01, amount: 60}]}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {code: late_payment_charge, amount: 0.80, base: 40}
