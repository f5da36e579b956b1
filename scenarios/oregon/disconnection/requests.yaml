name: A request that came too early is judged again by the first tick from its earliest day on
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnection_requested, date: 2025-03-12}
  - {type: tick, date: 2025-03-14}
  - {type: tick, date: 2025-03-17}
  - {type: tick, date: 2025-03-18}
expect:
  - {date: 2025-03-12, code: disconnection, reason: notice_period, earliest: 2025-03-17}
  - {date: 2025-03-17, code: disconnection, result: eligible}
expect_not:
  - {date: 2025-03-14, code: disconnection}
  - {date: 2025-03-18, code: disconnection}
---
name: That tick finds whatever has come in the way since
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnection_requested, date: 2025-03-12}
  - {type: severe_weather, date: 2025-03-14, kind: cold, start: 2025-03-16, end: 2025-03-18}
  - {type: payment, date: 2025-03-17, amount: 10}
  - {type: tick, date: 2025-03-17}
  - {type: tick, date: 2025-03-19}
expect:
  - {date: 2025-03-17, code: disconnection, reason: severe_weather, earliest: 2025-03-19}
  - {date: 2025-03-19, code: disconnection, result: eligible}
expect_not:
  - {date: 2025-03-17, code: disconnection, result: eligible}
---
name: A waiting request lapses when the arrears are paid, or the account becomes a business
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: paid, date: 2025-01-01, schedule: flat}
  - {type: account_opened, account: shop, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, account: paid, date: 2025-02-03, amount: 200}
  - {type: bill_issued, account: shop, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, account: paid, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, account: shop, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, account: paid, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, account: shop, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnection_requested, account: paid, date: 2025-03-12}
  - {type: disconnection_requested, account: shop, date: 2025-03-12}
  - {type: payment, account: paid, date: 2025-03-13, amount: 200}
  - {type: account_changed, account: shop, date: 2025-03-13, class: commercial}
  - {type: tick, account: paid, date: 2025-03-17}
  - {type: tick, account: shop, date: 2025-03-17}
  - {type: account_changed, account: shop, date: 2025-03-18, class: residential}
  - {type: tick, account: shop, date: 2025-03-19}
expect_not:
  - {date: 2025-03-17, code: disconnection}
  - {date: 2025-03-19, code: disconnection}
---
name: We hold no rule for other classes, or from before the present rules
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: shop, date: 2022-01-01, schedule: flat, class: commercial}
  - {type: account_opened, account: home, date: 2022-01-01, schedule: flat}
  - {type: disconnection_requested, account: shop, date: 2022-09-29}
  - {type: disconnection_requested, account: home, date: 2022-09-29}
  - {type: disconnection_requested, account: shop, date: 2022-09-30}
  - {type: disconnection_requested, account: home, date: 2022-09-30}
expect:
  - {account: shop, date: 2022-09-29, code: disconnection, result: review, reason: rule_not_held}
  - {account: shop, date: 2022-09-30, code: disconnection, result: review, reason: rule_not_held}
  - {account: home, date: 2022-09-29, code: disconnection, result: review, reason: rule_not_held}
  - {account: home, date: 2022-09-30, code: disconnection, reason: nothing_past_due}
---
name: A person who decides for a business is not held to a household's notices
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2022-01-01, tariff: pacificorp-or, schedule: flat, class: commercial}
  - {type: bill_issued, date: 2022-02-01, amount: 200}
  - {type: disconnection_requested, date: 2022-03-01, id: asked}
  - {type: review_answered, date: 2022-03-02, review: "default:asked:disconnection", result: eligible}
expect:
  - {date: 2022-03-02, code: disconnection, result: eligible}
expect_idle: [hold_no_earlier_rule]
