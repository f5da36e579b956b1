name: A correction covers the 12 months ending on the last wrong bill
prices: ../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2020-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2020-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2020-01-01, tariff: cascade-or, schedule: flat}
  - {type: underbilling_discovered, account: po, date: 2025-07-15, bills: [{date: 2024-03-15, amount: 1}, {date: 2024-03-16, amount: 2}, {date: 2025-03-15, amount: 4}]}
  - {type: underbilling_discovered, account: ip, date: 2025-07-15, bills: [{date: 2024-03-15, amount: 1}, {date: 2024-03-16, amount: 2}, {date: 2025-03-15, amount: 4}]}
  - {type: underbilling_discovered, account: cg, date: 2025-07-15, bills: [{date: 2024-03-15, amount: 1}, {date: 2024-03-16, amount: 2}, {date: 2025-03-15, amount: 4}]}
  - {type: overbilling_discovered, account: po, date: 2025-07-16, bills: [{date: 2024-03-15, amount: 1}, {date: 2024-03-16, amount: 2}, {date: 2025-03-15, amount: 4}]}
  - {type: overbilling_discovered, account: ip, date: 2025-07-16, bills: [{date: 2024-03-15, amount: 1}, {date: 2024-03-16, amount: 2}, {date: 2025-03-15, amount: 4}]}
  - {type: overbilling_discovered, account: cg, date: 2025-07-16, bills: [{date: 2024-03-15, amount: 1}, {date: 2024-03-16, amount: 2}, {date: 2025-03-15, amount: 4}]}
expect:
  - {account: po, code: underbilling, result: eligible, amount: 6, excluded: 1, first_bill: 2024-03-16, last_bill: 2025-03-15, bill_count: 2}
  - {account: ip, code: underbilling, result: eligible, amount: 6, excluded: 1, first_bill: 2024-03-16, last_bill: 2025-03-15, bill_count: 2}
  - {account: cg, code: underbilling, result: eligible, amount: 6, excluded: 1, first_bill: 2024-03-16, last_bill: 2025-03-15, bill_count: 2}
  - {account: po, code: overbilling, result: eligible, amount: 6, excluded: 1}
  - {account: ip, code: overbilling, result: eligible, amount: 6, excluded: 1}
  - {account: cg, code: overbilling, result: eligible, amount: 6, excluded: 1}
---
name: Under-billing reaches back two years to the day, and over-billing three
prices: ../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2020-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2020-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2020-01-01, tariff: cascade-or, schedule: flat}
  - {type: underbilling_discovered, account: po, date: 2025-07-15, bills: [{date: 2023-07-14, amount: 1}, {date: 2023-07-15, amount: 2}, {date: 2023-07-16, amount: 4}]}
  - {type: underbilling_discovered, account: ip, date: 2025-07-15, bills: [{date: 2023-07-14, amount: 1}, {date: 2023-07-15, amount: 2}, {date: 2023-07-16, amount: 4}]}
  - {type: underbilling_discovered, account: cg, date: 2025-07-15, bills: [{date: 2023-07-14, amount: 1}, {date: 2023-07-15, amount: 2}, {date: 2023-07-16, amount: 4}]}
  - {type: overbilling_discovered, account: po, date: 2025-07-15, bills: [{date: 2022-07-14, amount: 1}, {date: 2022-07-15, amount: 2}, {date: 2022-07-16, amount: 4}]}
  - {type: overbilling_discovered, account: ip, date: 2025-07-15, bills: [{date: 2022-07-14, amount: 1}, {date: 2022-07-15, amount: 2}, {date: 2022-07-16, amount: 4}]}
  - {type: overbilling_discovered, account: cg, date: 2025-07-15, bills: [{date: 2022-07-14, amount: 1}, {date: 2022-07-15, amount: 2}, {date: 2022-07-16, amount: 4}]}
expect:
  - {account: po, code: underbilling, amount: 6, excluded: 1, first_bill: 2023-07-15}
  - {account: ip, code: underbilling, amount: 6, excluded: 1, first_bill: 2023-07-15}
  - {account: cg, code: underbilling, amount: 6, excluded: 1, first_bill: 2023-07-15}
  - {account: po, code: overbilling, amount: 6, excluded: 1, first_bill: 2022-07-15}
  - {account: ip, code: overbilling, amount: 6, excluded: 1, first_bill: 2022-07-15}
  - {account: cg, code: overbilling, amount: 6, excluded: 1, first_bill: 2022-07-15}
---
name: An unlawful cause does not lift the limit on over-billing
prices: ../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2020-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2020-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2020-01-01, tariff: cascade-or, schedule: flat}
  - {type: overbilling_discovered, account: po, date: 2025-07-15, cause: tampering, bills: [{date: 2021-01-15, amount: 1}, {date: 2025-03-15, amount: 4}]}
  - {type: overbilling_discovered, account: ip, date: 2025-07-15, cause: tampering, bills: [{date: 2021-01-15, amount: 1}, {date: 2025-03-15, amount: 4}]}
  - {type: overbilling_discovered, account: cg, date: 2025-07-15, cause: tampering, bills: [{date: 2021-01-15, amount: 1}, {date: 2025-03-15, amount: 4}]}
expect:
  - {account: po, code: overbilling, result: eligible, amount: 4, excluded: 1}
  - {account: ip, code: overbilling, result: eligible, amount: 4, excluded: 1}
  - {account: cg, code: overbilling, result: eligible, amount: 4, excluded: 1}
---
name: A meter under two percent out, either way, needs no adjustment, except at Idaho Power
prices: ../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: underbilling_discovered, account: po, date: 2025-07-01, cause: meter_error, meter_error_percent: -1.999, bills: [{date: 2025-06-01, amount: 3}]}
  - {type: underbilling_discovered, account: ip, date: 2025-07-01, cause: meter_error, meter_error_percent: -1.999, bills: [{date: 2025-06-01, amount: 3}]}
  - {type: underbilling_discovered, account: cg, date: 2025-07-01, cause: meter_error, meter_error_percent: -1.999, bills: [{date: 2025-06-01, amount: 3}]}
  - {type: underbilling_discovered, account: po, date: 2025-07-02, cause: meter_error, meter_error_percent: -2, bills: [{date: 2025-06-01, amount: 5}]}
  - {type: underbilling_discovered, account: ip, date: 2025-07-02, cause: meter_error, meter_error_percent: -2, bills: [{date: 2025-06-01, amount: 5}]}
  - {type: underbilling_discovered, account: cg, date: 2025-07-02, cause: meter_error, meter_error_percent: -2, bills: [{date: 2025-06-01, amount: 5}]}
expect:
  - {account: po, date: 2025-07-01, code: underbilling, result: ineligible, reason: meter_within_tolerance, amount: 0, excluded: 3}
  - {account: cg, date: 2025-07-01, code: underbilling, result: ineligible, reason: meter_within_tolerance, amount: 0, excluded: 3}
  - {account: ip, date: 2025-07-01, code: underbilling_charge, amount: 3}
  - {account: po, date: 2025-07-02, code: underbilling_charge, amount: 5}
  - {account: ip, date: 2025-07-02, code: underbilling_charge, amount: 5}
  - {account: cg, date: 2025-07-02, code: underbilling_charge, amount: 5}
---
name: What counts is waived when it is under the company's threshold, except at Idaho Power
prices: ../round_prices.yaml
policy: {waive_below: 5}
events:
  - {type: account_opened, account: po, date: 2020-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2020-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2020-01-01, tariff: cascade-or, schedule: flat}
  - {type: overbilling_discovered, account: po, date: 2025-07-01, bills: [{date: 2021-01-01, amount: 100}, {date: 2025-06-01, amount: 4.99}]}
  - {type: overbilling_discovered, account: ip, date: 2025-07-01, bills: [{date: 2021-01-01, amount: 100}, {date: 2025-06-01, amount: 4.99}]}
  - {type: overbilling_discovered, account: cg, date: 2025-07-01, bills: [{date: 2021-01-01, amount: 100}, {date: 2025-06-01, amount: 4.99}]}
  - {type: overbilling_discovered, account: po, date: 2025-07-02, bills: [{date: 2025-06-01, amount: 5}]}
  - {type: overbilling_discovered, account: ip, date: 2025-07-02, bills: [{date: 2025-06-01, amount: 5}]}
  - {type: overbilling_discovered, account: cg, date: 2025-07-02, bills: [{date: 2025-06-01, amount: 5}]}
expect:
  - {account: po, date: 2025-07-01, code: overbilling, result: ineligible, reason: uneconomical, amount: 0, excluded: 104.99}
  - {account: cg, date: 2025-07-01, code: overbilling, result: ineligible, reason: uneconomical, amount: 0, excluded: 104.99}
  - {account: ip, date: 2025-07-01, code: overbilling_credit, amount: -4.99}
  - {account: po, date: 2025-07-02, code: overbilling_credit, amount: -5}
  - {account: ip, date: 2025-07-02, code: overbilling_credit, amount: -5}
  - {account: cg, date: 2025-07-02, code: overbilling_credit, amount: -5}
expect_not:
  - {account: po, date: 2025-07-01, code: adjustment_notice}
  - {account: cg, date: 2025-07-01, code: adjustment_notice}
---
name: Tolerance is tried before the time bar, and the time bar before economy
prices: ../round_prices.yaml
policy: {waive_below: 5}
events:
  - {type: account_opened, account: po, date: 2020-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2020-01-01, tariff: cascade-or, schedule: flat}
  - {type: underbilling_discovered, account: po, date: 2025-07-01, cause: meter_error, meter_error_percent: 1, bills: [{date: 2021-01-01, amount: 3}]}
  - {type: underbilling_discovered, account: cg, date: 2025-07-01, cause: meter_error, meter_error_percent: 1, bills: [{date: 2021-01-01, amount: 3}]}
  - {type: underbilling_discovered, account: po, date: 2025-07-02, cause: meter_error, meter_error_percent: 3, bills: [{date: 2021-01-01, amount: 3}]}
  - {type: underbilling_discovered, account: cg, date: 2025-07-02, cause: meter_error, meter_error_percent: 3, bills: [{date: 2021-01-01, amount: 3}]}
expect:
  - {account: po, date: 2025-07-01, code: underbilling, reason: meter_within_tolerance}
  - {account: cg, date: 2025-07-01, code: underbilling, reason: meter_within_tolerance}
  - {account: po, date: 2025-07-02, code: underbilling, reason: time_barred}
  - {account: cg, date: 2025-07-02, code: underbilling, reason: time_barred}
---
name: A waived re-rating leaves the bill as it was
prices: ../round_prices.yaml
policy: {waive_below: 5}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: read, date: 2025-01-31, usage: 500}
  - {type: underbilling_discovered, date: 2025-02-10, bills: [{date: 2025-01-31, usage: 540}]}
  - {type: underbilling_discovered, date: 2025-02-11, bills: [{date: 2025-01-31, usage: 560}]}
expect:
  - {date: 2025-02-10, code: underbilling, reason: uneconomical}
  - {date: 2025-02-11, code: underbilling_charge, amount: 6}
---
name: The tolerance excuses only an error of the meter
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, continuing: true, schedule: flat}
  - {type: underbilling_discovered, date: 2025-02-01, meter_error_percent: 1, bills: [{date: 2025-01-31, amount: 5}]}
expect:
  - {code: underbilling, result: eligible}
