name: An agreement for no more than is owed outside the running one runs beside it
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: at, date: 2025-01-01, schedule: flat}
  - {type: account_opened, account: above, date: 2025-01-01, schedule: flat}
  - {type: account_opened, account: whole, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, account: at, date: 2025-02-01, amount: 900}
  - {type: bill_issued, account: above, date: 2025-02-01, amount: 900}
  - {type: bill_issued, account: whole, date: 2025-02-01, amount: 900}
  - {type: time_payment_agreed, account: at, date: 2025-02-02, months: 6, amount: 600}
  - {type: time_payment_agreed, account: above, date: 2025-02-02, months: 6, amount: 600}
  - {type: time_payment_agreed, account: whole, date: 2025-02-02, months: 6, amount: 600}
  - {type: time_payment_agreed, account: at, date: 2025-02-03, months: 10, amount: 300}
  - {type: time_payment_agreed, account: above, date: 2025-02-03, months: 10, amount: 300.10}
  - {type: time_payment_agreed, account: whole, date: 2025-02-03, months: 10}
  - {type: bill_issued, account: at, date: 2025-02-10, amount: 0}
  - {type: bill_issued, account: above, date: 2025-02-10, amount: 0}
  - {type: bill_issued, account: whole, date: 2025-02-10, amount: 0}
expect:
  - {account: at, date: 2025-02-03, code: time_payment_terms, amount: 30, text: ["runs beside"]}
  - {account: at, date: 2025-02-10, code: bill, installment: 130, amount_due: 130}
  - {account: above, date: 2025-02-03, code: time_payment_terms, text: ["replaces"]}
  - {account: above, date: 2025-02-10, code: bill, installment: 30.01, amount_due: 629.91}
  - {account: whole, date: 2025-02-10, code: bill, installment: 90, amount_due: 90}
---
name: An installment already billed is owed outside its agreement
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-05, months: 6}
  - {type: bill_issued, date: 2025-03-01, amount: 50}
  - {type: time_payment_agreed, date: 2025-03-05, months: 3, amount: 150}
  - {type: bill_issued, date: 2025-04-01, amount: 50}
expect:
  - {date: 2025-04-01, code: bill, installment: 150, amount_due: 200, balance: 700}
---
name: A payment beyond what is asked pays the oldest agreement down first, and a return undoes that
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: paid, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: returned, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, account: paid, date: 2025-02-01, amount: 900}
  - {type: bill_issued, account: returned, date: 2025-02-01, amount: 900}
  - {type: time_payment_agreed, account: paid, date: 2025-02-02, months: 6, amount: 600}
  - {type: time_payment_agreed, account: returned, date: 2025-02-02, months: 6, amount: 600}
  - {type: time_payment_agreed, account: paid, date: 2025-02-03, months: 10, amount: 300}
  - {type: time_payment_agreed, account: returned, date: 2025-02-03, months: 10, amount: 300}
  - {type: payment, account: paid, date: 2025-02-05, amount: 560, id: p, method: ach}
  - {type: payment, account: returned, date: 2025-02-05, amount: 560, id: p, method: ach}
  - {type: payment_returned, account: returned, date: 2025-02-08, payment: p}
  - {type: bill_issued, account: paid, date: 2025-03-01, amount: 0}
  - {type: bill_issued, account: returned, date: 2025-03-01, amount: 0}
  - {type: payment, account: paid, date: 2025-03-05, amount: 70}
  - {type: bill_issued, account: paid, date: 2025-04-01, amount: 0}
expect:
  - {account: paid, date: 2025-03-01, code: bill, installment: 70}
  - {account: paid, date: 2025-04-01, code: bill, installment: 30}
  - {account: returned, date: 2025-03-01, code: bill, installment: 130, amount_due: 130}
---
name: An installment is asked again on the 20th day, and not on the 19th
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: early, date: 2025-01-01, schedule: flat}
  - {type: account_opened, account: due, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, account: early, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: due, date: 2025-02-01, amount: 200}
  - {type: time_payment_agreed, account: early, date: 2025-02-02, months: 4}
  - {type: time_payment_agreed, account: due, date: 2025-02-02, months: 4}
  - {type: bill_issued, account: early, date: 2025-03-01, amount: 0}
  - {type: bill_issued, account: due, date: 2025-03-01, amount: 0}
  - {type: payment, account: early, date: 2025-03-02, amount: 50}
  - {type: payment, account: due, date: 2025-03-02, amount: 50}
  - {type: bill_issued, account: early, date: 2025-03-20, amount: 0}
  - {type: bill_issued, account: due, date: 2025-03-21, amount: 0}
expect:
  - {account: early, date: 2025-03-20, code: bill, installment: null, amount_due: 0}
  - {account: due, date: 2025-03-21, code: bill, installment: 50}
---
name: The last installment waits its 20 days too, but a final bill does not
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: last, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: final, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, account: last, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: final, date: 2025-02-01, amount: 200}
  - {type: time_payment_agreed, account: last, date: 2025-02-02, months: 2}
  - {type: time_payment_agreed, account: final, date: 2025-02-02, months: 2}
  - {type: bill_issued, account: last, date: 2025-03-01, amount: 0}
  - {type: bill_issued, account: final, date: 2025-03-01, amount: 0}
  - {type: bill_issued, account: last, date: 2025-03-10, amount: 0}
  - {type: service_ended, account: final, date: 2025-03-10, usage: 0}
expect:
  - {account: last, date: 2025-03-10, code: bill, installment: null}
  - {account: final, date: 2025-03-10, code: bill, installment: 100}
---
name: No more can be deferred than the larger of the balance and what is asked for
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 24000}
  - {type: bill_issued, date: 2025-02-01, amount: 30}
  - {type: time_payment_agreed, date: 2025-02-05, months: 2, amount: 230.01}
expect_error: "230.01 is more than the 230.00"
---
name: A final bill that brings the last installment asks for it once
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 200}
  - {type: time_payment_agreed, date: 2025-02-02, months: 1}
  - {type: service_ended, date: 2025-03-01, usage: 0}
expect:
  - {date: 2025-03-01, code: bill, installment: 200}
