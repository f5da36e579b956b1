name: Every tariff bills days, periods, peaks and exports
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
prices:
  pacificorp-or: &prices
    - from: 2025-01-01
      schedules:
        s:
          daily_charge: 1
          energy_periods:
            - {name: peak, hours: ["17:00-21:00"], blocks: [{price: 0.30}]}
            - {name: rest, blocks: [{price: 0.10}]}
          demand_periods:
            - {name: peak, hours: ["17:00-21:00"], blocks: [{price: 5}]}
            - {name: morning, hours: ["06:00-09:00"], blocks: [{price: 2}]}
          export_price: 0.05
  idaho-power-or: *prices
  cascade-or: *prices
  pacificorp-wa: *prices
  rocky-mountain-id: *prices
events:
  - {type: account_opened, date: 2025-01-01, schedule: s, temperature_corrected: true, pressure_corrected: true}
  - {type: read, date: 2025-02-01, heating_value: 1, usage_by_period: {peak: 100, rest: 300}, demand_by_period: {peak: 10}, exported: 20}
expect:
  - {code: bill, new_charges: 140.00}  # 31 + 30 + 30 + 50 - 1
  - {code: billing_demand, result: review, reason: demand_unknown}  # the morning's
---
name: Energy in blocks by the kW is left off a bill whose kW is not known
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
prices:
  pacificorp-or: &prices
    - from: 2025-01-01
      schedules:
        s: {monthly_charge: 7, energy: [{up_to: 100, per: kw, price: 0.20}, {price: 0.10}]}
  idaho-power-or: *prices
  cascade-or: *prices
  pacificorp-wa: *prices
  rocky-mountain-id: *prices
events:
  - {type: account_opened, date: 2025-01-01, schedule: s, temperature_corrected: true, pressure_corrected: true}
  - {type: read, date: 2025-02-01, heating_value: 1, usage: 400}
expect:
  - {code: billing_demand, result: review}
expect_not:
  - {code: energy_charge}
---
name: So is the energy of each period
prices:
  pacificorp-or:
    - from: 2025-01-01
      schedules:
        s:
          energy_periods:
            - {name: peak, days: weekdays, blocks: [{up_to: 100, per: kw, price: 0.20}, {price: 0.10}]}
            - {name: rest, blocks: [{price: 0.10}]}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: s}
  - {type: read, date: 2025-02-01, usage_by_period: {peak: 1, rest: 1}}
expect:
  - {code: billing_demand, result: review}
expect_not:
  - {code: energy_charge}
---
name: A share is not rounded before it is priced, and a bill with no usage has no energy line
prices:
  pacificorp-wa:
    - from: 2025-01-01
      policy: {late_charges: false}
      schedules:
        s:
          energy_periods:
            - {name: peak, days: weekdays, blocks: [{up_to: 100, price: 30.00015}, {price: 0}]}
            - {name: rest, blocks: [{up_to: 200, price: 3}, {price: 1}]}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: s}
  - {type: read, date: 2025-02-01, usage_by_period: {peak: 100, rest: 200}}
  - {type: read, date: 2025-03-01, usage_by_period: {peak: 0, rest: 0}}
expect:
  - {code: energy_charge, period: peak, quantity: 33.333333, amount: 1000.01}  # exactly 1000.005
  - {code: energy_charge, period: rest, block: 1, amount: 400.00}  # each period has its own sizes
  - {code: energy_charge, period: rest, block: 2, amount: 66.67}
  - {date: 2025-03-01, code: bill, new_charges: 0}
---
name: Blocks that a tariff scales to the period are scaled in every energy period, but not those by the day
prices:
  pacificorp-or: &prices
    - from: 2025-01-01
      schedules:
        "4":
          energy_periods:
            - {name: peak, days: weekdays, blocks: [{up_to: 1000, price: 0.20}, {price: 0.30}]}
            - {name: rest, blocks: [{up_to: 10, per: day, price: 0.05}, {up_to: 600, price: 0.10}, {price: 0.15}]}
        "5": {energy: [{up_to: 10, per: day, price: 0.05}, {price: 0.15}]}
  rocky-mountain-id: *prices
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: "4"}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: "4"}
  - {type: account_opened, account: daily, date: 2025-01-01, tariff: pacificorp-or, schedule: "5"}
  - {type: read, account: po, date: 2025-01-21, usage_by_period: {peak: 500, rest: 500}}
  - {type: read, account: rm, date: 2025-01-21, usage_by_period: {peak: 500, rest: 500}}
  - {type: read, account: daily, date: 2025-01-21, usage: 500}
expect:
  - {account: po, period: peak, block: 1, quantity: 328.5}  # half of the chart's 657
  - {account: po, period: rest, block: 1, quantity: 100}
  - {account: po, period: rest, block: 2, quantity: 97}  # 600 x 20/30.42 = 394, less 200, halved
  - {account: rm, period: peak, block: 1, quantity: 333.5}
  - {account: rm, period: rest, block: 2, quantity: 100}
  - {account: daily, code: energy_charge, block: 1, quantity: 200}
---
name: A block that ends below the one before it is empty
prices:
  pacificorp-wa:
    - from: 2025-01-01
      schedules:
        s: {energy: [{up_to: 100, per: kw, price: 0.30}, {up_to: 1500, price: 0.20}, {price: 0.10}]}
events:
  - {type: account_opened, account: small, date: 2025-01-01, tariff: pacificorp-wa, schedule: s}
  - {type: account_opened, account: large, date: 2025-01-01, tariff: pacificorp-wa, schedule: s}
  - {type: read, account: small, date: 2025-02-01, usage: 3000, demand_kw: 10}
  - {type: read, account: large, date: 2025-02-01, usage: 3000, demand_kw: 20}
expect:
  - {account: small, code: bill, new_charges: 550.00}  # 300 + 100 + 150
  - {account: large, code: bill, new_charges: 700.00}  # 600 + 100
---
name: A peak goes without saying where its period holds every hour, or none, or is free
prices:
  pacificorp-or:
    - from: 2025-01-01
      schedules:
        s:
          demand_periods:
            - {name: summer, months: [7], hours: ["13:00-21:00"], blocks: [{price: 9}]}
            - {name: rest, blocks: [{price: 2}]}
        free:
          demand_periods:
            - {name: peak, hours: ["13:00-21:00"], blocks: [{price: 9}]}
            - {name: rest, blocks: [{price: 0}]}
events:
  - {type: account_opened, account: a, date: 2025-01-01, tariff: pacificorp-or, schedule: s}
  - {type: account_opened, account: b, date: 2025-01-01, tariff: pacificorp-or, schedule: free}
  - {type: read, account: a, date: 2025-01-16, usage: 1, demand_kw: 10.4}
  - {type: read, account: b, date: 2025-02-01, usage: 1, demand_by_period: {peak: 3}}
expect:
  - {account: a, code: demand_charge, period: rest, quantity: 10, amount: 10.00}  # prorated, 15/30
  - {account: b, code: bill, new_charges: 27.00}
expect_not:
  - {result: review}
---
name: Across seasons, each set of prices shares the usage among the periods that it has
prices:
  pacificorp-wa:
    - from: 2025-01-01
      schedules:
        s:
          energy: [{price: 0.10}]
          export_price: 0.02
          seasons:
            - months: [6]
              daily_charge: 1
              export_price: 0.05
              energy_periods:
                - {name: peak, days: weekdays, blocks: [{price: 0.40}]}
                - {name: rest, blocks: [{price: 0.20}]}
events:
  - {type: account_opened, date: 2025-05-22, tariff: pacificorp-wa, schedule: s, continuing: true}
  - {type: read, date: 2025-06-21, usage_by_period: {peak: 300, rest: 600}, exported: 300}
expect:  # 10 days and 20
  - {code: energy_charge, price: 0.10, amount: 30.00}
  - {code: energy_charge, period: peak, amount: 80.00}
  - {code: energy_charge, period: rest, amount: 80.00}
  - {code: monthly_charge, amount: 20.00}
  - {code: export_credit, price: 0.02, amount: -2.00}
  - {code: export_credit, price: 0.05, amount: -10.00}
---
name: A new year's holidays are no change of prices
prices:
  pacificorp-or:
    - from: 2024-01-01
      schedules:
        s: &schedule
          monthly_charge: 10
          holidays: [2024-12-25]
          demand_periods: [{name: peak, days: weekdays, blocks: [{price: 1}]}]
    - from: 2025-01-01
      schedules:
        s: {<<: *schedule, holidays: [2025-01-01]}
events:
  - {type: account_opened, date: 2024-12-15, tariff: pacificorp-or, schedule: s}
  - {type: read, date: 2025-01-15, usage: 1, demand_by_period: {peak: 1}}
expect:
  - {code: monthly_charge, amount: 10.00}
---
name: Split blocks are rounded only by policy, and never those by the day
prices:
  pacificorp-wa:
    - from: 2025-01-01
      policy: {round_split_blocks: true}
      schedules: &old
        s: {energy: [{up_to: 100, price: 3}, {price: 0}]}
        daily: {energy: [{up_to: 3.35, per: day, price: 3}, {price: 0}]}
    - from: 2025-01-11
      schedules: &new
        s: {energy: [{up_to: 100, price: 6}, {price: 0}]}
        daily: {energy: [{up_to: 3.35, per: day, price: 6}, {price: 0}]}
  pacificorp-or:
    - {from: 2025-01-01, schedules: *old}
    - {from: 2025-01-11, schedules: *new}
events:
  - {type: account_opened, account: rounded, date: 2025-01-01, tariff: pacificorp-wa, schedule: s, continuing: true}
  - {type: account_opened, account: daily, date: 2025-01-01, tariff: pacificorp-wa, schedule: daily, continuing: true}
  - {type: account_opened, account: exact, date: 2025-01-01, tariff: pacificorp-or, schedule: s, continuing: true}
  - {type: read, account: rounded, date: 2025-01-31, usage: 500}
  - {type: read, account: daily, date: 2025-01-31, usage: 500}
  - {type: read, account: exact, date: 2025-01-31, usage: 500}
expect:
  - {account: rounded, code: bill, new_charges: 501.00}  # 33 x 3 + 67 x 6
  - {account: daily, code: bill, new_charges: 502.50}  # 33.5 x 3 + 67 x 6
  - {account: exact, code: bill, new_charges: 500.00}
---
name: Exports earn nothing without a price, and a price earns nothing without exports
prices:
  rocky-mountain-id:
    - from: 2025-01-01
      schedules:
        plain: {energy: [{price: 0.10}]}
        solar: {energy: [{price: 0.10}], export_price: 0.04}
events:
  - {type: account_opened, account: a, date: 2025-01-01, tariff: rocky-mountain-id, schedule: plain}
  - {type: account_opened, account: b, date: 2025-01-01, tariff: rocky-mountain-id, schedule: solar}
  - {type: read, account: a, date: 2025-02-01, usage: 100, exported: 50}
  - {type: read, account: b, date: 2025-02-01, usage: 100}
expect:
  - {account: a, code: bill, new_charges: 10.00}
  - {account: b, code: bill, new_charges: 10.00}
---
name: An estimate needs shares for each season that it touches
prices:
  pacificorp-wa:
    - from: 2025-01-01
      policy: {late_charges: false}
      schedules:
        s:
          energy_periods: [{name: winter, blocks: [{price: 0.10}]}]
          seasons: [{months: [6, 7], energy_periods: [{name: summer, blocks: [{price: 0.20}]}]}]
events:
  - {type: account_opened, account: before, date: 2025-04-15, tariff: pacificorp-wa, schedule: s}
  - {type: read, account: before, date: 2025-05-15, usage_by_period: {winter: 300}}
  - {type: missed_read, account: before, date: 2025-06-15, reason: weather}
  - {type: account_opened, account: after, date: 2025-05-15, tariff: pacificorp-wa, schedule: s}
  - {type: read, account: after, date: 2025-06-15, usage_by_period: {winter: 170, summer: 140}}
  - {type: missed_read, account: after, date: 2025-07-15, reason: weather}
expect:
  - {account: before, code: estimated_bill, result: review, reason: periods_unknown}
  - {account: after, code: bill, estimated: true, new_charges: 60.00}
---
name: A budget plan needs no peak for a demand period that is out of season, or holds all hours
prices:
  pacificorp-or:
    - from: 2025-01-01
      schedules:
        s:
          demand_periods:
            - {name: summer, months: [7], blocks: [{price: 9}]}
            - {name: rest, blocks: [{price: 2}]}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: s}
  - {type: demand_determined, date: 2025-01-02, kw: 10}
  - {type: budget_plan_requested, date: 2025-01-03, annual_usage: 1200}
expect:
  - {code: budget_amount, amount: 20.00}
expect_not:
  - {result: review}
---
name: A bill with no shares cannot be given usage by the hour
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
prices:
  pacificorp-or: &prices
    - {from: 2025-01-01, schedules: {s: {energy_periods: [{name: all, blocks: [{price: 1}]}]}}}
  idaho-power-or: *prices
  cascade-or: *prices
  pacificorp-wa: *prices
  rocky-mountain-id: *prices
events:
  - {type: account_opened, date: 2025-01-01, schedule: s, temperature_corrected: true, pressure_corrected: true}
  - {type: read, date: 2025-02-01, heating_value: 1, usage_by_period: {all: 0}}
  - {type: underbilling_discovered, date: 2025-02-10, bills: [{date: 2025-02-01, usage: 100}]}
expect_error: none of the usage to be rated
