name: An arrearage plan asks a twelfth twelve times, and the last takes the remainder
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 1000}
  - {type: time_payment_agreed, date: 2025-02-20, plan: arrearage}
  - {type: payment, date: 2025-02-20, amount: 83.33}
  - {type: bill_issued, date: 2025-03-01, amount: 10}
  - {type: payment, date: 2025-03-05, amount: 93.33}
  - {type: bill_issued, date: 2025-04-01, amount: 10}
  - {type: payment, date: 2025-04-05, amount: 93.33}
  - {type: bill_issued, date: 2025-05-01, amount: 10}
  - {type: payment, date: 2025-05-05, amount: 93.33}
  - {type: bill_issued, date: 2025-06-01, amount: 10}
  - {type: payment, date: 2025-06-05, amount: 93.33}
  - {type: bill_issued, date: 2025-07-01, amount: 10}
  - {type: payment, date: 2025-07-05, amount: 93.33}
  - {type: bill_issued, date: 2025-08-01, amount: 10}
  - {type: payment, date: 2025-08-05, amount: 93.33}
  - {type: bill_issued, date: 2025-09-01, amount: 10}
  - {type: payment, date: 2025-09-05, amount: 93.33}
  - {type: bill_issued, date: 2025-10-01, amount: 10}
  - {type: payment, date: 2025-10-05, amount: 93.33}
  - {type: bill_issued, date: 2025-11-01, amount: 10}
  - {type: payment, date: 2025-11-05, amount: 93.33}
  - {type: bill_issued, date: 2025-12-01, amount: 10}
  - {type: payment, date: 2025-12-05, amount: 93.33}
  - {type: bill_issued, date: 2026-01-01, amount: 10}
  - {type: payment, date: 2026-01-05, amount: 93.33}
  - {type: bill_issued, date: 2026-02-01, amount: 10}
expect:
  - {code: payment_arrangement, result: eligible}
  - {code: time_payment_terms, amount: 83.33, down_payment: 83.33, months: 12, text: ["$83.33 is due today", "next 11"]}
  - {date: 2025-03-01, code: bill, installment: 83.33, amount_due: 93.33}
  - {date: 2025-12-01, code: bill, installment: 83.33, amount_due: 93.33}
  - {date: 2026-01-01, code: bill, installment: 83.37, amount_due: 93.37}
  - {date: 2026-02-01, code: bill, installment: null}
expect_not:
  - {code: request_answered}
---
name: A down payment is past due the next day, and its plan replaces a running agreement
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 1200}
  - {type: time_payment_agreed, date: 2025-02-05, months: 3}
  - {type: time_payment_agreed, date: 2025-02-19, plan: arrearage}
  - {type: disconnection_requested, date: 2025-02-19}
  - {type: disconnection_requested, date: 2025-02-20}
  - {type: payment, date: 2025-02-21, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 10}
expect:
  - {date: 2025-02-19, code: disconnection, reason: current_agreement}
  - {date: 2025-02-20, code: disconnection, reason: no_notice}
  - {date: 2025-03-01, code: bill, installment: 100, amount_due: 110}
---
name: A levelized plan ends with an ordinary twelfth bill, which asks what is left or leaves a credit
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
# 80.50 + 600/12, which Cascade does not round up here. Twelve payments come to 1,566.00.
prices: ../round_prices.yaml
events:
  - {type: account_opened, account: heavy, date: 2025-01-01, schedule: flat}
  - {type: account_opened, account: light, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, account: heavy, date: 2025-02-01, amount: 600}
  - {type: bill_issued, account: light, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, account: heavy, date: 2025-02-20, plan: levelized, annual_usage: 6060}
  - {type: time_payment_agreed, account: light, date: 2025-02-20, plan: levelized, annual_usage: 6060}
  - {type: payment, account: heavy, date: 2025-02-20, amount: 130.50}
  - {type: payment, account: light, date: 2025-02-20, amount: 130.50}
  - {type: bill_issued, account: heavy, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: light, date: 2025-03-01, amount: 20}
  - {type: payment, account: heavy, date: 2025-03-05, amount: 130.50}
  - {type: payment, account: light, date: 2025-03-05, amount: 130.50}
  - {type: bill_issued, account: heavy, date: 2025-04-01, amount: 100}
  - {type: bill_issued, account: light, date: 2025-04-01, amount: 20}
  - {type: payment, account: heavy, date: 2025-04-05, amount: 130.50}
  - {type: payment, account: light, date: 2025-04-05, amount: 130.50}
  - {type: bill_issued, account: heavy, date: 2025-05-01, amount: 100}
  - {type: bill_issued, account: light, date: 2025-05-01, amount: 20}
  - {type: payment, account: heavy, date: 2025-05-05, amount: 130.50}
  - {type: payment, account: light, date: 2025-05-05, amount: 130.50}
  - {type: bill_issued, account: heavy, date: 2025-06-01, amount: 100}
  - {type: bill_issued, account: light, date: 2025-06-01, amount: 20}
  - {type: payment, account: heavy, date: 2025-06-05, amount: 130.50}
  - {type: payment, account: light, date: 2025-06-05, amount: 130.50}
  - {type: bill_issued, account: heavy, date: 2025-07-01, amount: 100}
  - {type: bill_issued, account: light, date: 2025-07-01, amount: 20}
  - {type: payment, account: heavy, date: 2025-07-05, amount: 130.50}
  - {type: payment, account: light, date: 2025-07-05, amount: 130.50}
  - {type: bill_issued, account: heavy, date: 2025-08-01, amount: 100}
  - {type: bill_issued, account: light, date: 2025-08-01, amount: 20}
  - {type: payment, account: heavy, date: 2025-08-05, amount: 130.50}
  - {type: payment, account: light, date: 2025-08-05, amount: 130.50}
  - {type: bill_issued, account: heavy, date: 2025-09-01, amount: 100}
  - {type: bill_issued, account: light, date: 2025-09-01, amount: 20}
  - {type: payment, account: heavy, date: 2025-09-05, amount: 130.50}
  - {type: payment, account: light, date: 2025-09-05, amount: 130.50}
  - {type: bill_issued, account: heavy, date: 2025-10-01, amount: 100}
  - {type: bill_issued, account: light, date: 2025-10-01, amount: 20}
  - {type: payment, account: heavy, date: 2025-10-05, amount: 130.50}
  - {type: payment, account: light, date: 2025-10-05, amount: 130.50}
  - {type: bill_issued, account: heavy, date: 2025-11-01, amount: 100}
  - {type: bill_issued, account: light, date: 2025-11-01, amount: 20}
  - {type: payment, account: heavy, date: 2025-11-05, amount: 130.50}
  - {type: payment, account: light, date: 2025-11-05, amount: 130.50}
  - {type: bill_issued, account: heavy, date: 2025-12-01, amount: 100}
  - {type: bill_issued, account: light, date: 2025-12-01, amount: 20}
  - {type: payment, account: heavy, date: 2025-12-05, amount: 130.50}
  - {type: payment, account: light, date: 2025-12-05, amount: 130.50}
  - {type: disconnection_requested, account: light, date: 2025-12-09}
  - {type: bill_issued, account: heavy, date: 2026-01-01, amount: 100}
  - {type: bill_issued, account: light, date: 2026-01-01, amount: 20}
  - {type: payment, account: heavy, date: 2026-01-05, amount: 130.50}
  - {type: payment, account: light, date: 2026-01-05, amount: 130.50}
  - {type: bill_issued, account: heavy, date: 2026-01-15, amount: 0}
  - {type: bill_issued, account: heavy, date: 2026-02-01, amount: 100}
  - {type: bill_issued, account: light, date: 2026-02-01, amount: 20}
expect:
  - {account: heavy, code: time_payment_terms, amount: 130.50, down_payment: 130.50, months: 12}
  - {account: heavy, date: 2025-03-01, code: bill, installment: 130.50, budget_amount: null, amount_due: 130.50}
  - {account: light, date: 2025-03-01, code: bill, installment: 130.50, budget_amount: null, amount_due: 130.50}
  - {account: heavy, date: 2026-01-01, code: bill, installment: 130.50, budget_amount: null, amount_due: 130.50}
  - {account: light, date: 2026-01-01, code: bill, installment: 130.50, budget_amount: null, amount_due: 130.50}
  - {account: heavy, date: 2026-01-15, code: bill, installment: null, amount_due: 0}
  - {account: heavy, date: 2026-02-01, code: bill, installment: null, amount_due: 234, balance: 234}
  - {account: light, date: 2026-02-01, code: bill, installment: null, amount_due: 0, balance: -726}
  - {account: light, code: disconnection, reason: current_agreement}
expect_not:
  - {code: late_payment_charge}
---
name: A levelized plan asks once a month, a larger payment pays it down, and a final bill ends it
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: bill_issued, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-20, plan: levelized, annual_usage: 6000}
  - {type: payment, date: 2025-02-20, amount: 130}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
  - {type: payment, date: 2025-03-05, amount: 330}
  - {type: bill_issued, date: 2025-03-20, amount: 100}
  - {type: bill_issued, date: 2025-04-01, amount: 100}
  - {type: payment, date: 2025-04-05, amount: 130}
  - {type: service_ended, date: 2025-05-01, usage: 100}
expect:
  - {date: 2025-03-20, code: bill, installment: null, amount_due: 0}
  - {date: 2025-04-01, code: bill, installment: 130, amount_due: 130, balance: 440}
  - {date: 2025-05-01, code: bill, installment: null, amount_due: 350, balance: 350}
---
name: A levelized plan takes the place of a budget plan, and none can be joined beside it
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000, amount: 80}
  - {type: bill_issued, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-10, plan: levelized, annual_usage: 6000}
  - {type: payment, date: 2025-02-10, amount: 130}
  - {type: budget_plan_requested, date: 2025-02-11, annual_usage: 6000, amount: 80}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {date: 2025-02-10, code: budget_plan_ended, reason: cancelled, text: ["takes its place"]}
  - {date: 2025-02-11, code: budget_plan, result: ineligible, text: ["levelized"]}
  - {date: 2025-03-01, code: bill, installment: 130, budget_amount: null, amount_due: 130, balance: 570}
---
name: An arrearage plan runs beside a budget plan
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-10, plan: arrearage}
  - {type: payment, date: 2025-02-10, amount: 50}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {date: 2025-03-01, code: bill, installment: 50, budget_amount: 80, amount_due: 130, balance: 650}
expect_not:
  - {code: budget_plan_ended}
---
name: An ordinary agreement replaces a levelized plan, its advance included
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 60}
  - {type: time_payment_agreed, date: 2025-02-20, plan: levelized, annual_usage: 6000}
  - {type: payment, date: 2025-02-20, amount: 85}
  - {type: bill_issued, date: 2025-03-01, amount: 325}
  - {type: time_payment_agreed, date: 2025-03-05, months: 3}
  - {type: bill_issued, date: 2025-04-01, amount: 40}
expect:
  - {date: 2025-03-01, code: bill, installment: 85, balance: 300}
  - {date: 2025-04-01, code: bill, installment: 100, amount_due: 140, balance: 340}
---
name: A levelized plan rests on a year of bills, and without one waits for an estimate
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../round_prices.yaml
events:
  - {type: account_opened, account: known, date: 2025-01-01, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: new, date: 2025-01-01, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: past_bill, account: known, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-01-01, usage: 6000, amount: 960}
  - {type: balance_brought_forward, account: known, date: 2025-01-01, amount: 120}
  - {type: balance_brought_forward, account: new, date: 2025-01-01, amount: 120}
  - {type: time_payment_agreed, account: known, date: 2025-01-10, plan: levelized}
  - {type: time_payment_agreed, account: new, date: 2025-01-10, plan: levelized}
expect:
  - {account: known, code: time_payment_terms, amount: 90}
  - {account: new, code: payment_arrangement, result: review, reason: no_usage_history}
  - {account: new, code: request_answered, text: ["time-payment agreement", "must estimate"]}
expect_not:
  - {account: new, code: time_payment_terms}
---
name: The two forms are for households
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat, class: commercial}
  - {type: bill_issued, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-20, plan: arrearage}
  - {type: time_payment_agreed, date: 2025-02-21, months: 6}
expect:
  - {date: 2025-02-20, code: payment_arrangement, result: ineligible, reason: not_residential}
  - {date: 2025-02-20, code: request_answered, text: ["residential accounts only"]}
expect_not:
  - {date: 2025-02-20, code: time_payment_terms}
  - {date: 2025-02-21, code: payment_arrangement}
---
name: Other states have neither form
tariffs: [pacificorp-wa, rocky-mountain-id]
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-20, plan: levelized}
expect:
  - {code: payment_arrangement, result: ineligible, reason: no_provision}
expect_not:
  - {code: time_payment_terms}
---
name: A plan takes no months
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: time_payment_agreed, date: 2025-02-20, plan: arrearage, months: 6}
expect_error: "months: plan sets its own terms"
---
name: A plan needs something to defer
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: time_payment_agreed, date: 2025-02-20, plan: arrearage}
expect_error: "owes nothing to defer"
---
name: A business is refused a plan even where it owes nothing
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, class: commercial}
  - {type: time_payment_agreed, date: 2025-02-20, plan: arrearage}
expect:
  - {code: payment_arrangement, reason: not_residential}
---
name: An agreement by months is no plan
tariffs: [pacificorp-or, idaho-power-or]
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: time_payment_agreed, date: 2025-02-05, months: 4}
  - {type: service_ended, date: 2025-03-01, usage: 0}
expect:
  - {date: 2025-03-01, code: bill, installment: 200}
expect_not:
  - {code: payment_arrangement}
expect_idle: [choose_payment_plan, end_levelized_plan_with_service]
---
name: Nor is it refused elsewhere
tariffs: [pacificorp-wa, rocky-mountain-id]
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: time_payment_agreed, date: 2025-02-05, months: 4}
expect_not:
  - {code: payment_arrangement}
---
name: After the end of service there is an arrearage plan, but no levelized one
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: service_ended, date: 2025-02-01, usage: 900}
  - {type: time_payment_agreed, date: 2025-02-05, plan: arrearage}
  - {type: time_payment_agreed, date: 2025-02-06, plan: levelized, annual_usage: 6000}
expect:
  - {date: 2025-02-05, code: time_payment_terms, down_payment: 10}
expect_error: "plan: a levelized plan cannot follow the end of service"
