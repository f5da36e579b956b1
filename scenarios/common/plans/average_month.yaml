name: An average month has 30 days, the standing demand, the last actual shares and the taxes
tariffs: [pacificorp-or, pacificorp-wa]
# (30 + 125 × 0.30 + 375 × 0.10 + 10 × 2) × 1.1
prices:
  pacificorp-or: &prices
    - from: 2024-01-01
      riders: [{name: city tax, percent: 10, tax: true}]
      schedules:
        timed:
          daily_charge: 1
          energy_periods:
            - {name: peak, hours: ["17:00-21:00"], blocks: [{price: 0.30}]}
            - {name: other, blocks: [{price: 0.10}]}
          demand: [{price: 2}]
  idaho-power-or: *prices
  pacificorp-wa: *prices
  cascade-or: *prices
events:
  - {type: account_opened, date: 2025-01-01, schedule: timed, continuing: true}
  - {type: demand_determined, date: 2025-01-02, kw: 10}
  - {type: read, date: 2025-02-01, usage_by_period: {peak: 300, other: 300}}
  - {type: payment, date: 2025-02-02, amount: 1000}
  - {type: read, date: 2025-03-01, usage_by_period: {peak: 100, other: 300}}
  - {type: budget_plan_requested, date: 2025-03-02, annual_usage: 6000}
expect:
  - {code: budget_amount, amount: 137.50}
---
name: Without an actual bill's shares the plan waits for one
tariffs: [pacificorp-or, cascade-or, pacificorp-wa]
prices:
  pacificorp-or: &prices
    - from: 2024-01-01
      riders: [{name: city tax, percent: 10, tax: true}]
      schedules:
        timed:
          daily_charge: 1
          energy_periods:
            - {name: peak, hours: ["17:00-21:00"], blocks: [{price: 0.30}]}
            - {name: other, blocks: [{price: 0.10}]}
          demand: [{price: 2}]
  idaho-power-or: *prices
  pacificorp-wa: *prices
  cascade-or: *prices
events:
  - {type: account_opened, date: 2025-01-01, schedule: timed}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
expect:
  - {code: budget_plan, result: review, reason: no_usage_history, text: ["time of day"]}
---
name: So does a levelized plan
prices:
  pacificorp-or: &prices
    - from: 2024-01-01
      riders: [{name: city tax, percent: 10, tax: true}]
      schedules:
        timed:
          daily_charge: 1
          energy_periods:
            - {name: peak, hours: ["17:00-21:00"], blocks: [{price: 0.30}]}
            - {name: other, blocks: [{price: 0.10}]}
          demand: [{price: 2}]
  idaho-power-or: *prices
  pacificorp-wa: *prices
  cascade-or: *prices
events:
  - {type: account_opened, date: 2025-01-01, tariff: idaho-power-or, schedule: timed}
  - {type: balance_brought_forward, date: 2025-01-01, amount: 120}
  - {type: time_payment_agreed, date: 2025-01-02, plan: levelized, annual_usage: 6000}
expect:
  - {code: payment_arrangement, result: review, reason: no_usage_history}
