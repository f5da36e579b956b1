name: A payment is split by where it went, and what is left over waits for the next bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: payment, account: po, date: 2025-01-05, amount: 0.01}
  - {type: payment, account: ip, date: 2025-01-05, amount: 0.01}
  - {type: payment, account: cg, date: 2025-01-05, amount: 0.01}
  - {type: payment, account: pw, date: 2025-01-05, amount: 0.01}
  - {type: payment, account: rm, date: 2025-01-05, amount: 0.01}
  - {type: bill_issued, account: po, date: 2025-02-01, amount: 100.01}
  - {type: bill_issued, account: ip, date: 2025-02-01, amount: 100.01}
  - {type: bill_issued, account: cg, date: 2025-02-01, amount: 100.01}
  - {type: bill_issued, account: pw, date: 2025-02-01, amount: 100.01}
  - {type: bill_issued, account: rm, date: 2025-02-01, amount: 100.01}
  - {type: bill_issued, account: po, date: 2025-02-16, amount: 50}
  - {type: bill_issued, account: ip, date: 2025-02-16, amount: 50}
  - {type: bill_issued, account: cg, date: 2025-02-16, amount: 50}
  - {type: bill_issued, account: pw, date: 2025-02-16, amount: 50}
  - {type: bill_issued, account: rm, date: 2025-02-16, amount: 50}
  - {type: payment, account: po, date: 2025-02-17, amount: 180}
  - {type: payment, account: ip, date: 2025-02-17, amount: 180}
  - {type: payment, account: cg, date: 2025-02-17, amount: 180}
  - {type: payment, account: pw, date: 2025-02-17, amount: 180}
  - {type: payment, account: rm, date: 2025-02-17, amount: 180}
  - {type: bill_issued, account: po, date: 2025-04-01, amount: 20}
  - {type: bill_issued, account: ip, date: 2025-04-01, amount: 20}
  - {type: bill_issued, account: cg, date: 2025-04-01, amount: 20}
  - {type: bill_issued, account: pw, date: 2025-04-01, amount: 20}
  - {type: bill_issued, account: rm, date: 2025-04-01, amount: 20}
expect:
  - {account: po, date: 2025-02-17, code: payment_applied, past_due: 100, current: 50, unapplied: 30, balance: -30}
  - {account: ip, date: 2025-02-17, code: payment_applied, past_due: 100, current: 50, unapplied: 30, balance: -30}
  - {account: cg, date: 2025-02-17, code: payment_applied, past_due: 100, current: 50, unapplied: 30, balance: -30}
  - {account: pw, date: 2025-02-17, code: payment_applied, past_due: 100, current: 50, unapplied: 30, balance: -30}
  - {account: rm, date: 2025-02-17, code: payment_applied, past_due: 100, current: 50, unapplied: 30, balance: -30}
  - {account: po, date: 2025-04-01, code: bill, balance: -10, amount_due: 0}
  - {account: ip, date: 2025-04-01, code: bill, balance: -10, amount_due: 0}
  - {account: cg, date: 2025-04-01, code: bill, balance: -10, amount_due: 0}
  - {account: pw, date: 2025-04-01, code: bill, balance: -10, amount_due: 0}
  - {account: rm, date: 2025-04-01, code: bill, balance: -10, amount_due: 0}
---
name: A bill is past due from the day after its due date
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-16, amount: 10}
  - {type: payment, date: 2025-02-17, amount: 10}
expect:
  - {date: 2025-02-16, code: payment_applied, past_due: 0, current: 10, unapplied: 0, balance: 90}
  - {date: 2025-02-17, code: payment_applied, past_due: 10, current: 0, unapplied: 0, balance: 80}
---
name: A negative bill settles the oldest charges
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-02-10, amount: 50}
  - {type: bill_issued, date: 2025-02-12, amount: -70}
  - {type: bill_issued, date: 2025-02-20, amount: 10}
expect:
  - {date: 2025-02-12, code: bill, new_charges: -70, balance: 80, amount_due: 80}
  - {code: late_payment_charge, amount: 0.60, base: 30}
---
name: A fee is not due until a bill has asked for it
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: payment, date: 2025-01-05, amount: 10, id: p1}
  - {type: payment_returned, date: 2025-01-06, payment: p1}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {date: 2025-02-01, code: bill, new_charges: 100, balance: 120, amount_due: 120}
  - {date: 2025-03-01, code: late_payment_charge, amount: 2.40, base: 120}
expect_not:
  - {date: 2025-02-01, code: late_payment_charge}
---
name: A correction stands alone as a bill, due 15 days later
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: due, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: overdue, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: underbilling_discovered, account: due, date: 2025-02-01, bills: [{date: 2025-01-15, amount: 100}]}
  - {type: underbilling_discovered, account: overdue, date: 2025-02-01, bills: [{date: 2025-01-15, amount: 100}]}
  - {type: bill_issued, account: due, date: 2025-02-16, amount: 50}
  - {type: bill_issued, account: overdue, date: 2025-02-17, amount: 50}
expect:
  - {account: due, code: bill, new_charges: 50, amount_due: 150}
  - {account: overdue, code: late_payment_charge, amount: 2, base: 100}
expect_not:
  - {account: due, code: late_payment_charge}
