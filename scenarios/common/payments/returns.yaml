name: A returned payment reopens what it settled, with its old due date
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
  - {type: payment, account: po, date: 2025-02-10, amount: 100, id: p1}
  - {type: payment, account: ip, date: 2025-02-10, amount: 100, id: p1}
  - {type: payment, account: cg, date: 2025-02-10, amount: 100, id: p1}
  - {type: payment, account: pw, date: 2025-02-10, amount: 100, id: p1}
  - {type: payment, account: rm, date: 2025-02-10, amount: 100, id: p1}
  - {type: payment_returned, account: po, date: 2025-02-28, payment: p1}
  - {type: payment_returned, account: ip, date: 2025-02-28, payment: p1}
  - {type: payment_returned, account: cg, date: 2025-02-28, payment: p1}
  - {type: payment_returned, account: pw, date: 2025-02-28, payment: p1}
  - {type: payment_returned, account: rm, date: 2025-02-28, payment: p1}
  - {type: bill_issued, account: po, date: 2025-03-01, amount: 50}
  - {type: bill_issued, account: ip, date: 2025-03-01, amount: 50}
  - {type: bill_issued, account: cg, date: 2025-03-01, amount: 50}
  - {type: bill_issued, account: pw, date: 2025-03-01, amount: 50}
  - {type: bill_issued, account: rm, date: 2025-03-01, amount: 50}
expect:
  - {account: po, code: returned_payment_charge, amount: 20}
  - {account: ip, code: returned_payment_charge, amount: 20}
  - {account: cg, code: returned_payment_charge, amount: 20}
  - {account: pw, code: returned_payment_charge, amount: 20}
  - {account: rm, code: returned_payment_charge, amount: 20}
  - {account: po, date: 2025-03-01, code: bill, new_charges: 52, amount_due: 172}
  - {account: ip, date: 2025-03-01, code: bill, new_charges: 52, amount_due: 172}
  - {account: pw, date: 2025-03-01, code: bill, new_charges: 52, amount_due: 172}
  - {account: rm, date: 2025-03-01, code: bill, new_charges: 52, amount_due: 172}
  - {account: cg, date: 2025-03-01, code: bill, new_charges: 50, amount_due: 170}
---
name: The company may waive the charge where its tariff says may
prices: ../../round_prices.yaml
policy: {returned_payment_charges: false}
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: payment, account: po, date: 2025-01-10, amount: 100, id: p1}
  - {type: payment, account: ip, date: 2025-01-10, amount: 100, id: p1}
  - {type: payment, account: cg, date: 2025-01-10, amount: 100, id: p1}
  - {type: payment, account: pw, date: 2025-01-10, amount: 100, id: p1}
  - {type: payment, account: rm, date: 2025-01-10, amount: 100, id: p1}
  - {type: payment_returned, account: po, date: 2025-01-14, payment: p1}
  - {type: payment_returned, account: ip, date: 2025-01-14, payment: p1}
  - {type: payment_returned, account: cg, date: 2025-01-14, payment: p1}
  - {type: payment_returned, account: pw, date: 2025-01-14, payment: p1}
  - {type: payment_returned, account: rm, date: 2025-01-14, payment: p1}
expect:
  - {account: ip, code: returned_payment_charge, amount: 20}
  - {account: cg, code: returned_payment_charge, amount: 20}
expect_not:
  - {account: po, code: returned_payment_charge}
  - {account: pw, code: returned_payment_charge}
  - {account: rm, code: returned_payment_charge}
---
name: Only Pacific Power in Oregon limits the charge to checks
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: payment, account: po, date: 2025-01-10, amount: 100, id: p1, method: card}
  - {type: payment, account: ip, date: 2025-01-10, amount: 100, id: p1, method: card}
  - {type: payment, account: cg, date: 2025-01-10, amount: 100, id: p1, method: card}
  - {type: payment, account: pw, date: 2025-01-10, amount: 100, id: p1, method: card}
  - {type: payment, account: rm, date: 2025-01-10, amount: 100, id: p1, method: card}
  - {type: payment_returned, account: po, date: 2025-01-14, payment: p1}
  - {type: payment_returned, account: ip, date: 2025-01-14, payment: p1}
  - {type: payment_returned, account: cg, date: 2025-01-14, payment: p1}
  - {type: payment_returned, account: pw, date: 2025-01-14, payment: p1}
  - {type: payment_returned, account: rm, date: 2025-01-14, payment: p1}
expect:
  - {account: ip, code: returned_payment_charge, amount: 20}
  - {account: cg, code: returned_payment_charge, amount: 20}
  - {account: pw, code: returned_payment_charge, amount: 20}
  - {account: rm, code: returned_payment_charge, amount: 20}
expect_not:
  - {account: po, code: returned_payment_charge}
---
name: A payment made in advance reopens the later bill that it settled
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: payment, date: 2025-01-10, amount: 150, id: p1}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment_returned, date: 2025-02-20, payment: p1}
  - {type: bill_issued, date: 2025-03-01, amount: 50}
expect:
  - {code: late_payment_charge, amount: 2, base: 100}
  - {date: 2025-03-01, code: bill, balance: 172, amount_due: 172}
---
name: Money paid twice covers what a return reopens
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 100, id: p1}
  - {type: payment, date: 2025-02-11, amount: 100}
  - {type: payment_returned, date: 2025-02-14, payment: p1}
  - {type: bill_issued, date: 2025-03-01, amount: 50}
expect:
  - {date: 2025-03-01, code: bill, amount_due: 70}
expect_not:
  - {code: late_payment_charge}
---
name: A return reopens its own charges and leaves a later payment where it went
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 100, id: p1}
  - {type: bill_issued, date: 2025-03-01, amount: 60}
  - {type: payment, date: 2025-03-02, amount: 60}
  - {type: payment_returned, date: 2025-03-03, payment: p1}
  - {type: payment, date: 2025-03-04, amount: 110}
expect:
  - {date: 2025-03-04, code: payment_applied, past_due: 100, current: 10, balance: 10}
---
name: A payment is returned once
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: payment, date: 2025-01-10, amount: 100, id: p1}
  - {type: payment_returned, date: 2025-01-14, payment: p1}
  - {type: payment_returned, date: 2025-01-15, payment: p1}
expect_error: p1
