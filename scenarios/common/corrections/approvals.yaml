name: A discovery that credits more than a bill stands at waits whole, until a person approves
prices: ../../round_prices.yaml
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
events:
  - {type: account_opened, date: 2025-01-01, continuing: true, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: read, date: 2025-01-31, usage: 100}
  - {type: read, date: 2025-03-02, usage: 900}
  - {type: overbilling_discovered, date: 2025-03-03, id: slip, bills: [{date: 2025-01-31, amount: 40.01}, {date: 2025-03-02, usage: 400}]}
  - {type: read_corrected, date: 2025-03-04, bill_date: 2025-03-02, usage: 600}
  - {type: review_answered, date: 2025-03-05, review: "default:slip:overbilling", result: eligible}
expect:
  - {date: 2025-03-03, code: overbilling, result: review, reason: exceeds_bill, amount: 0}
  - {date: 2025-03-04, code: overbilling_credit, amount: -30}
  - {date: 2025-03-05, code: overbilling_credit, amount: -60.01}
expect_not:
  - {date: 2025-03-03, code: overbilling_credit}
---
name: A bill stands at what earlier credits left, without its late charge, and a refusal credits nothing
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: bill_issued, date: 2025-01-31, amount: 100}
  - {type: bill_issued, date: 2025-03-02, amount: 100}
  - {type: overbilling_discovered, date: 2025-03-03, bills: [{date: 2025-03-02, amount: 60}]}
  - {type: overbilling_discovered, date: 2025-03-04, id: slip, bills: [{date: 2025-03-02, amount: 21}, {date: 2025-03-02, amount: 20}]}
  - {type: review_answered, date: 2025-03-05, review: "default:slip:overbilling", result: ineligible}
expect:
  - {date: 2025-03-04, code: overbilling, reason: exceeds_bill}
expect_not:
  - {date: 2025-03-04, code: overbilling_credit}
  - {date: 2025-03-05, code: overbilling_credit}
---
name: An approved credit is refunded, where that was asked
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: bill_issued, date: 2025-01-31, amount: 100}
  - {type: overbilling_discovered, date: 2025-02-03, id: slip, refund: true, bills: [{date: 2025-01-31, amount: 130}]}
  - {type: review_answered, date: 2025-02-05, review: "default:slip:overbilling", result: eligible}
expect:
  - {date: 2025-02-05, code: refund, amount: 30}
  - {date: 2025-02-05, code: adjustment_notice, amount: 130}
---
name: An under-billing may be larger than its bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: bill_issued, date: 2025-01-31, amount: 10}
  - {type: underbilling_discovered, date: 2025-02-03, bills: [{date: 2025-01-31, amount: 130}]}
expect:
  - {code: underbilling, result: eligible}
