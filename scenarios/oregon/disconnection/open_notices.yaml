name: Notices close when what was past due on their day is paid, and a cent short keeps them open
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: paid, date: 2025-01-01, schedule: flat}
  - {type: account_opened, account: short, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, account: paid, date: 2025-02-03, amount: 200}
  - {type: bill_issued, account: short, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, account: paid, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, account: short, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, account: paid, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, account: short, date: 2025-03-03, due_date: 2025-03-10}
  - {type: bill_issued, account: paid, date: 2025-03-04, amount: 100}
  - {type: bill_issued, account: short, date: 2025-03-04, amount: 100}
  - {type: payment, account: paid, date: 2025-03-05, amount: 200}
  - {type: payment, account: short, date: 2025-03-05, amount: 199.99}
  - {type: disconnection_requested, account: paid, date: 2025-09-16}
  - {type: disconnection_requested, account: short, date: 2025-09-16}
expect:
  - {account: paid, code: disconnection, reason: no_notice}
  - {account: short, code: disconnection, result: eligible}
---
name: An agreement closes the notices, so breaking it takes new ones
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: time_payment_agreed, date: 2025-03-05, months: 4}
  - {type: bill_issued, date: 2025-03-06, amount: 100}
  - {type: disconnection_requested, date: 2025-03-20}
  - {type: disconnection_requested, date: 2025-03-25}
expect:
  - {date: 2025-03-20, code: disconnection, reason: current_agreement}
  - {date: 2025-03-25, code: disconnection, reason: no_notice}
---
name: The return of the payment that closed the notices opens them again
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: payment, date: 2025-02-26, amount: 200, id: p}
  - {type: payment_returned, date: 2025-02-28, payment: p}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnection_requested, date: 2025-03-18}
expect:
  - {code: disconnection, result: eligible}
---
name: The reversal of a payment from before the notices does not open them again
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: payment, date: 2025-02-10, amount: 50, id: p}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: payment, date: 2025-03-05, amount: 150}
  - {type: payment_reversed, date: 2025-03-10, payment: p}
  - {type: disconnection_requested, date: 2025-03-18}
expect:
  - {code: disconnection, reason: no_notice}
---
name: A notice sent with nothing past due stays open until nothing is owed, and never counts
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-05, due_date: 2025-02-12}
  - {type: payment, date: 2025-02-06, amount: 200}
  - {type: bill_issued, date: 2025-03-03, amount: 200}
  - {type: disconnection_requested, date: 2025-03-25}
expect:
  - {code: disconnection, reason: no_notice}
expect_not:
  - {code: disconnection, text: ["February 5"]}
---
name: A notice that is recorded after the payment that met it is closed at once
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: bill_issued, date: 2025-03-03, amount: 200}
  - {type: payment, date: 2025-03-06, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-03-04, due_date: 2025-03-11}
  - {type: payment, date: 2025-03-07, amount: 50, id: p}
  - {type: payment_returned, date: 2025-03-25, payment: p}
expect_not:
  - {code: payment_failed}
---
name: A supplier's charges are never past due here
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, direct_access: true}
  - {type: ess_charges_received, date: 2025-02-01, amount: 70}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: payment, date: 2025-02-04, amount: 200}
  - {type: disconnection_requested, date: 2025-03-18}
expect:
  - {code: disconnection, reason: nothing_past_due}
