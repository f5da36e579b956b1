name: Nothing is past due until the day after the due date
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnection_requested, date: 2025-02-18}
  - {type: disconnection_requested, date: 2025-02-19}
expect:
  - {date: 2025-02-18, code: disconnection, result: ineligible, reason: nothing_past_due, clause: "oar:860-021-0305"}
  - {date: 2025-02-19, code: disconnection, result: ineligible, reason: no_notice}
---
name: A dispute can be opened and closed once
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: dispute_opened, date: 2025-02-01}
  - {type: dispute_closed, date: 2025-02-05}
  - {type: dispute_closed, date: 2025-02-06}
expect_error: "type: no dispute is open on 2025-02-06"
---
name: A dispute holds from its opening until its closing, and each needs its own
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: dispute_opened, date: 2025-03-18}
  - {type: disconnection_requested, date: 2025-03-18}
  - {type: dispute_opened, date: 2025-03-19}
  - {type: dispute_closed, date: 2025-03-24}
  - {type: disconnection_requested, date: 2025-03-25}
  - {type: dispute_closed, date: 2025-03-26}
  - {type: disconnection_requested, date: 2025-03-26}
expect:
  - {date: 2025-03-18, code: disconnection, result: ineligible, reason: dispute_open, earliest: null}
  - {date: 2025-03-25, code: disconnection, result: ineligible, reason: dispute_open, earliest: null}
  - {date: 2025-03-26, code: disconnection, result: eligible}
---
name: The first reason that holds decides
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, medical_certificate: true}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: dispute_opened, date: 2025-02-04}
  - {type: severe_weather, date: 2025-02-04, kind: air, start: 2025-02-04, end: 2025-03-22}
  - {type: disconnection_requested, date: 2025-02-07}
  - {type: disconnection_requested, date: 2025-02-21}
  - {type: dispute_closed, date: 2025-02-22}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnection_requested, date: 2025-02-28}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnection_requested, date: 2025-03-14}
  - {type: disconnection_requested, date: 2025-03-21}
  - {type: disconnection_requested, date: 2025-03-23}
  - {type: disconnection_requested, date: 2025-03-24}
expect:
  - {date: 2025-02-07, code: disconnection, reason: nothing_past_due}
  - {date: 2025-02-21, code: disconnection, reason: dispute_open}
  - {date: 2025-02-28, code: disconnection, reason: no_notice}
  - {date: 2025-03-14, code: disconnection, reason: notice_period, earliest: 2025-03-24}
  - {date: 2025-03-21, code: disconnection, reason: severe_weather, earliest: 2025-03-24}
  - {date: 2025-03-23, code: disconnection, reason: day_not_allowed, earliest: 2025-03-24}
  - {date: 2025-03-24, code: disconnection, result: review, reason: medical_certificate}
---
name: A person may approve what a medical certificate left open
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: account_changed, date: 2025-03-01, medical_certificate: true}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnection_requested, date: 2025-03-18, id: asked}
  - {type: review_answered, date: 2025-03-19, review: "default:asked:disconnection", result: eligible}
expect:
  - {date: 2025-03-18, code: disconnection, result: review, reason: medical_certificate, clause: "oar:860-021-0410"}
  - {date: 2025-03-19, code: disconnection, result: eligible}
expect_not:
  - {code: request_answered}
---
name: Nobody may approve it on a forbidden day
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: account_changed, date: 2025-03-01, medical_certificate: true}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnection_requested, date: 2025-03-18, id: asked}
  - {type: review_answered, date: 2025-03-21, review: "default:asked:disconnection", result: eligible}
expect_error: "result: the disconnection cannot be approved on 2025-03-21"
---
name: A person may refuse it on any day
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: account_changed, date: 2025-03-01, medical_certificate: true}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnection_requested, date: 2025-03-18, id: asked}
  - {type: review_answered, date: 2025-03-21, review: "default:asked:disconnection", result: ineligible}
expect:
  - {date: 2025-03-21, code: disconnection, result: ineligible, reason: reviewed}
---
name: An eligible answer says so where plan amounts asked in advance are past due
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 24000}
  - {type: bill_issued, date: 2025-02-01, amount: 30}
  - {type: payment, date: 2025-02-02, amount: 29.99}
  - {type: disconnect_notice_issued, date: 2025-02-20, days: 20, due_date: 2025-03-12}
  - {type: disconnect_notice_issued, date: 2025-02-25, due_date: 2025-03-12}
  - {type: disconnection_requested, date: 2025-03-25}
expect:
  - {code: disconnection, result: eligible, earliest: null, text: [asked in advance, "balance is $0.01"]}
---
name: A household that owes nothing is not cut off for a plan amount
prices: ../../round_prices.yaml
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat, continuing: true}
  - {type: budget_plan_continued, date: 2025-01-02, amount: 200}
  - {type: bill_issued, date: 2025-02-01, amount: 30}
  - {type: payment, date: 2025-02-02, amount: 30}
  - {type: disconnect_notice_issued, date: 2025-02-20, days: 20, due_date: 2025-03-12}
  - {type: disconnect_notice_issued, date: 2025-02-25, due_date: 2025-03-12}
  - {type: disconnection_requested, date: 2025-03-25}
expect:
  - {code: disconnection, result: ineligible, reason: nothing_past_due, text: ["balance is $0.00"]}
