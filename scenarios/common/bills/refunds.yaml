name: Every tariff refunds a credit on request, and says when there is none
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat, continuing: true}
  - {type: payment, date: 2025-01-05, amount: 80}
  - {type: refund_requested, date: 2025-01-06, amount: 30}
  - {type: refund_requested, date: 2025-01-07, amount: 50.01}
  - {type: refund_requested, date: 2025-01-08}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
expect:
  - {date: 2025-01-06, code: refund, amount: 30}
  - {date: 2025-01-07, code: refund, amount: 50}
  - {date: 2025-01-08, code: refund_request, result: ineligible, reason: no_credit}
  - {code: bill, amount_due: 100, text: ["Refund paid out"]}
expect_not:
  - {date: 2025-01-08, code: refund}
  - {date: 2025-01-06, code: refund_request, result: ineligible}
---
name: A cent of credit is refunded after the end of service
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: service_ended, date: 2025-02-01, usage: 100}
  - {type: payment, date: 2025-02-05, amount: 40.01}
  - {type: refund_requested, date: 2025-03-01}
expect:
  - {code: refund, amount: 0.01}
---
name: A plan's credit is refunded on request, and the plan goes on
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 30}
  - {type: payment, date: 2025-02-05, amount: 90}
  - {type: refund_requested, date: 2025-02-06}
  - {type: bill_issued, date: 2025-03-01, amount: 30}
expect:
  - {code: refund, amount: 60}
  - {date: 2025-03-01, code: bill, balance: 30, amount_due: 80}
---
name: A payment that is held is not refunded while the plan balance outweighs it
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 200}
  - {type: payment, date: 2025-02-05, amount: 100}
  - {type: refund_requested, date: 2025-02-06}
expect:
  - {code: refund_request, result: ineligible}
expect_not:
  - {code: refund}
---
name: A refunded payment that is then returned is owed
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: payment, date: 2025-01-05, amount: 80, id: p}
  - {type: refund_requested, date: 2025-01-06}
  - {type: payment_returned, date: 2025-01-09, payment: p}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
expect:
  - {code: bill, balance: 200, amount_due: 200}
---
name: An over-billing is not refunded to an account that still owes
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: overbilling_discovered, date: 2025-02-05, refund: true, bills: [{date: 2025-02-01, amount: 30}]}
expect:
  - {code: overbilling_credit}
expect_not:
  - {code: refund}
