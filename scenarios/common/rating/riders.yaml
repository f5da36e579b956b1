name: Every tariff bills riders and taxes
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
prices:
  pacificorp-or: &prices
    - from: 2025-01-01
      riders:
        - {name: fuel, per_unit: 0.01}
        - {name: assistance, amount: 1}
        - {name: city, percent: 10, tax: true}
        - {name: state, percent: 4, tax: true, included: true}
      schedules:
        s: {energy: [{price: 0.10}]}
  idaho-power-or: *prices
  cascade-or: *prices
  pacificorp-wa: *prices
  rocky-mountain-id: *prices
events:
  - {type: account_opened, date: 2025-01-01, schedule: s, temperature_corrected: true, pressure_corrected: true}
  - {type: read, date: 2025-02-01, heating_value: 1, usage: 900}
expect:
  - {code: bill, new_charges: 110.00, included_tax: 4.00}
---
name: A rider by the unit is not taken for nothing where no usage is known
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
prices:
  pacificorp-or: &prices
    - {from: 2025-01-01, riders: [{name: fuel, per_unit: 0.01}], schedules: {s: {monthly_charge: 9, metered: false}}}
  idaho-power-or: *prices
  cascade-or: *prices
  pacificorp-wa: *prices
  rocky-mountain-id: *prices
events:
  - {type: account_opened, date: 2025-01-01, schedule: s}
  - {type: read, date: 2025-02-01}
expect_error: charged by the unit
---
name: A rider of any kind is only for its own schedules and accounts
prices:
  pacificorp-or:
    - from: 2025-01-01
      riders:
        - {name: fuel, per_unit: 0.01, schedules: [metered]}
        - {name: assistance, amount: 1, when: {class: commercial}}
        - {name: efficiency, percent: 5, when: {class: commercial, town: Bend}}
        - {name: state, percent: 4, tax: true, included: true, when: {low_income: false}}
        - {name: city, percent: 3, tax: true, when: {town: Salem}}
        - {name: city, percent: 2, tax: true, when: {town: Bend}}
      schedules:
        metered: {monthly_charge: 100}
        other: {monthly_charge: 100}
        lamp: {monthly_charge: 100, metered: false}
events:
  - {type: account_opened, account: home, date: 2025-01-01, tariff: pacificorp-or, schedule: other, town: BEND, low_income: true}
  - {type: account_opened, account: lamp, date: 2025-01-01, tariff: pacificorp-or, schedule: lamp}
  - {type: account_opened, account: shop, date: 2025-01-01, tariff: pacificorp-or, schedule: metered, town: Salem, class: commercial}
  - {type: read, account: home, date: 2025-02-01, usage: 900}
  - {type: read, account: lamp, date: 2025-02-01}
  - {type: read, account: shop, date: 2025-02-01, usage: 900}
expect:
  - {account: home, code: bill, new_charges: 102.00}
  - {account: lamp, code: bill, new_charges: 100.00, included_tax: 4.00}
  - {account: shop, code: bill, new_charges: 113.30, included_tax: 4.40}
expect_not:
  - {account: home, code: bill, included_tax: 4.00}
---
name: A cap holds in either sign, and a limit on usage is not prorated
prices:
  pacificorp-wa:
    - from: 2025-01-01
      riders:
        - {name: under, per_unit: 0.01, cap: 5.01}
        - {name: at, per_unit: 0.01, cap: 5}
        - {name: over, per_unit: 0.01, cap: 4.99}
        - {name: credit, percent: -50, of: [energy_charge], cap: 20}
        - {name: first, per_unit: 0.01, up_to: 499}
        - {name: all, per_unit: 0.01, up_to: 501}
      schedules:
        s: {energy: [{price: 0.10}]}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: s}
  - {type: read, date: 2025-01-11, usage: 500}
expect:
  - {name: under, amount: 5.00}
  - {name: at, amount: 5.00}
  - {name: over, amount: 4.99}
  - {name: credit, base: 50.00, amount: -20.00}
  - {name: first, quantity: 499, amount: 4.99}
  - {name: all, quantity: 500, amount: 5.00}
---
name: A percentage is of a tax only where it names it, and of nothing where its lines are absent
prices:
  pacificorp-wa:
    - from: 2025-01-01
      riders:
        - {name: emergency line, amount: 10, tax: true}
        - {name: storm, amount: 20}
        - {name: city, percent: 10, tax: true}
        - {name: county, percent: 10, tax: true, of: [city, monthly_charge]}
        - {name: levy, percent: 10, of: [rider, storm]}
        - {name: peak relief, percent: 10, of: [demand_charge]}
      schedules:
        s: {monthly_charge: 60, minimum_charge: 100}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: s}
  - {type: read, date: 2025-02-01, usage: 0}
expect:
  - {code: tax, name: emergency line, amount: 10.00}
  - {code: tax, name: city, base: 120.00}
  - {code: tax, name: county, base: 72.00}
  - {code: rider, name: levy, base: 20.00}
expect_not:
  - {name: peak relief}
---
name: Riders that end, begin or change within a period are all of the whole bill
prices:
  pacificorp-or:
    - from: 2025-01-01
      riders:
        - {name: discount, percent: -10}
        - {name: old tax, percent: 3, tax: true}
      schedules:
        s: {monthly_charge: 100}
    - from: 2025-01-11
      riders:
        - {name: storm, amount: 30}
        - {name: discount, percent: -20, cap: 21}
        - {name: new tax, percent: 6, tax: true}
    - from: 2025-01-21
      riders: []
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: s, continuing: true}
  - {type: read, date: 2025-01-31, usage: 0}
expect:  # 10 days each
  - {name: storm, amount: 10.00}
  - {name: discount, percent: -10, base: 110.00, amount: -3.67}
  - {name: discount, percent: -20, base: 110.00, amount: -7.00}  # capped, then weighted
  - {name: old tax, base: 99.33, amount: 0.99}
  - {name: new tax, base: 99.33, amount: 1.99}
---
name: A change of schedule changes a rider's terms, and the account is that of the bill's date
prices:
  pacificorp-or:
    - from: 2025-01-01
      riders:
        - {name: fuel, per_unit: 0.01, schedules: [a]}
        - {name: fuel, per_unit: 0.04, schedules: [b]}
        - {name: shared, amount: 2, schedules: [a, b]}
        - {name: discount, amount: -5, when: {low_income: true}}
      schedules:
        a: {energy: [{price: 0.10}]}
        b: {energy: [{price: 0.10}]}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: a, continuing: true}
  - {type: account_changed, date: 2025-01-11, schedule: b, low_income: true}
  - {type: read, date: 2025-01-31, usage: 300}
  - {type: account_changed, date: 2025-02-05, low_income: false}
  - {type: overbilling_discovered, date: 2025-02-10, bills: [{date: 2025-01-31, usage: 200}]}
expect:
  - {name: fuel, price: 0.01, amount: 1.00}
  - {name: fuel, price: 0.04, amount: 8.00}
  - {name: shared, amount: 2.00}
  - {name: discount, amount: -5.00}
  - {code: overbilling_credit, amount: -13.00}  # the discount stays
---
name: A final bill of no days has its fixed rider, and a bill that the host rated has none
prices:
  pacificorp-wa:
    - from: 2025-01-01
      riders: [{name: assistance, amount: 1}]
      schedules:
        s: {daily_charge: 1}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: s}
  - {type: bill_issued, date: 2025-02-01, amount: 50}
  - {type: service_ended, date: 2025-02-01, usage: 0}
expect:
  - {code: bill, days: 31, new_charges: 50.00}
  - {code: bill, days: 0, new_charges: 1.00}
---
name: A budget plan's base month has 30 days, and today's riders and taxes
prices:
  pacificorp-or: &prices
    - from: 2025-01-01
      riders: [{name: fuel, per_unit: 0.01}, {name: city, percent: 10, tax: true}]
      schedules:
        s: {daily_charge: 1, energy: [{up_to: 10, per: day, price: 0.20}, {price: 0}]}
  cascade-or: *prices
  pacificorp-wa: *prices
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: s}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: s}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: s}
  - {type: budget_plan_requested, account: po, date: 2025-01-02, annual_usage: 12000}
  - {type: budget_plan_requested, account: cg, date: 2025-01-02, annual_usage: 12000}
  - {type: budget_plan_requested, account: pw, date: 2025-01-02, annual_usage: 12000}
expect:  # 30 + 60 + 10, and 10%
  - {account: po, code: budget_amount, amount: 110.00}
  - {account: cg, code: budget_amount, amount: 110.00}
  - {account: pw, code: budget_amount, amount: 110.00}
---
name: So has that of a levelized agreement
prices:
  idaho-power-or:
    - from: 2025-01-01
      riders: [{name: city, percent: 10, tax: true}]
      schedules:
        s: {energy: [{price: 0.10}]}
events:
  - {type: account_opened, date: 2025-01-01, tariff: idaho-power-or, schedule: s}
  - {type: bill_issued, date: 2025-02-01, amount: 120}
  - {type: time_payment_agreed, date: 2025-02-20, plan: levelized, annual_usage: 12000}
expect:
  - {code: time_payment_terms, down_payment: 120.00}  # 100 + 10, and a twelfth of 120
---
name: The bill that brings a plan's yearly review has its riders once, and so has the new amount
prices:
  pacificorp-or:
    - from: 2025-01-01
      riders: [{name: assistance, amount: 1}]
      schedules:
        s: {monthly_charge: 23}
events:
  - {type: account_opened, date: 2024-01-01, tariff: pacificorp-or, schedule: s, continuing: true}
  - {type: past_bill, date: 2025-01-01, bill_date: 2025-01-01, period_start: 2024-02-01, amount: 264, usage: 1100}
  - {type: budget_plan_continued, date: 2025-01-01, amount: 12, bills: 11}
  - {type: read, date: 2025-02-01, period_start: 2025-01-01, usage: 100}
expect:
  - {code: bill, new_charges: 24.00}
  - {date: 2025-02-01, code: budget_amount, amount: 25.00}  # 24, and a twelfth of the 12 left
---
name: A bill keeps its discount when rated again, though the account changed later on its day
order: arrival
prices:
  pacificorp-or:
    - from: 2025-01-01
      riders: [{name: discount, percent: -20, when: {low_income: true}}]
      schedules:
        s: {energy: [{price: 0.10}]}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: s, low_income: true, meter: house}
  - {type: read, date: 2025-02-01, meter: house, usage: 1000}
  - {type: account_changed, date: 2025-02-01, low_income: false}
  - {type: read, date: 2025-02-01, meter: barn, usage: 500}
  - {type: account_changed, date: 2025-02-01, low_income: true}
  - {type: read_corrected, date: 2025-02-10, bill_date: 2025-02-01, meter: house, usage: 900}
  - {type: read_corrected, date: 2025-02-11, bill_date: 2025-02-01, meter: barn, usage: 400}
expect:
  - {code: bill, meter: house, new_charges: 80.00}
  - {code: bill, meter: barn, new_charges: 50.00}
  - {date: 2025-02-10, code: overbilling_credit, amount: -8.00}
  - {date: 2025-02-11, code: overbilling_credit, amount: -10.00}
