name: Under-billing reaches back six months to the day, and over-billing 72
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2015-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: underbilling_discovered, date: 2025-07-15, bills: [{date: 2025-01-14, amount: 1}, {date: 2025-01-15, amount: 2}, {date: 2025-01-16, amount: 4}]}
  - {type: overbilling_discovered, date: 2025-07-15, bills: [{date: 2019-07-14, amount: 1}, {date: 2019-07-15, amount: 2}, {date: 2025-06-15, amount: 4}]}
expect:
  - {code: underbilling, result: eligible, amount: 6, excluded: 1}
  - {code: overbilling, result: eligible, amount: 6, excluded: 1}
expect_not:
  - {code: commission_report}
---
name: Six months before the end of August is the end of February
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: underbilling_discovered, date: 2025-08-31, bills: [{date: 2025-02-27, amount: 1}, {date: 2025-02-28, amount: 2}]}
expect:
  - {code: underbilling, amount: 2, first_bill: 2025-02-28}
---
name: An extension is reported only where it lets an older bill count
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: older, date: 2020-01-01, tariff: pacificorp-wa, schedule: flat, class: government}
  - {type: account_opened, account: recent, date: 2020-01-01, tariff: pacificorp-wa, schedule: flat, class: government}
  - {type: account_opened, account: unexplained, date: 2020-01-01, tariff: pacificorp-wa, schedule: flat, class: government}
  - {type: underbilling_discovered, account: older, date: 2025-07-15, extension_reason: load change, bills: [{date: 2025-01-14, amount: 1}, {date: 2025-06-15, amount: 2}]}
  - {type: underbilling_discovered, account: recent, date: 2025-07-15, extension_reason: load change, bills: [{date: 2025-01-15, amount: 1}, {date: 2025-06-15, amount: 2}]}
  - {type: underbilling_discovered, account: unexplained, date: 2025-07-15, bills: [{date: 2025-01-14, amount: 1}, {date: 2025-06-15, amount: 2}]}
expect:
  - {account: older, code: underbilling_charge, amount: 3}
  - {account: recent, code: underbilling_charge, amount: 3}
  - {account: older, code: commission_report, send_by: 2025-09-13, recipients: [commission]}
  - {account: unexplained, code: underbilling_charge, amount: 2}
expect_not:
  - {account: recent, code: commission_report}
  - {account: unexplained, code: commission_report}
---
name: A discovery before 19 August 2016 is for review, with nothing charged
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: before, date: 2015-01-01, tariff: pacificorp-wa, schedule: flat, class: commercial}
  - {type: account_opened, account: on, date: 2015-01-01, tariff: pacificorp-wa, schedule: flat, class: commercial}
  - {type: underbilling_discovered, account: before, date: 2016-08-18, bills: [{date: 2016-07-01, amount: 40}]}
  - {type: overbilling_discovered, account: before, date: 2016-08-18, bills: [{date: 2016-07-01, amount: 30}]}
  - {type: underbilling_discovered, account: on, date: 2016-08-19, bills: [{date: 2016-01-01, amount: 1}, {date: 2016-07-01, amount: 40}]}
  - {type: overbilling_discovered, account: on, date: 2016-08-19, bills: [{date: 2016-07-01, amount: 30}]}
  - {type: underbilling_discovered, account: on, date: 2016-08-19, extension_reason: load change, bills: [{date: 2016-01-01, amount: 7}]}
expect:
  - {account: before, code: underbilling, result: review, reason: no_rule_in_force, amount: 0}
  - {account: before, code: overbilling, result: review, reason: no_rule_in_force, amount: 0}
  - {account: on, code: adjustment_notice, amount: 40, send_by: 2016-10-18}
  - {account: on, code: overbilling_credit, amount: -30}
  - {account: on, code: commission_report, send_by: 2016-10-18}
expect_not:
  - {account: before, kind: charge}
  - {account: before, code: adjustment_notice}
---
name: Washington has no meter tolerance, waiver or good faith
prices: ../../round_prices.yaml
policy: {waive_below: 5}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: underbilling_discovered, date: 2025-07-01, cause: meter_error, meter_error_percent: 1, bills: [{date: 2025-06-01, amount: 3}]}
  - {type: underbilling_discovered, date: 2025-07-02, cause: wrong_schedule, good_faith: true, bills: [{date: 2025-06-01, amount: 4}]}
  - {type: underbilling_discovered, date: 2025-07-03, cause: unassigned_meter, bills: [{date: 2025-06-01, amount: 2}]}
expect:
  - {code: underbilling_charge, amount: 3}
  - {code: underbilling_charge, amount: 4}
  - {code: underbilling_charge, amount: 2}
---
name: Four unlawful causes lift the limit, and the other three are for review
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2015-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: underbilling_discovered, date: 2025-07-01, cause: fraud, bills: [{date: 2018-01-15, amount: 100}, {date: 2025-06-15, amount: 10}]}
  - {type: underbilling_discovered, date: 2025-07-02, cause: tampering, bills: [{date: 2018-01-15, amount: 100}, {date: 2025-06-15, amount: 10}]}
  - {type: underbilling_discovered, date: 2025-07-03, cause: diversion, bills: [{date: 2018-01-15, amount: 100}, {date: 2025-06-15, amount: 10}]}
  - {type: underbilling_discovered, date: 2025-07-04, cause: theft, bills: [{date: 2018-01-15, amount: 100}, {date: 2025-06-15, amount: 10}]}
  - {type: underbilling_discovered, date: 2025-07-05, cause: misinformation, bills: [{date: 2018-01-15, amount: 100}, {date: 2025-06-15, amount: 10}]}
  - {type: underbilling_discovered, date: 2025-07-06, cause: false_identification, bills: [{date: 2018-01-15, amount: 100}, {date: 2025-06-15, amount: 10}]}
  - {type: underbilling_discovered, date: 2025-07-07, cause: unlawful_conduct, bills: [{date: 2018-01-15, amount: 100}, {date: 2025-06-15, amount: 10}]}
expect:
  - {date: 2025-07-01, code: underbilling, result: eligible, amount: 110, excluded: 0}
  - {date: 2025-07-02, code: underbilling, result: eligible, amount: 110, excluded: 0}
  - {date: 2025-07-03, code: underbilling, result: eligible, amount: 110, excluded: 0}
  - {date: 2025-07-04, code: underbilling, result: eligible, amount: 110, excluded: 0}
  - {date: 2025-07-05, code: underbilling, result: review, amount: 10, excluded: 100}
  - {date: 2025-07-06, code: underbilling, result: review, amount: 10, excluded: 100}
  - {date: 2025-07-07, code: underbilling, result: review, amount: 10, excluded: 100}
---
name: No extension is reported where no rule held, the cause lifted the limit, or nothing was owed
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: early, date: 2015-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, class: commercial}
  - {type: account_opened, account: fraud, date: 2024-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, class: commercial}
  - {type: account_opened, account: even, date: 2024-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat, class: commercial}
  - {type: read, account: even, date: 2024-01-31, usage: 100}
  - {type: underbilling_discovered, account: early, date: 2016-08-18, extension_reason: a buried meter, bills: [{date: 2015-02-01, amount: 50}]}
  - {type: underbilling_discovered, account: fraud, date: 2025-02-01, cause: fraud, extension_reason: a buried meter, bills: [{date: 2024-02-01, amount: 50}]}
  - {type: underbilling_discovered, account: even, date: 2025-02-01, extension_reason: a buried meter, bills: [{date: 2024-01-31, usage: 100}]}
expect:
  - {account: fraud, code: underbilling_charge, amount: 50}
  - {account: even, code: underbilling, reason: no_difference}
expect_not:
  - {code: commission_report}
