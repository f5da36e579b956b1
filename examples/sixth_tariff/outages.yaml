name: A long outage is credited, and so is a short one on life support
prices:
  lakeside:
    - from: 2020-01-01
      illustrative: true
      outage_credit: 25
      schedules: {R: {monthly_charge: 10, energy: [{price: 0.10}]}}
events:
  - {type: account_opened, date: 2025-01-01, tariff: lakeside, schedule: R}
  - {type: outage_ended, id: short, date: 2025-01-05, hours: 23.5}
  - {type: outage_ended, id: long, date: 2025-01-10, hours: 24}
  - {type: account_changed, date: 2025-01-15, life_support: true}
  - {type: outage_ended, id: brief, date: 2025-01-20, hours: 2}
  - {type: read, date: 2025-02-01, usage: 900}
expect:
  - {code: outage_credit, date: 2025-01-10, amount: -25.00, clause: "lakeside:3"}
  - {code: outage_apology, date: 2025-01-10, hours: 24}
  - {code: outage_credit, date: 2025-01-20, amount: -25.00}
  - {code: bill, new_charges: 100.00, amount_due: 50.00}
expect_not:
  - {code: outage_credit, date: 2025-01-05}
