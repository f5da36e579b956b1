name: A request for which a tariff has no provision is ineligible
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: force_majeure_requested, account: cg, date: 2025-01-25, start: 2025-01-02, end: 2025-01-22, cause: other}
  - {type: force_majeure_requested, account: rm, date: 2025-01-25, start: 2025-01-02, end: 2025-01-22, cause: other}
  - {type: budget_plan_requested, account: rm, date: 2025-01-26}
  - {type: prior_balance_found, account: pw, date: 2025-01-27, amount: 80, address: 1 Example St, period_start: 2024-03-01, period_end: 2024-06-01}
  - {type: prior_balance_found, account: rm, date: 2025-01-27, amount: 80, address: 1 Example St, period_start: 2024-03-01, period_end: 2024-06-01}
  - {type: ess_charges_received, account: ip, date: 2025-01-28, amount: 70}
  - {type: ess_charges_received, account: cg, date: 2025-01-28, amount: 70}
  - {type: ess_charges_received, account: pw, date: 2025-01-28, amount: 70}
  - {type: ess_charges_received, account: rm, date: 2025-01-28, amount: 70}
  - {type: read, account: ip, date: 2025-01-31, usage: 100, special: true, charge_agreed: true}
  - {type: read, account: cg, date: 2025-01-31, usage: 100, special: true, charge_agreed: true}
  - {type: read, account: pw, date: 2025-01-31, usage: 100, special: true, charge_agreed: true}
  - {type: read, account: rm, date: 2025-01-31, usage: 100, special: true, charge_agreed: true}
expect:
  - {account: cg, code: force_majeure, result: ineligible, reason: no_provision}
  - {account: rm, code: force_majeure, result: ineligible, reason: no_provision}
  - {account: rm, code: budget_plan, result: ineligible, reason: no_provision}
  - {account: pw, code: balance_transfer, result: ineligible, reason: no_provision}
  - {account: rm, code: balance_transfer, result: ineligible, reason: no_provision}
  - {account: ip, code: special_read, result: ineligible, reason: no_provision}
  - {account: cg, code: special_read, result: ineligible, reason: no_provision}
  - {account: pw, code: special_read, result: ineligible, reason: no_provision}
  - {account: rm, code: special_read, result: ineligible, reason: no_provision}
  - {account: ip, code: bill, new_charges: 40, balance: 40}
  - {account: cg, code: bill, new_charges: 40, balance: 40}
  - {account: pw, code: bill, new_charges: 40, balance: 40}
  - {account: rm, code: bill, new_charges: 40, balance: 40}
expect_not:
  - {kind: charge, code: balance_transfer}
