name: The letter names the fee, and a bill in the meantime gives the earlier date
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-25, due_date: 2025-03-03}
  - {type: payment, date: 2025-03-02, amount: 200, id: p}
  - {type: payment_returned, date: 2025-03-04, payment: p}
  - {type: bill_issued, date: 2025-03-05, amount: 100}
  - {type: bill_issued, date: 2025-03-06, amount: 10}
expect:
  - {code: payment_failed, text: ["returned payment charge of $20.00", "until March 5, 2025 to pay $200.00"]}
  - {date: 2025-03-05, code: bill, cure_by: 2025-03-05, cure_amount: 200, due_date: 2025-03-20}
  - {date: 2025-03-06, code: bill, cure_by: null}
---
name: After the one business day, the bill gives the notice's due date
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-25, due_date: 2025-03-12}
  - {type: payment, date: 2025-03-02, amount: 200, id: p}
  - {type: payment_returned, date: 2025-03-04, payment: p}
  - {type: bill_issued, date: 2025-03-12, amount: 100}
expect:
  - {date: 2025-03-12, code: bill, cure_by: 2025-03-12, cure_amount: 200}
---
name: No more need be paid again than is past due
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: some, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: none, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, account: some, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: none, date: 2025-02-24, amount: 100}
  - {type: disconnect_notice_issued, account: some, date: 2025-02-25, due_date: 2025-03-03}
  - {type: disconnect_notice_issued, account: none, date: 2025-02-25, due_date: 2025-03-03}
  - {type: payment, account: some, date: 2025-03-02, amount: 150, id: p, method: ach}
  - {type: payment, account: none, date: 2025-03-02, amount: 150, id: p, method: ach}
  - {type: payment_returned, account: some, date: 2025-03-04, payment: p}
  - {type: payment_returned, account: none, date: 2025-03-04, payment: p}
  - {type: tick, account: none, date: 2025-03-20}
expect:
  - {account: some, code: payment_failed, amount: 150, text: ["to pay $100.00 again"]}
  - {account: none, code: payment_failed, text: ["Nothing on your account is past due"]}
expect_not:
  - {code: disconnection}
---
name: No decision follows where a credit or an agreement leaves nothing past due
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: credit, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: agreed, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, account: credit, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: agreed, date: 2025-02-01, amount: 200}
  - {type: disconnect_notice_issued, account: credit, date: 2025-02-25, due_date: 2025-03-03}
  - {type: disconnect_notice_issued, account: agreed, date: 2025-02-25, due_date: 2025-03-03}
  - {type: payment, account: credit, date: 2025-03-02, amount: 200, id: p}
  - {type: payment, account: agreed, date: 2025-03-02, amount: 200, id: p}
  - {type: payment_returned, account: credit, date: 2025-03-04, payment: p}
  - {type: payment_returned, account: agreed, date: 2025-03-04, payment: p}
  - {type: overbilling_discovered, account: credit, date: 2025-03-05, bills: [{date: 2025-02-01, amount: 200}]}
  - {type: time_payment_agreed, account: agreed, date: 2025-03-05, months: 4}
  - {type: tick, account: credit, date: 2025-03-06}
  - {type: tick, account: agreed, date: 2025-03-06}
  - {type: bill_issued, account: credit, date: 2025-03-07, amount: 100}
  - {type: bill_issued, account: agreed, date: 2025-03-07, amount: 100}
  - {type: tick, account: credit, date: 2025-04-01}
  - {type: tick, account: agreed, date: 2025-04-01}
expect_not:
  - {code: disconnection}
---
name: A 20-day notice alone, or a reversal, brings no day to pay again
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: twenty, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: reversed, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, account: twenty, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: reversed, date: 2025-02-01, amount: 200}
  - {type: disconnect_notice_issued, account: twenty, date: 2025-02-25, days: 20, due_date: 2025-03-18}
  - {type: disconnect_notice_issued, account: reversed, date: 2025-02-25, due_date: 2025-03-03}
  - {type: payment, account: twenty, date: 2025-03-02, amount: 200, id: p}
  - {type: payment, account: reversed, date: 2025-03-02, amount: 200, id: p}
  - {type: payment_returned, account: twenty, date: 2025-03-04, payment: p}
  - {type: payment_reversed, account: reversed, date: 2025-03-04, payment: p}
expect_not:
  - {code: payment_failed}
---
name: Two payments that fail must both be made good, unless the first one's time has run out
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: together, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: apart, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, account: together, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: apart, date: 2025-02-01, amount: 200}
  - {type: disconnect_notice_issued, account: together, date: 2025-02-25, due_date: 2025-03-03}
  - {type: disconnect_notice_issued, account: apart, date: 2025-02-25, due_date: 2025-03-03}
  - {type: payment, account: together, date: 2025-03-01, amount: 120, id: p}
  - {type: payment, account: apart, date: 2025-03-01, amount: 120, id: p}
  - {type: payment, account: together, date: 2025-03-02, amount: 80, id: q}
  - {type: payment, account: apart, date: 2025-03-02, amount: 80, id: q}
  - {type: payment_returned, account: together, date: 2025-03-04, payment: p}
  - {type: payment_returned, account: apart, date: 2025-03-04, payment: p}
  - {type: payment_returned, account: together, date: 2025-03-05, payment: q}
  - {type: payment_returned, account: apart, date: 2025-03-06, payment: q}
  - {type: tick, account: apart, date: 2025-03-07}
  - {type: tick, account: apart, date: 2025-03-10}
expect:
  - {account: together, date: 2025-03-05, code: payment_failed, cure_by: 2025-03-06, text: ["pay $200.00 again"]}
  - {account: apart, date: 2025-03-06, code: payment_failed, cure_by: 2025-03-07, text: ["pay $80.00 again"]}
  - {account: apart, date: 2025-03-06, code: disconnection, result: eligible}
  - {account: apart, date: 2025-03-10, code: disconnection, result: eligible}
expect_not:
  - {account: apart, date: 2025-03-07, code: disconnection}
---
name: The decision is ineligible in a dispute and review with a certificate, even from the same event
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: dispute, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: opening, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: medical, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: filing, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: changed, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, account: dispute, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: opening, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: medical, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: filing, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: changed, date: 2025-02-01, amount: 200}
  - {type: disconnect_notice_issued, account: dispute, date: 2025-02-25, due_date: 2025-03-03}
  - {type: disconnect_notice_issued, account: opening, date: 2025-02-25, due_date: 2025-03-03}
  - {type: disconnect_notice_issued, account: medical, date: 2025-02-25, due_date: 2025-03-03}
  - {type: disconnect_notice_issued, account: filing, date: 2025-02-25, due_date: 2025-03-03}
  - {type: disconnect_notice_issued, account: changed, date: 2025-02-25, due_date: 2025-03-03}
  - {type: payment, account: dispute, date: 2025-03-02, amount: 200, id: p}
  - {type: payment, account: opening, date: 2025-03-02, amount: 200, id: p}
  - {type: payment, account: medical, date: 2025-03-02, amount: 200, id: p}
  - {type: payment, account: filing, date: 2025-03-02, amount: 200, id: p}
  - {type: payment, account: changed, date: 2025-03-02, amount: 200, id: p}
  - {type: payment_returned, account: dispute, date: 2025-03-04, payment: p}
  - {type: payment_returned, account: opening, date: 2025-03-04, payment: p}
  - {type: payment_returned, account: medical, date: 2025-03-04, payment: p}
  - {type: payment_returned, account: filing, date: 2025-03-04, payment: p}
  - {type: payment_returned, account: changed, date: 2025-03-04, payment: p}
  - {type: dispute_opened, account: dispute, date: 2025-03-05}
  - {type: account_changed, account: medical, date: 2025-03-05, medical_certificate: true}
  - {type: tick, account: dispute, date: 2025-03-06}
  - {type: tick, account: medical, date: 2025-03-06}
  - {type: dispute_opened, account: opening, date: 2025-03-06}
  - {type: account_changed, account: filing, date: 2025-03-06, medical_certificate: true}
  - {type: account_changed, account: changed, date: 2025-03-06, paperless: true}
  - {type: dispute_closed, account: dispute, date: 2025-03-10}
  - {type: disconnection_requested, account: dispute, date: 2025-03-11}
expect:
  - {account: dispute, date: 2025-03-06, code: disconnection, result: ineligible, reason: dispute_open}
  - {account: opening, date: 2025-03-06, code: disconnection, result: ineligible, reason: dispute_open}
  - {account: medical, date: 2025-03-06, code: disconnection, result: review, reason: medical_certificate, earliest: 2025-03-06}
  - {account: filing, date: 2025-03-06, code: disconnection, result: review, reason: medical_certificate, earliest: 2025-03-06}
  - {account: changed, date: 2025-03-06, code: disconnection, result: eligible, earliest: 2025-03-06, clause: "pacificorp-or:I.E", text: ["must still"]}
  - {account: dispute, date: 2025-03-11, code: disconnection, result: eligible}
---
name: Its earliest day waits for a moratorium that the same event brings
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: coming, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: over, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, account: coming, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: over, date: 2025-02-01, amount: 200}
  - {type: disconnect_notice_issued, account: coming, date: 2025-02-25, due_date: 2025-03-03}
  - {type: disconnect_notice_issued, account: over, date: 2025-02-25, due_date: 2025-03-03}
  - {type: payment, account: coming, date: 2025-03-02, amount: 200, id: p}
  - {type: payment, account: over, date: 2025-03-02, amount: 200, id: p}
  - {type: payment_returned, account: coming, date: 2025-03-04, payment: p}
  - {type: payment_returned, account: over, date: 2025-03-04, payment: p}
  - {type: severe_weather, account: coming, date: 2025-03-06, kind: cold, start: 2025-03-06, end: 2025-03-10}
  - {type: severe_weather, account: over, date: 2025-03-06, kind: cold, start: 2025-03-01, end: 2025-03-05}
expect:
  - {account: coming, code: disconnection, result: eligible, earliest: 2025-03-11}
  - {account: over, code: disconnection, result: eligible, earliest: 2025-03-06}
---
name: A request that is itself the first event after the deadline gets the only answer
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: home, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: shop, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_changed, account: shop, date: 2025-01-02, class: commercial}
  - {type: bill_issued, account: home, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: shop, date: 2025-02-01, amount: 200}
  - {type: disconnect_notice_issued, account: home, date: 2025-02-25, due_date: 2025-03-03}
  - {type: disconnect_notice_issued, account: shop, date: 2025-02-25, due_date: 2025-03-03}
  - {type: payment, account: home, date: 2025-03-02, amount: 200, id: p}
  - {type: payment, account: shop, date: 2025-03-02, amount: 200, id: p}
  - {type: payment_returned, account: home, date: 2025-03-04, payment: p}
  - {type: payment_returned, account: shop, date: 2025-03-04, payment: p}
  - {type: disconnection_requested, account: home, date: 2025-03-07}
  - {type: disconnection_requested, account: shop, date: 2025-03-07}
  - {type: tick, account: home, date: 2025-03-10}
expect:
  - {account: home, date: 2025-03-07, code: disconnection, result: ineligible, reason: day_not_allowed, earliest: 2025-03-10}
  - {account: home, date: 2025-03-10, code: disconnection, result: eligible}
  - {account: shop, date: 2025-03-07, code: disconnection, result: review, reason: rule_not_held}
expect_not:
  - {date: 2025-03-07, code: disconnection, result: eligible}
---
name: So does an answer to an earlier review
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_changed, date: 2025-01-02, class: commercial}
  - {type: bill_issued, date: 2025-02-01, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-25, due_date: 2025-03-03}
  - {type: payment, date: 2025-03-02, amount: 200, id: p}
  - {type: payment_returned, date: 2025-03-04, payment: p}
  - {type: disconnection_requested, date: 2025-03-05, id: asked}
  - {type: review_answered, date: 2025-03-06, review: "default:asked:disconnection", result: ineligible}
expect:
  - {date: 2025-03-06, code: disconnection, result: ineligible, reason: reviewed}
---
name: The notices are needed until the deadline, and again once nothing is past due
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-25, due_date: 2025-03-03}
  - {type: payment, date: 2025-03-02, amount: 200, id: p}
  - {type: payment_returned, date: 2025-03-04, payment: p}
  - {type: disconnection_requested, date: 2025-03-05}
  - {type: tick, date: 2025-03-06}
  - {type: payment, date: 2025-03-10, amount: 199}
  - {type: disconnection_requested, date: 2025-03-11}
  - {type: payment, date: 2025-03-12, amount: 1}
  - {type: bill_issued, date: 2025-03-13, amount: 100}
  - {type: disconnection_requested, date: 2025-04-01}
expect:
  - {date: 2025-03-05, code: disconnection, result: ineligible, reason: no_notice}
  - {date: 2025-04-01, code: disconnection, result: ineligible, reason: no_notice}
  - {date: 2025-03-11, code: disconnection, result: eligible}
---
name: A late payment that is the first event is named in the decision that precedes it
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-25, due_date: 2025-03-03}
  - {type: payment, date: 2025-03-02, amount: 200, id: p}
  - {type: payment_returned, date: 2025-03-04, payment: p}
  - {type: payment, date: 2025-03-06, amount: 200}
  - {type: bill_issued, date: 2025-03-13, amount: 100}
  - {type: disconnection_requested, date: 2025-04-01}
expect:
  - {date: 2025-03-06, code: disconnection, result: eligible, text: ["do not disconnect"]}
  - {date: 2025-04-01, code: disconnection, reason: no_notice}
---
name: A failed payment that is reinstated ends the risk, and withdraws a decision already given
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: before, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: first, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: after, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, account: before, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: first, date: 2025-02-01, amount: 200}
  - {type: bill_issued, account: after, date: 2025-02-01, amount: 200}
  - {type: disconnect_notice_issued, account: before, date: 2025-02-25, due_date: 2025-03-03}
  - {type: disconnect_notice_issued, account: first, date: 2025-02-25, due_date: 2025-03-03}
  - {type: disconnect_notice_issued, account: after, date: 2025-02-25, due_date: 2025-03-03}
  - {type: payment, account: before, date: 2025-03-02, amount: 200, id: p}
  - {type: payment, account: first, date: 2025-03-02, amount: 200, id: p}
  - {type: payment, account: after, date: 2025-03-02, amount: 200, id: p}
  - {type: payment_returned, account: before, date: 2025-03-04, payment: p}
  - {type: payment_returned, account: first, date: 2025-03-04, payment: p}
  - {type: payment_returned, account: after, date: 2025-03-04, payment: p}
  - {type: payment_reinstated, account: before, date: 2025-03-05, payment: p}
  - {type: tick, account: after, date: 2025-03-06}
  - {type: payment_reinstated, account: first, date: 2025-03-10, payment: p}
  - {type: payment_reinstated, account: after, date: 2025-03-10, payment: p}
  - {type: tick, account: before, date: 2025-03-11}
  - {type: tick, account: first, date: 2025-03-11}
  - {type: tick, account: after, date: 2025-03-11}
expect:
  - {account: after, date: 2025-03-10, code: disconnection, result: ineligible, reason: paid_in_time}
expect_not:
  - {account: before, code: disconnection}
  - {account: first, code: disconnection}
---
name: Neither the notices nor weather that is over bear on the decision
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-25, due_date: 2025-03-03}
  - {type: payment, date: 2025-03-02, amount: 200, id: p}
  - {type: payment_returned, date: 2025-03-04, payment: p}
  - {type: severe_weather, date: 2025-03-06, kind: cold, start: 2025-03-01, end: 2025-03-05}
expect:
  - {code: disconnection, result: eligible, earliest: 2025-03-06}
expect_idle: [list_open_notices, wait_out_moratorium]
---
name: Part of the amount, recorded late, withdraws nothing
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-25, due_date: 2025-03-03}
  - {type: payment, date: 2025-03-02, amount: 200, id: p}
  - {type: payment_returned, date: 2025-03-04, payment: p}
  - {type: tick, date: 2025-03-06}
  - {type: payment, date: 2025-03-05, amount: 199.99}
expect_not:
  - {code: disconnection, reason: paid_in_time}
---
name: A bill that falls past due by the deadline is at stake
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-24, amount: 100}
  - {type: disconnect_notice_issued, date: 2025-02-25, due_date: 2025-03-12}
  - {type: payment, date: 2025-03-02, amount: 100, id: p}
  - {type: payment_returned, date: 2025-03-04, payment: p}
  - {type: payment, date: 2025-03-05, amount: 10}
  - {type: tick, date: 2025-03-13}
expect:
  - {date: 2025-03-13, code: disconnection, result: eligible}
---
name: A new failure starts a new day to pay, though the last has just lost its point
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: bill_issued, date: 2025-02-01, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-02-25, due_date: 2025-03-03}
  - {type: payment, date: 2025-03-01, amount: 120, id: p}
  - {type: payment, date: 2025-03-02, amount: 80, id: q}
  - {type: payment_returned, date: 2025-03-04, payment: p}
  - {type: time_payment_agreed, date: 2025-03-05, months: 4}
  - {type: payment_returned, date: 2025-03-11, payment: q}
  - {type: tick, date: 2025-03-13}
expect:
  - {date: 2025-03-11, code: payment_failed, cure_by: 2025-03-12}
  - {date: 2025-03-13, code: disconnection, result: eligible}
expect_not:
  - {date: 2025-03-11, code: disconnection}
---
name: A request that is the first event after the deadline is answered with the earliest day
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-05-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-06-02, amount: 200}
  - {type: disconnect_notice_issued, date: 2025-06-24, due_date: 2025-07-03}
  - {type: payment, date: 2025-06-30, amount: 200, id: p}
  - {type: payment_returned, date: 2025-07-09, payment: p}
  - {type: disconnection_requested, date: 2025-07-14}
expect:
  - {code: disconnection, result: eligible, earliest: 2025-07-14}
expect_not:
  - {code: disconnection, text: [asked in advance]}
