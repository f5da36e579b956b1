name: Each bill asks for one installment, and the last takes the remainder
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: bill_issued, account: po, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: ip, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: cg, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: pw, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: rm, date: 2025-02-01, amount: 100}
  - {type: time_payment_agreed, account: po, date: 2025-02-02, months: 3}
  - {type: time_payment_agreed, account: ip, date: 2025-02-02, months: 3}
  - {type: time_payment_agreed, account: cg, date: 2025-02-02, months: 3}
  - {type: time_payment_agreed, account: pw, date: 2025-02-02, months: 3}
  - {type: time_payment_agreed, account: rm, date: 2025-02-02, months: 3}
  - {type: bill_issued, account: po, date: 2025-02-05, amount: 10}
  - {type: bill_issued, account: ip, date: 2025-02-05, amount: 10}
  - {type: bill_issued, account: cg, date: 2025-02-05, amount: 10}
  - {type: bill_issued, account: pw, date: 2025-02-05, amount: 10}
  - {type: bill_issued, account: rm, date: 2025-02-05, amount: 10}
  - {type: payment, account: po, date: 2025-02-10, amount: 43.33}
  - {type: payment, account: ip, date: 2025-02-10, amount: 43.33}
  - {type: payment, account: cg, date: 2025-02-10, amount: 43.33}
  - {type: payment, account: pw, date: 2025-02-10, amount: 43.33}
  - {type: payment, account: rm, date: 2025-02-10, amount: 43.33}
  - {type: bill_issued, account: po, date: 2025-03-05, amount: 10}
  - {type: bill_issued, account: ip, date: 2025-03-05, amount: 10}
  - {type: bill_issued, account: cg, date: 2025-03-05, amount: 10}
  - {type: bill_issued, account: pw, date: 2025-03-05, amount: 10}
  - {type: bill_issued, account: rm, date: 2025-03-05, amount: 10}
  - {type: payment, account: po, date: 2025-03-10, amount: 43.33}
  - {type: payment, account: ip, date: 2025-03-10, amount: 43.33}
  - {type: payment, account: cg, date: 2025-03-10, amount: 43.33}
  - {type: payment, account: pw, date: 2025-03-10, amount: 43.33}
  - {type: payment, account: rm, date: 2025-03-10, amount: 43.33}
  - {type: bill_issued, account: po, date: 2025-04-05, amount: 10}
  - {type: bill_issued, account: ip, date: 2025-04-05, amount: 10}
  - {type: bill_issued, account: cg, date: 2025-04-05, amount: 10}
  - {type: bill_issued, account: pw, date: 2025-04-05, amount: 10}
  - {type: bill_issued, account: rm, date: 2025-04-05, amount: 10}
  - {type: payment, account: po, date: 2025-04-10, amount: 43.34}
  - {type: payment, account: ip, date: 2025-04-10, amount: 43.34}
  - {type: payment, account: cg, date: 2025-04-10, amount: 43.34}
  - {type: payment, account: pw, date: 2025-04-10, amount: 43.34}
  - {type: payment, account: rm, date: 2025-04-10, amount: 43.34}
  - {type: bill_issued, account: po, date: 2025-05-05, amount: 10}
  - {type: bill_issued, account: ip, date: 2025-05-05, amount: 10}
  - {type: bill_issued, account: cg, date: 2025-05-05, amount: 10}
  - {type: bill_issued, account: pw, date: 2025-05-05, amount: 10}
  - {type: bill_issued, account: rm, date: 2025-05-05, amount: 10}
expect:
  - {account: po, code: time_payment_terms, amount: 33.33, months: 3}
  - {account: ip, code: time_payment_terms, amount: 33.33, months: 3}
  - {account: cg, code: time_payment_terms, amount: 33.33, months: 3}
  - {account: pw, code: time_payment_terms, amount: 33.33, months: 3}
  - {account: rm, code: time_payment_terms, amount: 33.33, months: 3}
  - {account: po, date: 2025-02-05, code: bill, installment: 33.33, amount_due: 43.33, balance: 110}
  - {account: ip, date: 2025-02-05, code: bill, installment: 33.33, amount_due: 43.33, balance: 110}
  - {account: cg, date: 2025-02-05, code: bill, installment: 33.33, amount_due: 43.33, balance: 110}
  - {account: pw, date: 2025-02-05, code: bill, installment: 33.33, amount_due: 43.33, balance: 110}
  - {account: rm, date: 2025-02-05, code: bill, installment: 33.33, amount_due: 43.33, balance: 110}
  - {account: po, date: 2025-04-05, code: bill, installment: 33.34, amount_due: 43.34}
  - {account: ip, date: 2025-04-05, code: bill, installment: 33.34, amount_due: 43.34}
  - {account: cg, date: 2025-04-05, code: bill, installment: 33.34, amount_due: 43.34}
  - {account: pw, date: 2025-04-05, code: bill, installment: 33.34, amount_due: 43.34}
  - {account: rm, date: 2025-04-05, code: bill, installment: 33.34, amount_due: 43.34}
  - {account: po, date: 2025-05-05, code: bill, installment: null, amount_due: 10}
  - {account: ip, date: 2025-05-05, code: bill, installment: null, amount_due: 10}
  - {account: cg, date: 2025-05-05, code: bill, installment: null, amount_due: 10}
  - {account: pw, date: 2025-05-05, code: bill, installment: null, amount_due: 10}
  - {account: rm, date: 2025-05-05, code: bill, installment: null, amount_due: 10}
---
name: A final bill takes all that is left
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2024-12-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2024-12-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2024-12-01, tariff: cascade-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2024-12-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2024-12-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: bill_issued, account: po, date: 2025-01-01, amount: 600}
  - {type: bill_issued, account: ip, date: 2025-01-01, amount: 600}
  - {type: bill_issued, account: cg, date: 2025-01-01, amount: 600}
  - {type: bill_issued, account: pw, date: 2025-01-01, amount: 600}
  - {type: bill_issued, account: rm, date: 2025-01-01, amount: 600}
  - {type: time_payment_agreed, account: po, date: 2025-01-05, months: 6}
  - {type: time_payment_agreed, account: ip, date: 2025-01-05, months: 6}
  - {type: time_payment_agreed, account: cg, date: 2025-01-05, months: 6}
  - {type: time_payment_agreed, account: pw, date: 2025-01-05, months: 6}
  - {type: time_payment_agreed, account: rm, date: 2025-01-05, months: 6}
  - {type: service_ended, account: po, date: 2025-01-31, usage: 200}
  - {type: service_ended, account: ip, date: 2025-01-31, usage: 200}
  - {type: service_ended, account: cg, date: 2025-01-31, usage: 200}
  - {type: service_ended, account: pw, date: 2025-01-31, usage: 200}
  - {type: service_ended, account: rm, date: 2025-01-31, usage: 200}
expect:
  - {account: po, date: 2025-01-31, code: bill, installment: 600, amount_due: 650}
  - {account: ip, date: 2025-01-31, code: bill, installment: 600, amount_due: 650}
  - {account: cg, date: 2025-01-31, code: bill, installment: 600, amount_due: 650}
  - {account: pw, date: 2025-01-31, code: bill, installment: 600, amount_due: 650}
  - {account: rm, date: 2025-01-31, code: bill, installment: 600, amount_due: 650}
---
name: What is not deferred stays due, so the agreement is not current
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-05, amount: 400, months: 4}
  - {type: bill_issued, date: 2025-03-01, amount: 50}
expect:
  - {code: late_payment_charge, amount: 4, base: 200}
  - {date: 2025-03-01, code: bill, installment: 100, amount_due: 354, balance: 654}
---
name: A new agreement replaces the old one
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-05, months: 6}
  - {type: bill_issued, date: 2025-03-01, amount: 60}
  - {type: time_payment_agreed, date: 2025-03-20, months: 12}
  - {type: bill_issued, date: 2025-04-01, amount: 50}
expect:
  - {date: 2025-03-20, code: time_payment_terms, amount: 55, months: 12}
  - {date: 2025-04-01, code: bill, installment: 55, amount_due: 105, balance: 710}
expect_not:
  - {code: late_payment_charge}
---
name: Paying more than the bill asks shortens the agreement
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-05, months: 6}
  - {type: bill_issued, date: 2025-03-01, amount: 50}
  - {type: payment, date: 2025-03-05, amount: 600}
  - {type: bill_issued, date: 2025-04-01, amount: 70}
expect:
  - {code: payment_applied, unapplied: 0, balance: 50}
  - {date: 2025-04-01, code: bill, installment: 50, amount_due: 120, balance: 120}
---
name: A returned payment puts back what it had paid down
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-05, months: 6}
  - {type: payment, date: 2025-02-10, amount: 600, id: p1, method: ach}
  - {type: payment_returned, date: 2025-02-14, payment: p1}
  - {type: bill_issued, date: 2025-03-01, amount: 50}
expect:
  - {date: 2025-03-01, code: bill, installment: 100, amount_due: 150, balance: 650}
expect_not:
  - {code: late_payment_charge}
---
name: Where a tariff has no exemption, the arrears in an agreement stay chargeable
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, class: commercial}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, class: commercial}
  - {type: bill_issued, account: pw, date: 2025-02-01, amount: 600}
  - {type: bill_issued, account: rm, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, account: pw, date: 2025-02-20, months: 6}
  - {type: time_payment_agreed, account: rm, date: 2025-02-20, months: 6}
  - {type: bill_issued, account: pw, date: 2025-03-01, amount: 50}
  - {type: bill_issued, account: rm, date: 2025-03-01, amount: 50}
  - {type: payment, account: pw, date: 2025-03-10, amount: 162}
  - {type: payment, account: rm, date: 2025-03-10, amount: 162}
  - {type: bill_issued, account: pw, date: 2025-04-01, amount: 50}
  - {type: bill_issued, account: rm, date: 2025-04-01, amount: 50}
expect:
  - {account: pw, date: 2025-03-01, code: bill, new_charges: 62, amount_due: 162}
  - {account: rm, date: 2025-03-01, code: bill, new_charges: 62, amount_due: 162}
  - {account: pw, date: 2025-04-01, code: late_payment_charge, amount: 10, base: 500}
  - {account: rm, date: 2025-04-01, code: late_payment_charge, amount: 10, base: 500}
---
name: Arrears in an agreement are chargeable only once their bill is due
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-05, months: 6}
  - {type: bill_issued, date: 2025-02-16, amount: 50}
expect:
  - {date: 2025-02-16, code: bill, amount_due: 150}
expect_not:
  - {code: late_payment_charge}
---
name: Deferring a cent more than is owed is an error
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-05, amount: 600.01, months: 6}
expect_error: "600.01"
---
name: With nothing owed there is nothing to defer
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: time_payment_agreed, date: 2025-02-05, months: 6}
expect_error: owe
