name: A payment that arrives after its bill reverses the late charge that it would have prevented
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: bill_issued, account: po, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: ip, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: pw, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: rm, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: po, date: 2025-03-01, amount: 100, id: march}
  - {type: bill_issued, account: ip, date: 2025-03-01, amount: 100, id: march}
  - {type: bill_issued, account: pw, date: 2025-03-01, amount: 100, id: march}
  - {type: bill_issued, account: rm, date: 2025-03-01, amount: 100, id: march}
  - {type: payment, account: po, date: 2025-03-01, amount: 75}
  - {type: payment, account: ip, date: 2025-03-01, amount: 75}
  - {type: payment, account: pw, date: 2025-03-01, amount: 75}
  - {type: payment, account: rm, date: 2025-03-01, amount: 75}
expect:
  - {account: po, code: late_payment_charge, amount: 2}
  - {account: ip, code: late_payment_charge, amount: 2}
  - {account: pw, code: late_payment_charge, amount: 2}
  - {account: rm, code: late_payment_charge, amount: 2}
  - {account: po, code: late_payment_reversal, amount: -1.50, reverses: "po:march:late_payment_charge"}
  - {account: ip, code: late_payment_reversal, amount: -1.50, reverses: "ip:march:late_payment_charge"}
  - {account: pw, code: late_payment_reversal, amount: -1.50, reverses: "pw:march:late_payment_charge"}
  - {account: rm, code: late_payment_reversal, amount: -1.50, reverses: "rm:march:late_payment_charge"}
  - {account: po, code: payment_applied, past_due: 75, balance: 125.50}
  - {account: ip, code: payment_applied, past_due: 75, balance: 125.50}
  - {account: pw, code: payment_applied, past_due: 75, balance: 125.50}
  - {account: rm, code: payment_applied, past_due: 75, balance: 125.50}
---
name: Other late events may not alter a bill already sent
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 100}
  - {type: account_changed, date: 2025-01-30, schedule: double}
expect_error: overbilling_discovered
---
name: A payment dated before the opening is refused, though it arrives after it
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: payment, date: 2024-12-31, amount: 10}
expect_error: before the account opened
