name: A person's answer closes a review with a decision of the same code
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: missed_read, account: po, date: 2025-01-31, id: missed}
  - {type: missed_read, account: ip, date: 2025-01-31, id: missed}
  - {type: missed_read, account: cg, date: 2025-01-31, id: missed}
  - {type: missed_read, account: pw, date: 2025-01-31, id: missed}
  - {type: missed_read, account: rm, date: 2025-01-31, id: missed}
  - {type: review_answered, account: po, date: 2025-02-02, review: "po:missed:estimated_bill", result: ineligible}
  - {type: review_answered, account: ip, date: 2025-02-02, review: "ip:missed:estimated_bill", result: ineligible}
  - {type: review_answered, account: cg, date: 2025-02-02, review: "cg:missed:estimated_bill", result: ineligible}
  - {type: review_answered, account: pw, date: 2025-02-02, review: "pw:missed:estimated_bill", result: ineligible}
  - {type: review_answered, account: rm, date: 2025-02-02, review: "rm:missed:estimated_bill", result: ineligible}
expect:
  - {account: po, date: 2025-01-31, code: estimated_bill, result: review}
  - {account: ip, date: 2025-01-31, code: estimated_bill, result: review}
  - {account: cg, date: 2025-01-31, code: estimated_bill, result: review}
  - {account: pw, date: 2025-01-31, code: estimated_bill, result: review}
  - {account: rm, date: 2025-01-31, code: estimated_bill, result: review}
  - {account: po, date: 2025-02-02, code: estimated_bill, result: ineligible, answers: "po:missed:estimated_bill"}
  - {account: ip, date: 2025-02-02, code: estimated_bill, result: ineligible, answers: "ip:missed:estimated_bill"}
  - {account: cg, date: 2025-02-02, code: estimated_bill, result: ineligible, answers: "cg:missed:estimated_bill"}
  - {account: pw, date: 2025-02-02, code: estimated_bill, result: ineligible, answers: "pw:missed:estimated_bill"}
  - {account: rm, date: 2025-02-02, code: estimated_bill, result: ineligible, answers: "rm:missed:estimated_bill"}
---
name: A review is answered once
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: missed_read, date: 2025-01-31, id: missed}
  - {type: review_answered, date: 2025-02-02, review: "default:missed:estimated_bill", result: ineligible}
  - {type: review_answered, date: 2025-02-03, review: "default:missed:estimated_bill", result: eligible}
expect_error: no unanswered review
---
name: Relief that a person approves is credited
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: demand}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: demand}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: demand}
  - {type: read, account: po, date: 2025-01-31, usage: 0, demand_kw: 45}
  - {type: read, account: ip, date: 2025-01-31, usage: 0, demand_kw: 45}
  - {type: read, account: pw, date: 2025-01-31, usage: 0, demand_kw: 45}
  - {type: force_majeure_requested, account: po, date: 2025-02-01, id: request, start: 2025-01-08, end: 2025-01-24, cause: other}
  - {type: force_majeure_requested, account: ip, date: 2025-02-01, id: request, start: 2025-01-08, end: 2025-01-24, cause: other}
  - {type: force_majeure_requested, account: pw, date: 2025-02-01, id: request, start: 2025-01-08, end: 2025-01-24, cause: other}
  - {type: review_answered, account: po, date: 2025-03-20, review: "po:request:force_majeure", result: eligible}
  - {type: review_answered, account: ip, date: 2025-03-20, review: "ip:request:force_majeure", result: eligible}
  - {type: review_answered, account: pw, date: 2025-03-20, review: "pw:request:force_majeure", result: eligible}
expect:
  - {account: po, date: 2025-03-20, code: force_majeure_credit, amount: -160}  # 300 x 16/30, looking back from the request and not the answer
  - {account: pw, date: 2025-03-20, code: force_majeure_credit, amount: -160}
  - {account: ip, date: 2025-03-20, code: force_majeure_credit, amount: -144}  # 270 x 16/30
expect_not:
  - {date: 2025-02-01, code: force_majeure_credit}
