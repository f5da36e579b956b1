name: The charge is on bills due before the new one, and comes at most once in 20 days
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: bill_issued, account: po, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: ip, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: pw, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: rm, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: po, date: 2025-02-16, amount: 100}
  - {type: bill_issued, account: ip, date: 2025-02-16, amount: 100}
  - {type: bill_issued, account: pw, date: 2025-02-16, amount: 100}
  - {type: bill_issued, account: rm, date: 2025-02-16, amount: 100}
  - {type: bill_issued, account: po, date: 2025-02-17, amount: 100}
  - {type: bill_issued, account: ip, date: 2025-02-17, amount: 100}
  - {type: bill_issued, account: pw, date: 2025-02-17, amount: 100}
  - {type: bill_issued, account: rm, date: 2025-02-17, amount: 100}
  - {type: bill_issued, account: po, date: 2025-03-08, amount: 100}
  - {type: bill_issued, account: ip, date: 2025-03-08, amount: 100}
  - {type: bill_issued, account: pw, date: 2025-03-08, amount: 100}
  - {type: bill_issued, account: rm, date: 2025-03-08, amount: 100}
  - {type: bill_issued, account: po, date: 2025-03-09, amount: 100}
  - {type: bill_issued, account: ip, date: 2025-03-09, amount: 100}
  - {type: bill_issued, account: pw, date: 2025-03-09, amount: 100}
  - {type: bill_issued, account: rm, date: 2025-03-09, amount: 100}
expect:
  - {account: po, date: 2025-02-17, code: late_payment_charge, amount: 2, base: 100}
  - {account: ip, date: 2025-02-17, code: late_payment_charge, amount: 2, base: 100}
  - {account: pw, date: 2025-02-17, code: late_payment_charge, amount: 2, base: 100}
  - {account: rm, date: 2025-02-17, code: late_payment_charge, amount: 2, base: 100}
  - {account: po, date: 2025-03-08, code: late_payment, result: ineligible}  # the 19th day
  - {account: ip, date: 2025-03-08, code: late_payment, result: ineligible}
  - {account: pw, date: 2025-03-08, code: late_payment, result: ineligible}
  - {account: rm, date: 2025-03-08, code: late_payment, result: ineligible}
  - {account: po, date: 2025-03-09, code: late_payment_charge, amount: 6.04, base: 302}  # the first charge is included
  - {account: ip, date: 2025-03-09, code: late_payment_charge, amount: 6.04, base: 302}
  - {account: pw, date: 2025-03-09, code: late_payment_charge, amount: 6.04, base: 302}
  - {account: rm, date: 2025-03-09, code: late_payment_charge, amount: 6.04, base: 302}
expect_not:
  - {date: 2025-02-16, code: late_payment_charge}
  - {date: 2025-02-16, code: late_payment}
  - {date: 2025-03-08, code: late_payment_charge}
---
name: The charge is rounded half up, and one of nothing is not made
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: up, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: none, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: bill_issued, account: up, date: 2025-02-01, amount: 0.25}
  - {type: bill_issued, account: none, date: 2025-02-01, amount: 0.24}
  - {type: bill_issued, account: up, date: 2025-03-01, amount: 10}
  - {type: bill_issued, account: none, date: 2025-03-01, amount: 10}
expect:
  - {account: up, code: late_payment_charge, amount: 0.01}
expect_not:
  - {account: none, code: late_payment_charge}
---
name: A payment on the billing day counts before the bill, and leaves nothing to decide
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: bill_issued, account: po, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: ip, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: pw, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: rm, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: po, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: ip, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: pw, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: rm, date: 2025-03-01, amount: 100}
  - {type: payment, account: po, date: 2025-03-01, amount: 100}
  - {type: payment, account: ip, date: 2025-03-01, amount: 100}
  - {type: payment, account: pw, date: 2025-03-01, amount: 100}
  - {type: payment, account: rm, date: 2025-03-01, amount: 100}
expect:
  - {account: po, date: 2025-03-01, code: bill, amount_due: 100}
  - {account: ip, date: 2025-03-01, code: bill, amount_due: 100}
  - {account: pw, date: 2025-03-01, code: bill, amount_due: 100}
  - {account: rm, date: 2025-03-01, code: bill, amount_due: 100}
expect_not:
  - {code: late_payment_charge}
  - {code: late_payment}
---
name: The company may forgo the charge where its tariff says may
prices: ../../round_prices.yaml
policy: {late_charges: false}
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
  - {type: bill_issued, account: po, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: ip, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: cg, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: pw, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: rm, date: 2025-03-01, amount: 100}
expect:
  - {account: ip, code: late_payment_charge, amount: 2}
expect_not:
  - {account: po, code: late_payment_charge}
  - {account: cg, code: late_payment_charge}
  - {account: pw, code: late_payment_charge}
  - {account: rm, code: late_payment_charge}
  - {account: cg, code: late_payment}
---
name: A final bill and an estimate carry the charge
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 700}
  - {type: missed_read, date: 2025-03-02}
  - {type: service_ended, date: 2025-04-01, usage: 700}
expect:
  - {date: 2025-03-02, code: bill, new_charges: 102}
  - {date: 2025-04-01, code: bill, new_charges: 104.04, amount_due: 306.04}
---
name: A missing late percentage is an error
prices:  # illustrative
  pacificorp-wa: [{from: 2010-01-01, schedules: {flat: {monthly_charge: 30}}}]
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect_error: late_payment_percent
