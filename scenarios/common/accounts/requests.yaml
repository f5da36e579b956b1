name: A request for a refund is answered by letter, granted or not
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: refund_requested, date: 2025-01-05, id: first}
  - {type: payment, date: 2025-01-06, amount: 50}
  - {type: refund_requested, date: 2025-01-07}
expect:
  - {date: 2025-01-05, code: request_answered, decision: "default:first:refund_request", text: ["a refund", "cannot grant", "no credit"]}
  - {date: 2025-01-07, code: request_answered, text: ["have granted", "$50.00"]}
---
name: A request that waits for a person is answered twice
tariffs: [pacificorp-or, idaho-power-or, pacificorp-wa]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: force_majeure_requested, date: 2025-01-25, start: 2025-01-24, end: 2025-02-24, cause: other, id: asked}
  - {type: review_answered, date: 2025-01-28, review: "default:asked:force_majeure", result: ineligible, note: The cause was avoidable.}
expect:
  - {date: 2025-01-25, code: request_answered, text: ["force majeure relief", "write again"]}
  - {date: 2025-01-28, code: request_answered, text: ["have reviewed", "The cause was avoidable."]}
---
name: So is one for a budget plan or an agreement
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02, id: plan}
  - {type: balance_brought_forward, date: 2025-01-03, amount: 120}
  - {type: time_payment_agreed, date: 2025-01-04, plan: levelized, id: terms}
  - {type: review_answered, date: 2025-01-05, review: "default:plan:budget_plan", result: ineligible}
  - {type: review_answered, date: 2025-01-06, review: "default:terms:payment_arrangement", result: ineligible}
expect:
  - {date: 2025-01-02, code: request_answered}
  - {date: 2025-01-04, code: request_answered}
  - {date: 2025-01-05, code: request_answered}
  - {date: 2025-01-06, code: request_answered}
---
name: Joining a plan takes one letter, and what the company itself asks gets none
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat}
  - {type: budget_plan_revised, date: 2025-01-02, annual_usage: 6000, amount: 80}
  - {type: budget_plan_cancelled, date: 2025-01-03, by: company}
  - {type: budget_plan_cancelled, date: 2025-01-04}
  - {type: budget_plan_requested, date: 2025-01-05, annual_usage: 6000, amount: 80}
expect:
  - {date: 2025-01-04, code: request_answered, text: ["not on a budget plan", "complain to"]}
expect_not:
  - {date: 2025-01-02, code: request_answered}
  - {date: 2025-01-03, code: request_answered}
  - {date: 2025-01-05, code: request_answered}
---
name: A request for which there is no provision is answered too
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: budget_plan_requested, date: 2025-01-02}
  - {type: read, date: 2025-01-20, usage: 100, special: true}
expect:
  - {date: 2025-01-02, code: request_answered, text: ["no provision for a budget plan"]}
  - {date: 2025-01-20, code: request_answered, text: ["special meter read", "no charge"]}
---
name: A refusal takes one letter, and no amount is worked out for it
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: cascade-or, schedule: flat, satisfactory_credit: false}
  - {type: budget_plan_requested, date: 2025-01-02, id: asked}
  - {type: bill_issued, date: 2025-02-01, amount: 10}
expect:
  - {code: request_answered, text: ["credit is not satisfactory"]}
expect_not:
  - {code: request_answered, id: "default:asked:request_answered-2"}
expect_idle: [ask_for_base_amount, list_agreements]
