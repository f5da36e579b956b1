name: A read may give its own period, and the bill is dated by the read
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, continuing: true}
  - {type: read, date: 2025-02-05, period_start: 2025-01-03, period_end: 2025-02-02, usage: 100}
  - {type: read, date: 2025-03-06, period_end: 2025-03-04, usage: 100}
expect:
  - {date: 2025-02-05, code: bill, period_start: 2025-01-03, period_end: 2025-02-02, days: 30, due_date: 2025-02-20, schedule: flat}
  - {date: 2025-03-06, code: bill, period_start: 2025-02-02, period_end: 2025-03-04, days: 30}
---
name: A bill that the host rated closes the period, and earns no paperless credit
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, paperless: true}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, paperless: true}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, paperless: true, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, paperless: true}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, paperless: true}
  - {type: bill_issued, account: po, date: 2025-01-31, amount: 100}
  - {type: bill_issued, account: ip, date: 2025-01-31, amount: 100}
  - {type: bill_issued, account: cg, date: 2025-01-31, amount: 100}
  - {type: bill_issued, account: pw, date: 2025-01-31, amount: 100}
  - {type: bill_issued, account: rm, date: 2025-01-31, amount: 100}
  - {type: payment, account: po, date: 2025-02-10, amount: 100}
  - {type: payment, account: ip, date: 2025-02-10, amount: 100}
  - {type: payment, account: cg, date: 2025-02-10, amount: 100}
  - {type: payment, account: pw, date: 2025-02-10, amount: 100}
  - {type: payment, account: rm, date: 2025-02-10, amount: 100}
  - {type: service_ended, account: po, date: 2025-03-02, usage: 100}
  - {type: service_ended, account: ip, date: 2025-03-02, usage: 100}
  - {type: service_ended, account: cg, date: 2025-03-02, usage: 100}
  - {type: service_ended, account: pw, date: 2025-03-02, usage: 100}
  - {type: service_ended, account: rm, date: 2025-03-02, usage: 100}
expect:
  - {account: po, code: host_charges, amount: 100}
  - {account: ip, code: host_charges, amount: 100}
  - {account: cg, code: host_charges, amount: 100}
  - {account: pw, code: host_charges, amount: 100}
  - {account: rm, code: host_charges, amount: 100}
  - {account: po, date: 2025-01-31, code: bill, period_start: 2025-01-01, period_end: 2025-01-31, new_charges: 100}
  - {account: ip, date: 2025-01-31, code: bill, period_start: 2025-01-01, period_end: 2025-01-31, new_charges: 100}
  - {account: cg, date: 2025-01-31, code: bill, period_start: 2025-01-01, period_end: 2025-01-31, new_charges: 100}
  - {account: pw, date: 2025-01-31, code: bill, period_start: 2025-01-01, period_end: 2025-01-31, new_charges: 100}
  - {account: rm, date: 2025-01-31, code: bill, period_start: 2025-01-01, period_end: 2025-01-31, new_charges: 100}
  - {account: po, date: 2025-03-02, code: bill, period_start: 2025-01-31, days: 30}
  - {account: ip, date: 2025-03-02, code: bill, period_start: 2025-01-31, days: 30}
  - {account: cg, date: 2025-03-02, code: bill, period_start: 2025-01-31, days: 30}
  - {account: pw, date: 2025-03-02, code: bill, period_start: 2025-01-31, days: 30}
  - {account: rm, date: 2025-03-02, code: bill, period_start: 2025-01-31, days: 30}
expect_not:
  - {date: 2025-01-31, code: paperless_credit}
---
name: After a host's bill the next read is not an initial bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: bill_issued, date: 2025-01-11, amount: 10}
  - {type: read, date: 2025-01-21, usage: 0}
expect:
  - {code: monthly_charge, amount: 30}
---
name: Payments and corrections still apply after the final bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: service_ended, date: 2025-01-31, usage: 700}
  - {type: payment, date: 2025-02-10, amount: 100}
  - {type: overbilling_discovered, date: 2025-03-01, bills: [{date: 2025-01-31, usage: 500}], refund: true}
expect:
  - {code: payment_applied, current: 100, balance: 0}
  - {code: overbilling_credit, amount: -20}
  - {code: refund, amount: 20}
---
name: The company may allow more than 15 days to pay
prices: ../../round_prices.yaml
policy: {due_days: 16}
events:
  - {type: account_opened, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-02-17, amount: 100}
expect:
  - {date: 2025-02-01, code: bill, due_date: 2025-02-17}
expect_not:
  - {code: late_payment_charge}
---
name: Fewer than 15 days to pay is refused
prices: ../../round_prices.yaml
policy: {due_days: 14}
events:
  - {type: account_opened, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
expect_error: due_days
---
name: The same id twice is applied once, and two equal payments without ids are two
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: payment, date: 2025-01-10, amount: 10, id: p1}
  - {type: payment, date: 2025-01-10, amount: 10, id: p1}
  - {type: payment, date: 2025-01-11, amount: 1}
  - {type: payment, date: 2025-01-11, amount: 1}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
expect:
  - {code: bill, balance: 88}
