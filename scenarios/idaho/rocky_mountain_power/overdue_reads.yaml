name: A read is overdue more than twelve months after the last actual one, estimates or not
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: at, date: 2024-01-01, tariff: rocky-mountain-id, continuing: true, schedule: flat}
  - {type: account_opened, account: over, date: 2024-01-01, tariff: rocky-mountain-id, continuing: true, schedule: flat}
  - {type: account_opened, account: lamp, date: 2024-01-01, tariff: rocky-mountain-id, continuing: true, schedule: lamp}
  - {type: missed_read, account: over, date: 2024-12-01, usage: 100}
  - {type: read, account: at, date: 2025-01-01, usage: 100}
  - {type: read, account: over, date: 2025-01-02, usage: 100}
  - {type: read, account: lamp, date: 2025-01-02}
expect:
  - {account: over, code: billing_period, result: review, reason: read_overdue}
  - {account: over, date: 2025-01-02, code: bill}
expect_not:
  - {account: at, code: billing_period}
  - {account: lamp, code: billing_period}
---
name: A shortfall that was too old for its true-up is not collected by a corrected reading
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: rocky-mountain-id, continuing: true, schedule: flat, reading: 0}
  - {type: missed_read, date: 2025-01-31, usage: 0}
  - {type: read, date: 2025-10-28, reading: 3000}
  - {type: read_corrected, date: 2025-10-29, bill_date: 2025-10-28, reading: 4000}
expect:
  - {code: estimate_adjustment, reason: time_barred, excluded: 30}
  - {code: underbilling, amount: 90, excluded: 40}
