name: An Oregon balance moves with its notice, and another state's does not
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: prior_balance_found, date: 2025-02-10, amount: 180, address: 1 Example St, period_start: 2024-03-01, period_end: 2024-06-01}
  - {type: prior_balance_found, date: 2025-02-11, amount: 70, address: 1 Example St, period_start: 2024-03-01, period_end: 2024-06-01, state: WA}
  - {type: bill_issued, date: 2025-03-01, amount: 50}
expect:
  - {date: 2025-02-10, code: transfer_notice, amount: 180, text: ["$180.00", "1 Example St", "March 1, 2024 to June 1, 2024"]}
  - {date: 2025-02-11, code: balance_transfer, result: ineligible, reason: not_oregon_service}
  - {code: bill, amount_due: 230}
---
name: Six installments left keep their term, and five become twelve
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../round_prices.yaml
events:
  - {type: account_opened, account: six, date: 2025-01-01, schedule: flat, medical_certificate: true}
  - {type: account_opened, account: five, date: 2025-01-01, schedule: flat, medical_certificate: true}
  - {type: bill_issued, account: six, date: 2025-02-01, amount: 300}
  - {type: bill_issued, account: five, date: 2025-02-01, amount: 300}
  - {type: time_payment_agreed, account: six, date: 2025-02-05, months: 6}
  - {type: time_payment_agreed, account: five, date: 2025-02-05, months: 5}
  - {type: prior_balance_found, account: six, date: 2025-02-10, amount: 180, address: 1 Example St, period_start: 2024-03-01, period_end: 2024-06-01}
  - {type: prior_balance_found, account: five, date: 2025-02-10, amount: 180, address: 1 Example St, period_start: 2024-03-01, period_end: 2024-06-01}
expect:
  - {account: six, date: 2025-02-10, code: time_payment_terms, amount: 80, months: 6}
  - {account: five, date: 2025-02-10, code: time_payment_terms, amount: 40, months: 12}
  - {account: six, date: 2025-02-10, code: payment_arrangement, result: review, reason: medical_certificate}
expect_not:
  - {code: request_answered}
---
name: New terms wait for the payment that clears a past-due installment
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 700}
  - {type: time_payment_agreed, date: 2025-02-05, months: 7}
  - {type: bill_issued, date: 2025-03-01, amount: 0}
  - {type: prior_balance_found, date: 2025-03-20, amount: 120, address: 1 Example St, period_start: 2024-03-01, period_end: 2024-06-01}
  - {type: payment, date: 2025-03-21, amount: 99}
  - {type: payment, date: 2025-03-22, amount: 1}
  - {type: payment, date: 2025-03-23, amount: 1}
expect:
  - {date: 2025-03-20, code: payment_arrangement, result: ineligible, reason: installment_past_due}
  - {date: 2025-03-22, code: time_payment_terms, amount: 120, months: 6}
expect_not:
  - {date: 2025-03-20, code: time_payment_terms}
  - {date: 2025-03-21, code: time_payment_terms}
  - {date: 2025-03-23, code: time_payment_terms}
  - {date: 2025-03-21, code: payment_arrangement}
---
name: A transfer joins the newest agreement, and does not bring its next installment forward
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 900}
  - {type: time_payment_agreed, date: 2025-02-05, months: 6, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-06, months: 10, amount: 300}
  - {type: bill_issued, date: 2025-03-01, amount: 0}
  - {type: prior_balance_found, date: 2025-03-02, amount: 180, address: 1 Example St, period_start: 2024-03-01, period_end: 2024-06-01}
  - {type: payment, date: 2025-03-03, amount: 130}
  - {type: bill_issued, date: 2025-03-10, amount: 0}
  - {type: bill_issued, date: 2025-04-01, amount: 0}
expect:
  - {date: 2025-03-02, code: time_payment_terms, amount: 50, months: 9}
  - {date: 2025-03-10, code: bill, installment: null}
  - {date: 2025-04-01, code: bill, installment: 150}
---
name: A transfer adds to a levelized payment, which keeps its part for service
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-20, plan: levelized, annual_usage: 6000}
  - {type: payment, date: 2025-02-20, amount: 130}
  - {type: prior_balance_found, date: 2025-02-25, amount: 220, address: 1 Example St, period_start: 2024-03-01, period_end: 2024-06-01}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {date: 2025-02-25, code: time_payment_terms, amount: 150, months: 11}
  - {date: 2025-03-01, code: bill, installment: 150, amount_due: 150, balance: 790}
---
name: A transfer after the last installment was billed starts an agreement of twelve
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: time_payment_agreed, date: 2025-02-05, months: 1}
  - {type: bill_issued, date: 2025-03-01, amount: 0}
  - {type: prior_balance_found, date: 2025-03-02, amount: 120, address: 1 Example St, period_start: 2024-03-01, period_end: 2024-06-01}
  - {type: payment, date: 2025-03-03, amount: 100}
  - {type: bill_issued, date: 2025-04-01, amount: 0}
expect:
  - {date: 2025-03-02, code: time_payment_terms, amount: 10, months: 12}
  - {date: 2025-04-01, code: bill, installment: 10, amount_due: 10}
---
name: A short agreement waits for a past-due installment too, and a transfer paid off changes no terms
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 300}
  - {type: time_payment_agreed, date: 2025-02-05, months: 3}
  - {type: bill_issued, date: 2025-03-01, amount: 0}
  - {type: prior_balance_found, date: 2025-03-20, amount: 120, address: 1 Example St, period_start: 2024-03-01, period_end: 2024-06-01}
  - {type: payment, date: 2025-03-21, amount: 220}
expect_not:
  - {date: 2025-03-20, code: time_payment_terms}
  - {date: 2025-03-21, code: time_payment_terms}
---
name: New terms go to a person only with a medical certificate, who may approve easier ones
prices: ../round_prices.yaml
events:
  - {type: account_opened, account: well, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ill, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_changed, account: ill, date: 2025-01-02, medical_certificate: true}
  - {type: bill_issued, account: well, date: 2025-02-01, amount: 300}
  - {type: bill_issued, account: ill, date: 2025-02-01, amount: 300}
  - {type: time_payment_agreed, account: well, date: 2025-02-05, months: 6}
  - {type: time_payment_agreed, account: ill, date: 2025-02-05, months: 6}
  - {type: prior_balance_found, account: well, date: 2025-02-10, amount: 180, address: 1 Example St, period_start: 2024-03-01, period_end: 2024-06-01, id: moved}
  - {type: prior_balance_found, account: ill, date: 2025-02-10, amount: 180, address: 1 Example St, period_start: 2024-03-01, period_end: 2024-06-01, id: moved}
  - {type: review_answered, account: ill, date: 2025-02-11, review: "ill:moved:payment_arrangement", result: eligible}
expect:
  - {account: ill, date: 2025-02-11, code: payment_arrangement, result: eligible}
expect_not:
  - {account: well, code: payment_arrangement}
---
name: A reinstated payment that clears the installment brings the new terms
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 1200}
  - {type: time_payment_agreed, date: 2025-02-02, months: 12}
  - {type: bill_issued, date: 2025-03-01, amount: 0}
  - {type: payment, date: 2025-03-05, amount: 100, id: p}
  - {type: payment_reversed, date: 2025-03-06, payment: p}
  - {type: prior_balance_found, date: 2025-03-20, amount: 110, address: 1 Example St, period_start: 2024-01-01, period_end: 2024-03-01}
  - {type: payment_reinstated, date: 2025-03-22, payment: p}
expect:
  - {date: 2025-03-20, code: payment_arrangement, reason: installment_past_due}
  - {date: 2025-03-22, code: time_payment_terms, amount: 110, months: 11}
