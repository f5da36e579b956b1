name: A cancellation ends the plan at once, and its balance falls due with the next bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: budget_plan_requested, account: po, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: cg, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: pw, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: ip, date: 2025-01-02, amount: 80}
  - {type: bill_issued, account: po, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: ip, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: cg, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: pw, date: 2025-02-01, amount: 200}
  - {type: payment, account: po, date: 2025-02-10, amount: 80}
  - {type: payment, account: ip, date: 2025-02-10, amount: 80}
  - {type: payment, account: cg, date: 2025-02-10, amount: 80}
  - {type: payment, account: pw, date: 2025-02-10, amount: 80}
  - {type: budget_plan_cancelled, account: po, date: 2025-02-11, by: company}
  - {type: budget_plan_cancelled, account: ip, date: 2025-02-11, by: company}
  - {type: budget_plan_cancelled, account: cg, date: 2025-02-11, by: company}
  - {type: budget_plan_cancelled, account: pw, date: 2025-02-11, by: company}
  - {type: bill_issued, account: po, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: ip, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: cg, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: pw, date: 2025-03-01, amount: 100}
expect:
  - {account: po, date: 2025-02-11, code: budget_plan_ended}
  - {account: ip, date: 2025-02-11, code: budget_plan_ended}
  - {account: cg, date: 2025-02-11, code: budget_plan_ended}
  - {account: pw, date: 2025-02-11, code: budget_plan_ended}
  - {account: po, date: 2025-03-01, code: bill, budget_amount: null, amount_due: 220}
  - {account: ip, date: 2025-03-01, code: bill, budget_amount: null, amount_due: 220}
  - {account: cg, date: 2025-03-01, code: bill, budget_amount: null, amount_due: 220}
  - {account: pw, date: 2025-03-01, code: bill, budget_amount: null, amount_due: 220}
expect_not:
  - {code: late_payment_charge}
---
name: A cancellation with a refund pays out the credit
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: budget_plan_requested, account: po, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: cg, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: pw, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: ip, date: 2025-01-02, amount: 80}
  - {type: bill_issued, account: po, date: 2025-02-01, amount: 50}
  - {type: bill_issued, account: ip, date: 2025-02-01, amount: 50}
  - {type: bill_issued, account: cg, date: 2025-02-01, amount: 50}
  - {type: bill_issued, account: pw, date: 2025-02-01, amount: 50}
  - {type: payment, account: po, date: 2025-02-10, amount: 80}
  - {type: payment, account: ip, date: 2025-02-10, amount: 80}
  - {type: payment, account: cg, date: 2025-02-10, amount: 80}
  - {type: payment, account: pw, date: 2025-02-10, amount: 80}
  - {type: budget_plan_cancelled, account: po, date: 2025-02-11, refund: true}
  - {type: budget_plan_cancelled, account: ip, date: 2025-02-11, refund: true}
  - {type: budget_plan_cancelled, account: cg, date: 2025-02-11, refund: true}
  - {type: budget_plan_cancelled, account: pw, date: 2025-02-11, refund: true}
expect:
  - {account: po, code: refund, amount: 30}
  - {account: ip, code: refund, amount: 30}
  - {account: cg, code: refund, amount: 30}
  - {account: pw, code: refund, amount: 30}
---
name: Without one the credit goes to the next bill, except in Washington
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: budget_plan_requested, account: po, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: cg, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: pw, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: ip, date: 2025-01-02, amount: 80}
  - {type: bill_issued, account: po, date: 2025-02-01, amount: 50}
  - {type: bill_issued, account: ip, date: 2025-02-01, amount: 50}
  - {type: bill_issued, account: cg, date: 2025-02-01, amount: 50}
  - {type: bill_issued, account: pw, date: 2025-02-01, amount: 50}
  - {type: payment, account: po, date: 2025-02-10, amount: 80}
  - {type: payment, account: ip, date: 2025-02-10, amount: 80}
  - {type: payment, account: cg, date: 2025-02-10, amount: 80}
  - {type: payment, account: pw, date: 2025-02-10, amount: 80}
  - {type: budget_plan_cancelled, account: po, date: 2025-02-11}
  - {type: budget_plan_cancelled, account: ip, date: 2025-02-11}
  - {type: budget_plan_cancelled, account: cg, date: 2025-02-11}
  - {type: budget_plan_cancelled, account: pw, date: 2025-02-11}
  - {type: bill_issued, account: po, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: ip, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: cg, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: pw, date: 2025-03-01, amount: 100}
expect:
  - {account: po, date: 2025-03-01, code: bill, amount_due: 70}
  - {account: ip, date: 2025-03-01, code: bill, amount_due: 70}
  - {account: cg, date: 2025-03-01, code: bill, amount_due: 70}
  - {account: pw, date: 2025-02-11, code: refund, amount: 30}
  - {account: pw, date: 2025-03-01, code: bill, amount_due: 100}
expect_not:
  - {account: po, code: refund}
  - {account: ip, code: refund}
  - {account: cg, code: refund}
---
name: A plan amount that was never paid is not refunded, nor owed beyond the real charges
prices: ../../round_prices.yaml
policy: {late_charges: false}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 50}
  - {type: budget_plan_cancelled, date: 2025-02-11, refund: true}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {date: 2025-03-01, code: bill, amount_due: 150, balance: 150}
expect_not:
  - {code: refund}
---
name: The end of service ends the plan and refunds a credit after the final bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: budget_plan_requested, account: po, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: cg, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: pw, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: ip, date: 2025-01-02, amount: 80}
  - {type: read, account: po, date: 2025-01-31, usage: 100}
  - {type: read, account: ip, date: 2025-01-31, usage: 100}
  - {type: read, account: cg, date: 2025-01-31, usage: 100}
  - {type: read, account: pw, date: 2025-01-31, usage: 100}
  - {type: payment, account: po, date: 2025-02-10, amount: 80}
  - {type: payment, account: ip, date: 2025-02-10, amount: 80}
  - {type: payment, account: cg, date: 2025-02-10, amount: 80}
  - {type: payment, account: pw, date: 2025-02-10, amount: 80}
  - {type: service_ended, account: po, date: 2025-03-02, usage: 50}
  - {type: service_ended, account: ip, date: 2025-03-02, usage: 50}
  - {type: service_ended, account: cg, date: 2025-03-02, usage: 50}
  - {type: service_ended, account: pw, date: 2025-03-02, usage: 50}
expect:
  - {account: po, date: 2025-03-02, code: budget_plan_ended}
  - {account: ip, date: 2025-03-02, code: budget_plan_ended}
  - {account: cg, date: 2025-03-02, code: budget_plan_ended}
  - {account: pw, date: 2025-03-02, code: budget_plan_ended}
  - {account: po, date: 2025-03-02, code: bill, new_charges: 35, balance: -5, amount_due: 0}
  - {account: ip, date: 2025-03-02, code: bill, new_charges: 35, balance: -5, amount_due: 0}
  - {account: cg, date: 2025-03-02, code: bill, new_charges: 35, balance: -5, amount_due: 0}
  - {account: pw, date: 2025-03-02, code: bill, new_charges: 35, balance: -5, amount_due: 0}
  - {account: po, code: refund, amount: 5}
  - {account: ip, code: refund, amount: 5}
  - {account: cg, code: refund, amount: 5}
  - {account: pw, code: refund, amount: 5}
---
name: A debit falls due with the final bill, and only the plan amounts bear a late charge
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: read, date: 2025-01-31, usage: 1000}
  - {type: service_ended, date: 2025-03-02, usage: 1000}
expect:
  - {code: late_payment_charge, amount: 1.60, base: 80}
  - {date: 2025-03-02, code: bill, budget_amount: null, amount_due: 261.60}
---
name: A payment returned after the plan has ended is owed again
prices: ../../round_prices.yaml
policy: {late_charges: false}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 50}
  - {type: payment, date: 2025-02-10, amount: 80, id: p1}
  - {type: budget_plan_cancelled, date: 2025-02-11, refund: true}
  - {type: payment_returned, date: 2025-02-14, payment: p1}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {date: 2025-03-01, code: bill, balance: 200, amount_due: 200}  # 50 + 30 refunded + 20 + 100
---
name: An agreement outlives a cancelled plan
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-05, months: 6}
  - {type: budget_plan_requested, date: 2025-02-06, annual_usage: 6000}
  - {type: bill_issued, date: 2025-03-01, amount: 150}
  - {type: payment, date: 2025-03-10, amount: 180}
  - {type: budget_plan_cancelled, date: 2025-03-11, by: company}
  - {type: bill_issued, date: 2025-04-01, amount: 50}
expect:
  - {date: 2025-04-01, code: bill, installment: 100, amount_due: 220, balance: 620}  # 70 left by the plan + 50 + 100
expect_not:
  - {code: late_payment_charge}
