name: Solar, time of use and a heat wave
prices:
  pacificorp-or:
    - from: 2025-01-01
      late_payment_percent: 2
      returned_payment_charge: 20
      riders: [{name: power cost, per_unit: 0.004}, {name: city tax, percent: 1.5, tax: true}]
      schedules:
        "29": {monthly_charge: 10, energy_periods: [{name: peak, days: weekdays, hours: ["17:00-21:00"], blocks: [{price: 0.28}]}, {name: off_peak, blocks: [{price: 0.09}]}]}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: "29", continuing: true, net_metering: true, low_income: true}
  - {type: read, date: 2025-02-01, usage_by_period: {peak: 300, off_peak: 900}, exported: 100}
  - {type: payment, id: p, date: 2025-02-10, amount: 100}
  - {type: payment_reversed, date: 2025-02-20, payment: p}
  - {type: read, date: 2025-03-01, usage_by_period: {peak: 250, off_peak: 700}, exported: 250}
  - {type: missed_read, date: 2025-04-01}
  - {type: charge_waived, date: 2025-04-05, code: monthly_charge, charge_date: 2025-03-01}
  - {type: read, date: 2025-05-01, usage_by_period: {peak: 150, off_peak: 400}, exported: 700}
  - {type: disconnect_notice_issued, date: 2025-05-26, days: 20, due_date: 2025-06-16}
  - {type: read, date: 2025-06-01, usage_by_period: {peak: 200, off_peak: 450}, exported: 600}
  - {type: disconnect_notice_issued, date: 2025-06-05, due_date: 2025-06-14}
  - {type: dispute_opened, date: 2025-06-06}
  - {type: dispute_closed, date: 2025-06-10}
  - {type: severe_weather, date: 2025-06-13, kind: heat, start: 2025-06-16, end: 2025-06-18}
  - {type: disconnection_requested, id: q, date: 2025-06-17}
  - {type: tick, date: 2025-06-23}
  - {type: payment, date: 2025-06-25, amount: 460}
