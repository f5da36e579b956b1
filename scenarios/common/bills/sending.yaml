name: A plan bill leads from its balance to its amount due
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {date: 2025-03-01, code: bill, balance: 201.60, amount_due: 160, past_due: 80, text: ["Previous balance $100.00", "does not ask for -$41.60", "Amount due in all $160.00", "Past due $80.00", "due by March 16, 2025 $80.00"]}
---
name: An agreement's bill shows what is still deferred
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 600}
  - {type: time_payment_agreed, date: 2025-02-05, months: 6}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {date: 2025-03-01, code: bill, amount_due: 200, past_due: 0, text: ["Account balance $700.00", "agreement -$500.00", "installment, due by March 16, 2025 $100.00"]}
---
name: A correction keeps its own, earlier due date on the bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-05, amount: 100}
  - {type: underbilling_discovered, date: 2025-02-25, bills: [{date: 2025-02-01, amount: 30}]}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {date: 2025-03-01, code: bill, past_due: 0, text: ["we billed too little, February 25, 2025 $30.00", "due by March 12, 2025 $30.00"]}
---
name: What is due on the bill's own date is not yet past due
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: cascade-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-02-16, amount: 100}
  - {type: bill_issued, date: 2025-02-17, amount: 100}
expect:
  - {date: 2025-02-16, code: bill, past_due: 0}
  - {date: 2025-02-17, code: bill, past_due: 100}
---
name: A gas bill shows how its ccf became therms
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: cascade-or, schedule: flat, continuing: true, town: Bend}
  - {type: read, date: 2025-02-01, usage: 90}
expect:
  - {code: bill, text: ["90 ccf × heating value 1 × 520/(460 + 40 °F)", "= 84 therms"]}
---
name: An Oregon electric bill gives the late charge's rate and terms
tariffs: [pacificorp-or, idaho-power-or]
prices: ../../round_prices.yaml
policy: {residential_late_basis: balance_200}
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
expect:
  - {code: bill, text: ["2% a month", "less than $200.00"]}
---
name: A business is not told of a household's threshold
prices: ../../round_prices.yaml
policy: {residential_late_basis: balance_200}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true, class: commercial}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
expect:
  - {code: bill, text: ["2% a month"]}
expect_not:
  - {code: bill, text: ["$200.00"]}
---
name: A final bill in credit says how the credit is paid out, and speaks of no later bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: payment, date: 2025-01-10, amount: 200}
  - {type: service_ended, date: 2025-02-01, usage: 100}
expect:
  - {code: bill, balance: -160, text: [Credit that we owe you, on request]}
expect_not:
  - {code: bill, text: [later bills]}
  - {code: bill, text: [next bill]}
