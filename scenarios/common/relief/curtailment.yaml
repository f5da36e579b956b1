name: Use must be cut by half for more than 15 days, unavoidably, and the request be written
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: force_majeure_requested, account: po, date: 2025-02-01, start: 2025-01-10, end: 2025-01-25, cause: flood}
  - {type: force_majeure_requested, account: pw, date: 2025-02-01, start: 2025-01-10, end: 2025-01-25, cause: flood}
  - {type: force_majeure_requested, account: po, date: 2025-02-02, start: 2025-01-10, end: 2025-01-26, cause: flood, curtailed_percent: 49.99}
  - {type: force_majeure_requested, account: pw, date: 2025-02-02, start: 2025-01-10, end: 2025-01-26, cause: flood, curtailed_percent: 49.99}
  - {type: force_majeure_requested, account: po, date: 2025-02-03, start: 2025-01-10, end: 2025-01-26, cause: other, written: false}
  - {type: force_majeure_requested, account: pw, date: 2025-02-03, start: 2025-01-10, end: 2025-01-26, cause: other, written: false}
  - {type: force_majeure_requested, account: po, date: 2025-02-04, start: 2025-01-10, end: 2025-01-26, cause: flood, avoidable: true}
  - {type: force_majeure_requested, account: pw, date: 2025-02-04, start: 2025-01-10, end: 2025-01-26, cause: flood, avoidable: true}
  - {type: force_majeure_requested, account: po, date: 2025-02-05, start: 2025-01-10, end: 2025-01-26, cause: flood, curtailed_percent: 50}
  - {type: force_majeure_requested, account: pw, date: 2025-02-05, start: 2025-01-10, end: 2025-01-26, cause: flood, curtailed_percent: 50}
expect:
  - {account: po, date: 2025-02-01, code: force_majeure, result: ineligible}
  - {account: pw, date: 2025-02-01, code: force_majeure, result: ineligible}
  - {account: po, date: 2025-02-02, code: force_majeure, result: ineligible}
  - {account: pw, date: 2025-02-02, code: force_majeure, result: ineligible}
  - {account: po, date: 2025-02-03, code: force_majeure, result: ineligible}  # ineligible comes before review
  - {account: pw, date: 2025-02-03, code: force_majeure, result: ineligible}
  - {account: po, date: 2025-02-04, code: force_majeure, result: ineligible}
  - {account: pw, date: 2025-02-04, code: force_majeure, result: ineligible}
  - {account: po, date: 2025-02-05, code: force_majeure, result: eligible}
  - {account: pw, date: 2025-02-05, code: force_majeure, result: eligible}
  - {account: po, date: 2025-02-05, code: schedule_change, result: eligible}
  - {account: pw, date: 2025-02-05, code: schedule_change, result: eligible}
expect_not:
  - {date: 2025-02-04, code: schedule_change}
---
name: Relief reaches back 30 days, on bills already issued and on the next
prices: ../../round_prices.yaml
policy: {late_charges: false}
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: demand}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: demand}
  - {type: read, account: po, date: 2025-01-31, usage: 1000, demand_kw: 45}
  - {type: read, account: pw, date: 2025-01-31, usage: 1000, demand_kw: 45}
  - {type: force_majeure_requested, account: po, date: 2025-02-20, start: 2025-01-05, end: 2025-02-06, cause: fire, curtailed_percent: 75}
  - {type: force_majeure_requested, account: pw, date: 2025-02-20, start: 2025-01-05, end: 2025-02-06, cause: fire, curtailed_percent: 75}
  - {type: read, account: po, date: 2025-03-02, usage: 1000, demand_kw: 95}
  - {type: read, account: pw, date: 2025-03-02, usage: 1000, demand_kw: 95}
expect:
  - {account: po, date: 2025-02-20, code: force_majeure_credit, amount: -75}  # 300 x 0.75 x 10/30, from 21 January
  - {account: pw, date: 2025-02-20, code: force_majeure_credit, amount: -75}
  - {account: po, date: 2025-03-02, code: force_majeure_credit, amount: -90}  # 600 x 0.75 x 6/30
  - {account: pw, date: 2025-03-02, code: force_majeure_credit, amount: -90}
  - {account: po, date: 2025-03-02, code: bill, new_charges: 610, balance: 935}
  - {account: pw, date: 2025-03-02, code: bill, new_charges: 610, balance: 935}
---
name: A request that leaves no day to relieve is ineligible
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: none, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: one, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: read, account: none, date: 2025-01-31, usage: 0}
  - {type: read, account: one, date: 2025-01-31, usage: 0}
  - {type: force_majeure_requested, account: none, date: 2025-02-24, start: 2025-01-02, end: 2025-01-25, cause: flood}
  - {type: force_majeure_requested, account: one, date: 2025-02-23, start: 2025-01-02, end: 2025-01-25, cause: flood}
expect:
  - {account: none, code: force_majeure, result: ineligible}
  - {account: one, code: force_majeure_credit, amount: -1}
expect_not:
  - {account: none, code: force_majeure_credit}
---
name: No day is relieved twice
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: read, account: po, date: 2025-01-31, usage: 0}
  - {type: read, account: pw, date: 2025-01-31, usage: 0}
  - {type: force_majeure_requested, account: po, date: 2025-02-01, start: 2025-01-08, end: 2025-01-24, cause: flood}
  - {type: force_majeure_requested, account: pw, date: 2025-02-01, start: 2025-01-08, end: 2025-01-24, cause: flood}
  - {type: force_majeure_requested, account: po, date: 2025-02-02, start: 2025-01-08, end: 2025-01-24, cause: fire}
  - {type: force_majeure_requested, account: pw, date: 2025-02-02, start: 2025-01-08, end: 2025-01-24, cause: fire}
  - {type: force_majeure_requested, account: po, date: 2025-02-03, start: 2025-01-05, end: 2025-01-28, cause: fire}
  - {type: force_majeure_requested, account: pw, date: 2025-02-03, start: 2025-01-05, end: 2025-01-28, cause: fire}
expect:
  - {account: po, date: 2025-02-01, code: force_majeure_credit, amount: -16}
  - {account: pw, date: 2025-02-01, code: force_majeure_credit, amount: -16}
  - {account: po, date: 2025-02-02, code: force_majeure, result: ineligible}
  - {account: pw, date: 2025-02-02, code: force_majeure, result: ineligible}
  - {account: po, date: 2025-02-03, code: force_majeure_credit, amount: -7}  # three days before and four after
  - {account: pw, date: 2025-02-03, code: force_majeure_credit, amount: -7}
---
name: An unnamed cause is for review, which credits nothing and uses up no days
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: read, account: po, date: 2025-01-31, usage: 0}
  - {type: read, account: pw, date: 2025-01-31, usage: 0}
  - {type: force_majeure_requested, account: po, date: 2025-02-01, start: 2025-01-08, end: 2025-01-24, cause: other}
  - {type: force_majeure_requested, account: pw, date: 2025-02-01, start: 2025-01-08, end: 2025-01-24, cause: other}
  - {type: force_majeure_requested, account: po, date: 2025-02-02, start: 2025-01-08, end: 2025-01-24, cause: fire}
  - {type: force_majeure_requested, account: pw, date: 2025-02-02, start: 2025-01-08, end: 2025-01-24, cause: fire}
expect:
  - {account: po, date: 2025-02-01, code: force_majeure, result: review}
  - {account: pw, date: 2025-02-01, code: force_majeure, result: review}
  - {account: po, date: 2025-02-02, code: force_majeure_credit, amount: -16}
  - {account: pw, date: 2025-02-02, code: force_majeure_credit, amount: -16}
expect_not:
  - {date: 2025-02-01, code: force_majeure_credit}
  - {date: 2025-02-01, code: schedule_change}
---
name: The credit follows the prorated charges of each bill and meter
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: demand}
  - {type: read, date: 2025-01-21, meter: mill, usage: 0, demand_kw: 45}
  - {type: read, date: 2025-01-21, meter: pump, usage: 0, demand_kw: 5}
  - {type: force_majeure_requested, date: 2025-01-25, start: 2025-01-03, end: 2025-01-19, cause: flood}
expect:
  - {code: force_majeure_credit, amount: -160}  # 200 x 16/20
  - {code: force_majeure_credit, amount: -32}  # 40 x 16/20
---
name: Relief does not change what a later true-up or correction finds
prices: ../../round_prices.yaml
policy: {late_charges: false}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, reading: 0}
  - {type: force_majeure_requested, date: 2025-01-25, start: 2025-01-03, end: 2025-01-23, cause: flood}
  - {type: missed_read, date: 2025-01-31, usage: 300}
  - {type: read, date: 2025-03-02, reading: 800}
  - {type: underbilling_discovered, date: 2025-03-10, bills: [{date: 2025-01-31, usage: 450}]}
expect:
  - {date: 2025-01-31, code: bill, new_charges: 40}
  - {code: estimate_adjustment, amount: 10}
  - {code: underbilling_charge, amount: 5}
