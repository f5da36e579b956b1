name: Outside Oregon a person decides, and may approve where something is past due
tariffs: [pacificorp-wa, rocky-mountain-id]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnection_requested, date: 2025-02-10, id: early}
  - {type: review_answered, date: 2025-02-11, review: "default:early:disconnection", result: ineligible}
  - {type: disconnection_requested, date: 2025-02-18, id: asked}
  - {type: review_answered, date: 2025-02-19, review: "default:asked:disconnection", result: eligible}
expect:
  - {date: 2025-02-10, code: disconnection, result: review, reason: rule_not_held}
  - {date: 2025-02-18, code: disconnection, result: review, reason: rule_not_held}
  - {date: 2025-02-19, code: disconnection, result: eligible}
---
name: Nobody may approve a disconnection with nothing past due
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: bill_issued, date: 2025-02-03, amount: 200}
  - {type: disconnection_requested, date: 2025-02-17, id: asked}
  - {type: review_answered, date: 2025-02-18, review: "default:asked:disconnection", result: eligible}
expect_error: "nothing is past due on 2025-02-18"
