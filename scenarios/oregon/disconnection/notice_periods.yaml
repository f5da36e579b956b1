name: The 20th day from service suffices, and only mail is served a day later
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: mail, date: 2025-01-01, schedule: flat}
  - {type: account_opened, account: person, date: 2025-01-01, schedule: flat}
  - {type: account_opened, account: electronic, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, account: mail, date: 2025-02-03, amount: 200}
  - {type: bill_issued, account: person, date: 2025-02-03, amount: 200}
  - {type: bill_issued, account: electronic, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, account: mail, date: 2025-02-26, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, account: person, date: 2025-02-26, days: 20, due_date: 2025-03-10, served: person}
  - {type: disconnect_notice_issued, account: electronic, date: 2025-02-26, days: 20, due_date: 2025-03-10, served: electronic}
  - {type: disconnect_notice_issued, account: mail, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, account: person, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, account: electronic, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnection_requested, account: person, date: 2025-03-17}
  - {type: disconnection_requested, account: mail, date: 2025-03-18}
  - {type: disconnection_requested, account: person, date: 2025-03-18}
  - {type: disconnection_requested, account: electronic, date: 2025-03-18}
  - {type: disconnection_requested, account: mail, date: 2025-03-19}
expect:
  - {account: person, date: 2025-03-17, code: disconnection, result: ineligible, reason: notice_period, earliest: 2025-03-18}
  - {account: person, date: 2025-03-18, code: disconnection, result: eligible, earliest: null}
  - {account: electronic, date: 2025-03-18, code: disconnection, result: eligible, earliest: null}
  - {account: mail, date: 2025-03-18, code: disconnection, reason: notice_period, earliest: 2025-03-19, clause: "oar:860-021-0405"}
  - {account: mail, date: 2025-03-19, code: disconnection, result: eligible, text: ["must still", "reach the customer", "8 a.m. and 2 p.m."]}
---
name: The fifth business day from service suffices
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: mail, date: 2025-01-01, schedule: flat}
  - {type: account_opened, account: person, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, account: mail, date: 2025-01-03, amount: 200}
  - {type: bill_issued, account: person, date: 2025-01-03, amount: 200}
  - {type: disconnect_notice_issued, account: mail, date: 2025-02-03, days: 20, due_date: 2025-02-24}
  - {type: disconnect_notice_issued, account: person, date: 2025-02-03, days: 20, due_date: 2025-02-24}
  - {type: disconnect_notice_issued, account: mail, date: 2025-03-04, due_date: 2025-03-05}
  - {type: disconnect_notice_issued, account: person, date: 2025-03-04, due_date: 2025-03-05, served: person}
  - {type: disconnection_requested, account: person, date: 2025-03-10}
  - {type: disconnection_requested, account: mail, date: 2025-03-11}
  - {type: disconnection_requested, account: person, date: 2025-03-11}
  - {type: disconnection_requested, account: mail, date: 2025-03-12}
expect:
  - {account: person, date: 2025-03-10, code: disconnection, reason: notice_period, earliest: 2025-03-11}
  - {account: person, date: 2025-03-11, code: disconnection, result: eligible}
  - {account: mail, date: 2025-03-11, code: disconnection, reason: notice_period, earliest: 2025-03-12}
  - {account: mail, date: 2025-03-12, code: disconnection, result: eligible}
---
name: The due date of either notice must have passed
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: first, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: last, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, account: first, date: 2025-01-03, amount: 200}
  - {type: bill_issued, account: last, date: 2025-01-03, amount: 200}
  - {type: disconnect_notice_issued, account: first, date: 2025-02-03, days: 20, due_date: 2025-03-11}
  - {type: disconnect_notice_issued, account: last, date: 2025-02-03, days: 20, due_date: 2025-02-24}
  - {type: disconnect_notice_issued, account: first, date: 2025-02-10, due_date: 2025-02-20}
  - {type: disconnect_notice_issued, account: last, date: 2025-02-10, due_date: 2025-03-11}
  - {type: disconnection_requested, account: first, date: 2025-03-11}
  - {type: disconnection_requested, account: last, date: 2025-03-11}
  - {type: disconnection_requested, account: first, date: 2025-03-12}
  - {type: disconnection_requested, account: last, date: 2025-03-12}
expect:
  - {account: first, date: 2025-03-11, code: disconnection, reason: notice_period, earliest: 2025-03-12}
  - {account: last, date: 2025-03-11, code: disconnection, reason: notice_period, earliest: 2025-03-12}
  - {account: first, date: 2025-03-12, code: disconnection, result: eligible}
  - {account: last, date: 2025-03-12, code: disconnection, result: eligible}
---
name: A later notice does not restart the time of an open one
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, date: 2025-03-17, days: 20, due_date: 2025-04-10}
  - {type: disconnect_notice_issued, date: 2025-03-17, due_date: 2025-04-10}
  - {type: disconnection_requested, date: 2025-03-18}
expect:
  - {code: disconnection, result: eligible}
---
name: A notice sent on the bill's due date does not count, and one sent the day after does
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: due, date: 2025-01-01, schedule: flat}
  - {type: account_opened, account: after, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, account: due, date: 2025-02-03, amount: 200}
  - {type: bill_issued, account: after, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, account: due, date: 2025-02-18, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, account: after, date: 2025-02-19, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, account: due, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, account: after, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnection_requested, account: due, date: 2025-03-18}
  - {type: disconnection_requested, account: after, date: 2025-03-18}
expect:
  - {account: due, code: disconnection, reason: no_notice, earliest: null, text: ["no open 20-day notice", "nothing was past due"]}
  - {account: after, code: disconnection, result: eligible}
---
name: A notice of a later day does not count for a request that is recorded late
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-24, days: 20, due_date: 2025-03-10}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10}
  - {type: disconnection_requested, date: 2025-02-26}
expect:
  - {code: disconnection, reason: no_notice}
---
name: A missing notice decides alone, though the other's time is still running
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-03-03, due_date: 2025-03-10, served: person}
  - {type: disconnection_requested, date: 2025-03-04}
expect:
  - {code: disconnection, reason: no_notice, earliest: null}
expect_not:
  - {code: disconnection, reason: notice_period}
expect_idle: [serve_notice_by_mail, count_twenty_days]
