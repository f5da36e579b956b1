name: A waiver and corrections of today's bill come after it, wherever they are written
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: charge_waived, date: 2025-03-01, code: late_payment_charge, charge_date: 2025-03-01}
  - {type: read_corrected, date: 2025-03-01, bill_date: 2025-03-01, usage: 500}
  - {type: underbilling_discovered, date: 2025-03-01, bills: [{date: 2025-03-01, usage: 600}]}
  - {type: read, date: 2025-03-01, usage: 1000}
expect:
  - {code: waiver, amount: -2}
  - {code: overbilling_credit, amount: -50}
  - {code: underbilling_charge, amount: 10}
---
name: A fee that is waived on its own day is off that day's bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: payment, date: 2025-01-10, amount: 50, id: p}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment_returned, date: 2025-02-01, payment: p}
  - {type: charge_waived, date: 2025-02-01, code: returned_payment_charge, charge_date: 2025-02-01}
expect:
  - {code: bill, balance: 100}
