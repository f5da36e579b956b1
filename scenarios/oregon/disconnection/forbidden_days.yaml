name: Veterans Day and the Monday before it are forbidden, and so is each day from Friday to Sunday
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnection_requested, date: 2025-11-06}
  - {type: disconnection_requested, date: 2025-11-07}
  - {type: disconnection_requested, date: 2025-11-08}
  - {type: disconnection_requested, date: 2025-11-09}
  - {type: disconnection_requested, date: 2025-11-10}
  - {type: disconnection_requested, date: 2025-11-11}
  - {type: disconnection_requested, date: 2025-11-12}
expect:
  - {date: 2025-11-06, code: disconnection, result: eligible}
  - {date: 2025-11-12, code: disconnection, result: eligible}
  - {date: 2025-11-07, code: disconnection, reason: day_not_allowed, earliest: 2025-11-12}
  - {date: 2025-11-08, code: disconnection, reason: day_not_allowed, earliest: 2025-11-12}
  - {date: 2025-11-09, code: disconnection, reason: day_not_allowed, earliest: 2025-11-12}
  - {date: 2025-11-10, code: disconnection, reason: day_not_allowed, earliest: 2025-11-12}
  - {date: 2025-11-11, code: disconnection, reason: day_not_allowed, earliest: 2025-11-12}
---
name: A holiday counts as observed, and Columbus Day is none
# 4 July 2026 is a Saturday, and 4 July 2027 a Sunday.
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnection_requested, date: 2025-10-13}
  - {type: disconnection_requested, date: 2026-07-02}
  - {type: disconnection_requested, date: 2027-07-05}
expect:
  - {date: 2025-10-13, code: disconnection, result: eligible}
  - {date: 2026-07-02, code: disconnection, reason: day_not_allowed, earliest: 2026-07-06}
  - {date: 2027-07-05, code: disconnection, reason: day_not_allowed, earliest: 2027-07-06}
