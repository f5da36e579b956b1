name: One bill may cover six months and not a day more
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: at, date: 2025-01-10, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: over, date: 2025-01-10, tariff: pacificorp-or, schedule: flat}
  - {type: read, account: at, date: 2025-07-10, usage: 100}
  - {type: read, account: over, date: 2025-07-11, usage: 100}
  - {type: read, account: over, date: 2025-07-12, period_end: 2025-04-10, usage: 60}
  - {type: read, account: over, date: 2025-07-13, period_end: 2025-07-11, usage: 40}
expect:
  - {account: at, code: bill, days: 181}
  - {account: over, date: 2025-07-11, code: billing_period, result: ineligible}
  - {account: over, date: 2025-07-12, code: bill, period_start: 2025-01-10, usage: 60}
  - {account: over, date: 2025-07-13, code: bill, period_start: 2025-04-10, usage: 40}
expect_not:
  - {account: over, date: 2025-07-11, code: bill}
  - {account: at, code: billing_period}
---
name: Estimates may run six months from the last actual read, and the next read covers the rest
prices: ../../round_prices.yaml
policy: {late_charges: false}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, reading: 0}
  - {type: read, date: 2025-01-15, reading: 0}
  - {type: missed_read, date: 2025-07-15, usage: 1000}
  - {type: missed_read, date: 2025-07-16, usage: 10}
  - {type: read, date: 2025-08-14, reading: 2110}
expect:
  - {date: 2025-07-15, code: estimated_bill, result: eligible}
  - {date: 2025-07-16, code: estimated_bill, result: ineligible}
  - {date: 2025-07-16, code: actual_read_required}
  - {code: estimate_adjustment, amount: 81}  # 10 a day for 181 days
  - {date: 2025-08-14, code: bill, period_start: 2025-07-15, usage: 300}
expect_not:
  - {date: 2025-07-16, code: bill}
---
name: The limit on estimates is checked before the history
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-15, tariff: pacificorp-or, schedule: flat}
  - {type: missed_read, date: 2025-07-16}
expect:
  - {code: estimated_bill, result: ineligible}
  - {code: actual_read_required}
---
name: A special read's charge comes on top of the minimum, if it was agreed
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: agreed, date: 2025-01-01, tariff: pacificorp-or, schedule: floor}
  - {type: account_opened, account: unasked, date: 2025-01-01, tariff: pacificorp-or, schedule: floor}
  - {type: read, account: agreed, date: 2025-01-31, usage: 100, special: true, charge_agreed: true}
  - {type: read, account: unasked, date: 2025-01-31, usage: 100, special: true}
expect:
  - {account: agreed, code: special_read_charge, amount: 15}
  - {account: agreed, code: bill, new_charges: 75}
  - {account: unasked, code: special_read, result: ineligible}
  - {account: unasked, code: bill, new_charges: 60}
---
name: A third party receives every notice that the customer does, while named
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, third_party: Next of kin}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat, third_party: Next of kin}
  - {type: bill_issued, account: po, date: 2025-02-01, amount: 100}
  - {type: bill_issued, account: pw, date: 2025-02-01, amount: 100}
  - {type: payment, account: po, date: 2025-02-10, amount: 100}
  - {type: payment, account: pw, date: 2025-02-10, amount: 100}
  - {type: underbilling_discovered, account: po, date: 2025-02-11, bills: [{date: 2025-02-01, amount: 40}]}
  - {type: underbilling_discovered, account: pw, date: 2025-02-11, bills: [{date: 2025-02-01, amount: 40}]}
  - {type: account_changed, account: po, date: 2025-02-12, third_party: null}
  - {type: account_changed, account: pw, date: 2025-02-12, third_party: null}
  - {type: bill_issued, account: po, date: 2025-03-01, amount: 100}
  - {type: bill_issued, account: pw, date: 2025-03-01, amount: 100}
expect:
  - {account: po, date: 2025-02-01, code: bill, recipients: [customer, third_party]}
  - {account: po, code: payment_applied, recipients: [customer, third_party]}
  - {account: po, code: adjustment_notice, recipients: [customer, third_party]}
expect_not:
  - {date: 2025-03-01, code: bill, recipients: [third_party]}
  - {account: pw, code: bill, recipients: [third_party]}
---
name: An agreed charge falls only on a special read
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, continuing: true, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 1, charge_agreed: true}
expect:
  - {code: bill, new_charges: 30.10}
expect_not:
  - {code: special_read}
