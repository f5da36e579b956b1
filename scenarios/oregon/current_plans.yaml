name: A current agreement is exempt, and one that is not is charged on what was asked for
prices: ../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: bill_issued, account: po, date: 2025-02-01, amount: 600}
  - {type: bill_issued, account: ip, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, account: po, date: 2025-02-20, months: 6}
  - {type: time_payment_agreed, account: ip, date: 2025-02-20, months: 6}
  - {type: bill_issued, account: po, date: 2025-03-01, amount: 50}
  - {type: bill_issued, account: ip, date: 2025-03-01, amount: 50}
  - {type: payment, account: po, date: 2025-03-10, amount: 149}
  - {type: payment, account: ip, date: 2025-03-10, amount: 149}
  - {type: bill_issued, account: po, date: 2025-04-01, amount: 50}
  - {type: bill_issued, account: ip, date: 2025-04-01, amount: 50}
expect:
  - {account: po, date: 2025-03-01, code: late_payment, result: ineligible}
  - {account: ip, date: 2025-03-01, code: late_payment, result: ineligible}
  - {account: po, date: 2025-04-01, code: late_payment_charge, amount: 0.02, base: 1}
  - {account: ip, date: 2025-04-01, code: late_payment_charge, amount: 0.02, base: 1}
expect_not:
  - {date: 2025-03-01, code: late_payment_charge}
---
name: A current plan is exempt, and one that is not is charged on the plan amounts past due
prices: ../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: budget_plan_requested, account: po, date: 2025-01-02, annual_usage: 6000}
  - {type: budget_plan_requested, account: ip, date: 2025-01-02, amount: 80}
  - {type: bill_issued, account: po, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: ip, date: 2025-02-01, amount: 200}
  - {type: payment, account: po, date: 2025-02-10, amount: 80}
  - {type: payment, account: ip, date: 2025-02-10, amount: 80}
  - {type: bill_issued, account: po, date: 2025-03-01, amount: 200}
  - {type: bill_issued, account: ip, date: 2025-03-01, amount: 200}
  - {type: bill_issued, account: po, date: 2025-04-01, amount: 200}
  - {type: bill_issued, account: ip, date: 2025-04-01, amount: 200}
expect:
  - {account: po, date: 2025-03-01, code: late_payment, result: ineligible}
  - {account: ip, date: 2025-03-01, code: late_payment, result: ineligible}
  - {account: po, date: 2025-04-01, code: late_payment_charge, amount: 1.60, base: 80}
  - {account: ip, date: 2025-04-01, code: late_payment_charge, amount: 1.60, base: 80}
  - {account: po, date: 2025-04-01, code: bill, new_charges: 201.60, balance: 521.60, amount_due: 160}  # the charge joins the plan balance
  - {account: ip, date: 2025-04-01, code: bill, new_charges: 201.60, balance: 521.60, amount_due: 160}
expect_not:
  - {date: 2025-03-01, code: late_payment_charge}
---
name: Both electric tariffs exempt any class with a current agreement
prices: ../round_prices.yaml
events:
  - {type: account_opened, account: po-shop, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, class: commercial}
  - {type: account_opened, account: ip-shop, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, class: commercial}
  - {type: account_opened, account: po-agency, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, class: government}
  - {type: account_opened, account: ip-agency, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, class: government}
  - {type: bill_issued, account: po-shop, date: 2025-02-01, amount: 600}
  - {type: bill_issued, account: po-agency, date: 2025-02-01, amount: 600}
  - {type: bill_issued, account: ip-shop, date: 2025-02-01, amount: 600}
  - {type: bill_issued, account: ip-agency, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, account: po-shop, date: 2025-02-20, months: 6}
  - {type: time_payment_agreed, account: po-agency, date: 2025-02-20, months: 6}
  - {type: time_payment_agreed, account: ip-shop, date: 2025-02-20, months: 6}
  - {type: time_payment_agreed, account: ip-agency, date: 2025-02-20, months: 6}
  - {type: bill_issued, account: po-shop, date: 2025-03-01, amount: 50}
  - {type: bill_issued, account: po-agency, date: 2025-03-01, amount: 50}
  - {type: bill_issued, account: ip-shop, date: 2025-03-01, amount: 50}
  - {type: bill_issued, account: ip-agency, date: 2025-03-01, amount: 50}
expect:
  - {account: po-shop, code: late_payment, result: ineligible}
  - {account: po-agency, code: late_payment, result: ineligible}
  - {account: ip-shop, code: late_payment, result: ineligible, reason: current_agreement}
  - {account: ip-agency, code: late_payment, result: ineligible, reason: current_agreement}
expect_not:
  - {code: late_payment_charge}
---
name: A returned plan payment makes the plan late, and its fee joins the plan balance
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 200}
  - {type: payment, date: 2025-02-10, amount: 80, id: p1}
  - {type: payment_returned, date: 2025-02-14, payment: p1}
  - {type: bill_issued, date: 2025-03-01, amount: 200}
expect:
  - {code: late_payment_charge, amount: 1.60, base: 80}
  - {date: 2025-03-01, code: bill, balance: 421.60, amount_due: 160}
