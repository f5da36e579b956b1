name: Relief and a correction of one bill come to the same in either order, tax included
# 704.00 was billed, and 44.00 is right
prices: ../../history_prices.yaml
tariffs: [pacificorp-or, pacificorp-wa]
events:
  - {type: account_opened, account: first, date: 2025-01-01, continuing: true, schedule: taxed}
  - {type: account_opened, account: last, date: 2025-01-01, continuing: true, schedule: taxed}
  - {type: read, account: first, date: 2025-01-31, usage: 100, demand_kw: 100}
  - {type: read, account: last, date: 2025-01-31, usage: 100, demand_kw: 100}
  - {type: force_majeure_requested, account: first, date: 2025-02-01, start: 2025-01-11, end: 2025-01-31, cause: flood}
  - {type: read_corrected, account: last, date: 2025-02-01, bill_date: 2025-01-31, demand_kw: 10}
  - {type: read_corrected, account: first, date: 2025-02-02, bill_date: 2025-01-31, demand_kw: 10}
  - {type: force_majeure_requested, account: last, date: 2025-02-02, start: 2025-01-11, end: 2025-01-31, cause: flood}
expect:
  - {account: first, code: force_majeure_credit, amount: -462}
  - {account: first, code: overbilling_credit, amount: -198}
  - {account: last, code: overbilling_credit, amount: -594}
  - {account: last, code: force_majeure_credit, amount: -66}
---
name: Relief undoes no correction by amount
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 100}
  - {type: underbilling_discovered, date: 2025-02-01, bills: [{date: 2025-01-31, amount: 60}]}
  - {type: force_majeure_requested, date: 2025-02-02, start: 2025-01-11, end: 2025-01-31, cause: flood}
expect:
  - {code: force_majeure_credit, amount: -20}
---
name: A true-up keeps the relief that its estimate had
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, reading: 0}
  - {type: missed_read, date: 2025-01-31, usage: 100}
  - {type: force_majeure_requested, date: 2025-02-02, start: 2025-01-11, end: 2025-01-31, cause: flood}
  - {type: read, date: 2025-03-02, reading: 400}
expect:
  - {code: estimate_adjustment, amount: 10}
expect_not:
  - {date: 2025-03-02, code: force_majeure_credit}
---
name: Each day is relieved on the schedule that it had
# half of (10 x 30 + 7 x 60) / 30
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: account_changed, date: 2025-01-21, schedule: double}
  - {type: force_majeure_requested, date: 2025-01-30, start: 2025-01-11, end: 2025-01-28, cause: flood, curtailed_percent: 50}
  - {type: read, date: 2025-01-31, usage: 100}
expect:
  - {code: force_majeure_credit, amount: -12}
---
name: Relief on a bill from before a plan comes off that bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 100}
  - {type: budget_plan_requested, date: 2025-02-01, annual_usage: 1200}
  - {type: force_majeure_requested, date: 2025-02-02, start: 2025-01-11, end: 2025-01-31, cause: flood}
  - {type: read, date: 2025-03-02, usage: 100}
expect:
  - {date: 2025-03-02, code: bill, past_due: 20}
---
name: Relief that a person refuses credits nothing
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 100}
  - {type: force_majeure_requested, date: 2025-02-02, id: ask, start: 2025-01-11, end: 2025-01-31, cause: other}
  - {type: review_answered, date: 2025-02-03, review: "default:ask:force_majeure", result: ineligible}
expect:
  - {date: 2025-02-03, code: force_majeure, result: ineligible}
expect_not:
  - {code: force_majeure_credit}
