name: Review needs something excluded, and takes the place of the time bar
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: ip, date: 2015-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2015-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: underbilling_discovered, account: ip, date: 2025-07-01, cause: misinformation, bills: [{date: 2025-06-15, amount: 10}]}
  - {type: underbilling_discovered, account: pw, date: 2025-07-01, cause: misinformation, bills: [{date: 2025-06-15, amount: 10}]}
  - {type: underbilling_discovered, account: ip, date: 2025-07-02, cause: misinformation, bills: [{date: 2018-01-15, amount: 100}]}
  - {type: underbilling_discovered, account: pw, date: 2025-07-02, cause: misinformation, bills: [{date: 2018-01-15, amount: 100}]}
expect:
  - {account: ip, date: 2025-07-01, code: underbilling, result: eligible, amount: 10}
  - {account: pw, date: 2025-07-01, code: underbilling, result: eligible, amount: 10}
  - {account: ip, date: 2025-07-02, code: underbilling, result: review, amount: 0, excluded: 100}
  - {account: pw, date: 2025-07-02, code: underbilling, result: review, amount: 0, excluded: 100}
expect_not:
  - {date: 2025-07-02, code: underbilling_charge}
  - {date: 2025-07-02, code: adjustment_notice}
  - {date: 2025-07-02, code: payment_arrangement}
---
name: What was excluded is billed if a person approves, and only then
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: ip, date: 2015-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2015-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: pw-refused, date: 2015-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: underbilling_discovered, account: ip, date: 2025-07-01, id: found, cause: misinformation, bills: [{date: 2018-01-15, amount: 100}, {date: 2025-06-15, amount: 10}]}
  - {type: underbilling_discovered, account: pw, date: 2025-07-01, id: found, cause: misinformation, bills: [{date: 2018-01-15, amount: 100}, {date: 2025-06-15, amount: 10}]}
  - {type: underbilling_discovered, account: pw-refused, date: 2025-07-01, id: found, cause: misinformation, bills: [{date: 2018-01-15, amount: 100}, {date: 2025-06-15, amount: 10}]}
  - {type: review_answered, account: ip, date: 2025-07-10, review: "ip:found:underbilling", result: eligible}
  - {type: review_answered, account: pw, date: 2025-07-10, review: "pw:found:underbilling", result: eligible}
  - {type: review_answered, account: pw-refused, date: 2025-07-10, review: "pw-refused:found:underbilling", result: ineligible}
expect:
  - {account: ip, date: 2025-07-01, code: underbilling_charge, amount: 10}
  - {account: pw, date: 2025-07-01, code: underbilling_charge, amount: 10}
  - {account: pw-refused, date: 2025-07-01, code: underbilling_charge, amount: 10}
  - {account: ip, date: 2025-07-10, code: underbilling_charge, amount: 100}
  - {account: pw, date: 2025-07-10, code: underbilling_charge, amount: 100}
  - {account: ip, date: 2025-07-10, code: adjustment_notice, amount: 100}
  - {account: pw, date: 2025-07-10, code: adjustment_notice, amount: 100}
expect_not:
  - {account: pw-refused, date: 2025-07-10, code: underbilling_charge}
