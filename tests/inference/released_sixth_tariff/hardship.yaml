name: The hardship credit rises on 1 March 2025
prices: {lakeside: [{from: 2020-01-01, illustrative: true}]}
events:
  - {type: account_opened, date: 2025-01-01, tariff: lakeside, schedule: R, low_income: true}
  - {type: bill_issued, date: 2025-02-28, amount: 40}
  - {type: bill_issued, date: 2025-03-01, amount: 40}
expect:
  - {code: hardship_credit, date: 2025-02-28, amount: -5.00, clause: "lakeside:2"}
  - {code: hardship_credit, date: 2025-03-01, amount: -7.50}
  - {code: bill, date: 2025-03-01, balance: 67.50}
