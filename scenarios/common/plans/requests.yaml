name: The amount is one month's lines on a twelfth of the year, to the whole unit
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: budget_plan_requested, account: po, date: 2025-01-02, annual_usage: 6005}
  - {type: budget_plan_requested, account: cg, date: 2025-01-02, annual_usage: 6005}
  - {type: budget_plan_requested, account: pw, date: 2025-01-02, annual_usage: 6005}
  - {type: budget_plan_revised, account: po, date: 2025-01-03, annual_usage: 6006}
  - {type: budget_plan_revised, account: cg, date: 2025-01-03, annual_usage: 6006}
  - {type: budget_plan_revised, account: pw, date: 2025-01-03, annual_usage: 6006}
expect:
  - {account: po, date: 2025-01-02, code: budget_plan, result: eligible}
  - {account: cg, date: 2025-01-02, code: budget_plan, result: eligible}
  - {account: pw, date: 2025-01-02, code: budget_plan, result: eligible}
  - {account: po, date: 2025-01-02, code: budget_amount, amount: 80}  # 500.4 is 500
  - {account: cg, date: 2025-01-02, code: budget_amount, amount: 80}
  - {account: pw, date: 2025-01-02, code: budget_amount, amount: 80}
  - {account: po, date: 2025-01-03, code: budget_amount, amount: 80.10}  # 500.5 is 501
  - {account: pw, date: 2025-01-03, code: budget_amount, amount: 80.10}
  - {account: cg, date: 2025-01-03, code: budget_amount, amount: 81}
---
name: The amount takes today's season and the minimum, but no credit and no proration
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: season, date: 2025-06-01, tariff: pacificorp-or, schedule: seasonal, paperless: true}
  - {type: account_opened, account: floor, date: 2025-06-01, tariff: pacificorp-or, schedule: floor}
  - {type: account_opened, account: blocks, date: 2025-06-01, tariff: pacificorp-or, schedule: "4"}
  - {type: budget_plan_requested, account: season, date: 2025-06-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: floor, date: 2025-06-02, annual_usage: 1200}
  - {type: budget_plan_requested, account: blocks, date: 2025-06-02, annual_usage: 12000}
expect:
  - {account: season, code: budget_amount, amount: 130}
  - {account: floor, code: budget_amount, amount: 60}
  - {account: blocks, code: budget_amount, amount: 130}
---
name: Eleven bills are too few to go by, and twelve are enough
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2024-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2024-01-01, tariff: cascade-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2024-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: payment, account: po, date: 2024-01-02, amount: 2000}
  - {type: payment, account: cg, date: 2024-01-02, amount: 2000}
  - {type: payment, account: pw, date: 2024-01-02, amount: 2000}
  - {type: read, account: po, date: 2024-02-01, usage: 1700}
  - {type: read, account: cg, date: 2024-02-01, usage: 1700}
  - {type: read, account: pw, date: 2024-02-01, usage: 1700}
  - {type: read, account: po, date: 2024-03-01, usage: 500}
  - {type: read, account: po, date: 2024-04-01, usage: 500}
  - {type: read, account: po, date: 2024-05-01, usage: 500}
  - {type: read, account: po, date: 2024-06-01, usage: 500}
  - {type: read, account: po, date: 2024-07-01, usage: 500}
  - {type: read, account: po, date: 2024-08-01, usage: 500}
  - {type: read, account: po, date: 2024-09-01, usage: 500}
  - {type: read, account: po, date: 2024-10-01, usage: 500}
  - {type: read, account: po, date: 2024-11-01, usage: 500}
  - {type: read, account: po, date: 2024-12-01, usage: 500}
  - {type: read, account: po, date: 2025-01-01, usage: 500}
  - {type: read, account: cg, date: 2024-03-01, usage: 500}
  - {type: read, account: cg, date: 2024-04-01, usage: 500}
  - {type: read, account: cg, date: 2024-05-01, usage: 500}
  - {type: read, account: cg, date: 2024-06-01, usage: 500}
  - {type: read, account: cg, date: 2024-07-01, usage: 500}
  - {type: read, account: cg, date: 2024-08-01, usage: 500}
  - {type: read, account: cg, date: 2024-09-01, usage: 500}
  - {type: read, account: cg, date: 2024-10-01, usage: 500}
  - {type: read, account: cg, date: 2024-11-01, usage: 500}
  - {type: read, account: cg, date: 2024-12-01, usage: 500}
  - {type: read, account: cg, date: 2025-01-01, usage: 500}
  - {type: read, account: pw, date: 2024-03-01, usage: 500}
  - {type: read, account: pw, date: 2024-04-01, usage: 500}
  - {type: read, account: pw, date: 2024-05-01, usage: 500}
  - {type: read, account: pw, date: 2024-06-01, usage: 500}
  - {type: read, account: pw, date: 2024-07-01, usage: 500}
  - {type: read, account: pw, date: 2024-08-01, usage: 500}
  - {type: read, account: pw, date: 2024-09-01, usage: 500}
  - {type: read, account: pw, date: 2024-10-01, usage: 500}
  - {type: read, account: pw, date: 2024-11-01, usage: 500}
  - {type: read, account: pw, date: 2024-12-01, usage: 500}
  - {type: read, account: pw, date: 2025-01-01, usage: 500}
  - {type: budget_plan_requested, account: po, date: 2024-12-02}
  - {type: budget_plan_requested, account: cg, date: 2024-12-02}
  - {type: budget_plan_requested, account: pw, date: 2024-12-02}
  - {type: budget_plan_requested, account: po, date: 2025-01-02}
  - {type: budget_plan_requested, account: cg, date: 2025-01-02}
  - {type: budget_plan_requested, account: pw, date: 2025-01-02}
expect:
  - {account: po, date: 2024-12-02, code: budget_plan, result: review}
  - {account: cg, date: 2024-12-02, code: budget_plan, result: review}
  - {account: pw, date: 2024-12-02, code: budget_plan, result: review}
  - {account: po, date: 2025-01-02, code: budget_amount, amount: 90}  # 7200 a year
  - {account: cg, date: 2025-01-02, code: budget_amount, amount: 90}
  - {account: pw, date: 2025-01-02, code: budget_amount, amount: 90}
expect_not:
  - {date: 2024-12-02, code: budget_amount}
---
name: Ineligible comes before review
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, class: commercial}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, class: commercial}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, class: commercial}
  - {type: budget_plan_requested, account: po, date: 2025-01-02}
  - {type: budget_plan_requested, account: cg, date: 2025-01-02}
  - {type: budget_plan_requested, account: pw, date: 2025-01-02}
expect:
  - {account: po, code: budget_plan, result: ineligible}
  - {account: cg, code: budget_plan, result: ineligible}
  - {account: pw, code: budget_plan, result: ineligible}
---
name: Pacific Power takes businesses by policy, and agencies never
prices: ../../round_prices.yaml
policy: {budget_plan_commercial: true}
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, class: commercial}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, class: commercial}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, class: commercial}
  - {type: account_opened, account: po-agency, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, class: government}
  - {type: account_opened, account: pw-agency, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, class: government}
  - {type: budget_plan_requested, account: po, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: pw, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: cg, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: po-agency, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: pw-agency, date: 2025-01-02, annual_usage: 6000}
expect:
  - {account: po, code: budget_amount, amount: 80}
  - {account: pw, code: budget_amount, amount: 80}
  - {account: cg, code: budget_plan, result: ineligible}
  - {account: po-agency, code: budget_plan, result: ineligible}
  - {account: pw-agency, code: budget_plan, result: ineligible}
---
name: A plan cannot be changed before it starts, nor started twice
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: budget_plan_cancelled, account: po, date: 2025-01-02}
  - {type: budget_plan_cancelled, account: ip, date: 2025-01-02}
  - {type: budget_plan_cancelled, account: cg, date: 2025-01-02}
  - {type: budget_plan_cancelled, account: pw, date: 2025-01-02}
  - {type: budget_plan_requested, account: po, date: 2025-01-03, annual_usage: 6000}
  - {type: budget_plan_requested, account: cg, date: 2025-01-03, annual_usage: 6000}
  - {type: budget_plan_requested, account: pw, date: 2025-01-03, annual_usage: 6000}
  - {type: budget_plan_requested, account: ip, date: 2025-01-03, amount: 80}
  - {type: budget_plan_requested, account: po, date: 2025-01-04, annual_usage: 9000}
  - {type: budget_plan_requested, account: cg, date: 2025-01-04, annual_usage: 9000}
  - {type: budget_plan_requested, account: pw, date: 2025-01-04, annual_usage: 9000}
  - {type: budget_plan_requested, account: ip, date: 2025-01-04, amount: 105}
  - {type: bill_issued, account: po, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: ip, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: cg, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: pw, date: 2025-02-01, amount: 200}
expect:
  - {account: po, date: 2025-01-02, code: budget_plan, result: ineligible}
  - {account: ip, date: 2025-01-02, code: budget_plan, result: ineligible}
  - {account: cg, date: 2025-01-02, code: budget_plan, result: ineligible}
  - {account: pw, date: 2025-01-02, code: budget_plan, result: ineligible}
  - {account: po, date: 2025-01-04, code: budget_plan, result: ineligible}
  - {account: ip, date: 2025-01-04, code: budget_plan, result: ineligible}
  - {account: cg, date: 2025-01-04, code: budget_plan, result: ineligible}
  - {account: pw, date: 2025-01-04, code: budget_plan, result: ineligible}
  - {account: po, code: bill, budget_amount: 80, amount_due: 80}
  - {account: ip, code: bill, budget_amount: 80, amount_due: 80}
  - {account: cg, code: bill, budget_amount: 80, amount_due: 80}
  - {account: pw, code: bill, budget_amount: 80, amount_due: 80}
expect_not:
  - {code: budget_plan_ended}
