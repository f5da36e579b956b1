name: The day on which the weather is reported chooses between the old rule and the new
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: old, date: 2025-01-01, schedule: flat}
  - {type: account_opened, account: new, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, account: old, date: 2025-02-03, amount: 200}
  - {type: bill_issued, account: new, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, account: old, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, account: new, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, account: old, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, account: new, date: 2025-03-03, due_date: 2025-03-10}
  - {type: severe_weather, account: old, date: 2025-12-29, kind: cold, start: 2026-01-06, end: 2026-01-06}
  - {type: severe_weather, account: new, date: 2025-12-30, kind: cold, start: 2026-01-06, end: 2026-01-06}
  - {type: disconnection_requested, account: old, date: 2026-01-05}
  - {type: disconnection_requested, account: new, date: 2026-01-05}
  - {type: disconnection_requested, account: old, date: 2026-01-06}
  - {type: disconnection_requested, account: new, date: 2026-01-06}
  - {type: disconnection_requested, account: new, date: 2026-01-08}
expect:
  - {account: old, date: 2026-01-05, code: disconnection, result: eligible}
  - {account: old, date: 2026-01-06, code: disconnection, reason: severe_weather, earliest: 2026-01-07, clause: "oar:860-021-0407"}
  - {account: new, date: 2026-01-05, code: disconnection, reason: severe_weather, earliest: 2026-01-12}
  - {account: new, date: 2026-01-06, code: disconnection, reason: severe_weather, earliest: 2026-01-12}
  - {account: new, date: 2026-01-08, code: disconnection, reason: severe_weather, earliest: 2026-01-12}
---
name: Only cold that starts from November to April brings the moratorium a day early
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: severe_weather, date: 2026-01-02, kind: cold, start: 2026-01-14, end: 2026-01-14}
  - {type: severe_weather, date: 2026-01-02, kind: cold, start: 2026-02-11, end: 2026-02-11}
  - {type: severe_weather, date: 2026-01-02, kind: cold, start: 2026-03-11, end: 2026-03-11}
  - {type: severe_weather, date: 2026-01-02, kind: cold, start: 2026-04-30, end: 2026-04-30}
  - {type: severe_weather, date: 2026-01-02, kind: cold, start: 2026-05-13, end: 2026-05-13}
  - {type: severe_weather, date: 2026-01-02, kind: cold, start: 2026-06-10, end: 2026-06-10}
  - {type: severe_weather, date: 2026-01-02, kind: cold, start: 2026-07-15, end: 2026-07-15}
  - {type: severe_weather, date: 2026-01-02, kind: cold, start: 2026-08-12, end: 2026-08-12}
  - {type: severe_weather, date: 2026-01-02, kind: cold, start: 2026-09-16, end: 2026-09-16}
  - {type: severe_weather, date: 2026-01-02, kind: cold, start: 2026-10-14, end: 2026-10-14}
  - {type: severe_weather, date: 2026-01-02, kind: cold, start: 2026-11-04, end: 2026-11-04}
  - {type: severe_weather, date: 2026-01-02, kind: cold, start: 2026-12-09, end: 2026-12-09}
  - {type: disconnection_requested, date: 2026-01-12}
  - {type: disconnection_requested, date: 2026-01-13}
  - {type: disconnection_requested, date: 2026-02-10}
  - {type: disconnection_requested, date: 2026-03-10}
  - {type: disconnection_requested, date: 2026-04-29}
  - {type: disconnection_requested, date: 2026-05-12}
  - {type: disconnection_requested, date: 2026-06-09}
  - {type: disconnection_requested, date: 2026-07-14}
  - {type: disconnection_requested, date: 2026-08-11}
  - {type: disconnection_requested, date: 2026-09-15}
  - {type: disconnection_requested, date: 2026-10-13}
  - {type: disconnection_requested, date: 2026-11-03}
  - {type: disconnection_requested, date: 2026-12-08}
expect:
  - {date: 2026-01-12, code: disconnection, result: eligible}
  - {date: 2026-01-13, code: disconnection, reason: severe_weather}
  - {date: 2026-02-10, code: disconnection, reason: severe_weather}
  - {date: 2026-03-10, code: disconnection, reason: severe_weather}
  - {date: 2026-04-29, code: disconnection, reason: severe_weather}
  - {date: 2026-05-12, code: disconnection, result: eligible}
  - {date: 2026-06-09, code: disconnection, result: eligible}
  - {date: 2026-07-14, code: disconnection, result: eligible}
  - {date: 2026-08-11, code: disconnection, result: eligible}
  - {date: 2026-09-15, code: disconnection, result: eligible}
  - {date: 2026-10-13, code: disconnection, result: eligible}
  - {date: 2026-11-03, code: disconnection, reason: severe_weather}
  - {date: 2026-12-08, code: disconnection, reason: severe_weather}
---
name: Bad air brings no early start, and the two days after it hold
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: severe_weather, date: 2026-01-02, kind: air, start: 2026-02-03, end: 2026-02-09}
  - {type: disconnection_requested, date: 2026-02-02}
  - {type: disconnection_requested, date: 2026-02-03}
  - {type: disconnection_requested, date: 2026-02-11}
  - {type: disconnection_requested, date: 2026-02-12}
expect:
  - {date: 2026-02-02, code: disconnection, result: eligible}
  - {date: 2026-02-12, code: disconnection, result: eligible}
  - {date: 2026-02-03, code: disconnection, reason: severe_weather, earliest: 2026-02-12}
  - {date: 2026-02-11, code: disconnection, reason: severe_weather, earliest: 2026-02-12}
---
name: The earliest day lies beyond every moratorium that follows on
tariffs: [pacificorp-or, idaho-power-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: severe_weather, date: 2026-07-10, kind: heat, start: 2026-07-14, end: 2026-07-14}
  - {type: severe_weather, date: 2026-07-11, kind: air, start: 2026-07-20, end: 2026-07-20}
  - {type: disconnection_requested, date: 2026-07-13}
expect:
  - {code: disconnection, reason: severe_weather, earliest: 2026-07-23}
---
name: Heat does not stop a gas disconnection
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: severe_weather, date: 2025-07-10, kind: heat, start: 2025-07-14, end: 2025-07-16}
  - {type: disconnection_requested, date: 2025-07-15}
expect:
  - {code: disconnection, result: eligible}
---
name: Weather that ends before it starts is refused
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: severe_weather, date: 2025-07-10, kind: heat, start: 2025-07-14, end: 2025-07-13}
expect_error: "end: end 2025-07-13 is before start"
