name: A second bill on one day finds no arrears in the first
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true, low_income: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-02-01, amount: 50}
expect:
  - {code: bill, balance: 150}
expect_not:
  - {code: late_payment}
---
name: A bill soon after a late charge gives no decision where nothing is overdue
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
  - {type: payment, date: 2025-03-02, amount: 100}
  - {type: bill_issued, date: 2025-03-10, amount: 100}
expect:
  - {date: 2025-03-01, code: late_payment_charge}
expect_not:
  - {code: late_payment}
---
name: A company that levies no late charges tells nobody of an exemption
prices: ../../round_prices.yaml
policy: {late_charges: false}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true, low_income: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {code: bill, balance: 200}
expect_not:
  - {code: late_payment}
---
name: No late charge rate is needed while nothing is overdue
prices: {pacificorp-or: [{from: 2025-01-01}]}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-02-10, amount: 100}
expect:
  - {code: bill, balance: 200}
---
name: A state agency's late charges are spaced like any other
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: idaho-power-or, schedule: flat, continuing: true, class: government, state_agency_claim: true}
  - {type: bill_issued, date: 2025-01-02, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
  - {type: bill_issued, date: 2025-03-10, amount: 100}
expect:
  - {date: 2025-03-01, code: late_payment_charge}
  - {date: 2025-03-10, code: late_payment, reason: too_soon}
expect_not:
  - {date: 2025-03-10, code: late_payment_charge}
---
name: A pay station's date stands where the payment is also recorded late
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
  - {type: bill_issued, date: 2025-04-01, amount: 100}
  - {type: payment, date: 2025-03-05, amount: 100, station_date: 2025-02-27, informed: true, verified: true}
expect:
  - {code: late_payment_reversal, amount: -2}
  - {code: late_payment_reversal, amount: -2.04}
---
name: An application for aid does not spare a bill dated before it
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: aid_applied, date: 2025-03-05}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {code: late_payment_charge, base: 100}
---
name: The bill that ends a plan is not exempt as a plan bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-05, amount: 80}
  - {type: service_ended, date: 2025-03-01, usage: 100}
expect:
  - {code: budget_plan_ended}
expect_not:
  - {code: late_payment}
---
name: Without an agreement, what is not yet due is not called deferred
prices: ../../round_prices.yaml
policy: {residential_late_basis: two_months}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-02-10, amount: 100}
  - {type: bill_issued, date: 2025-02-20, amount: 100}
expect:
  - {date: 2025-02-20, code: late_payment, reason: not_two_months_overdue}
---
name: A payment made after the last late charge has nothing to look back at
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
  - {type: payment, date: 2025-03-02, amount: 100}
expect:
  - {code: payment_applied, balance: 102}
expect_idle: [count_payment_from_its_date]
---
name: A late charge is held to the balance where a plan has asked for more
tariffs: [pacificorp-or, idaho-power-or, pacificorp-wa]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat, continuing: true}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000, amount: 80}
  - {type: bill_issued, date: 2025-02-01, amount: 30}
  - {type: service_ended, date: 2025-03-01, usage: 100}
expect:
  - {code: late_payment_charge, base: 30}
expect_not:
  - {code: late_payment_charge, base: 80}
expect_idle: [take_all_that_is_overdue]
---
name: A base that is the whole balance is not cut
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {code: late_payment_charge, base: 100}
expect_idle: [hold_base_to_balance]
