name: An under-billing's notice offers to reopen a running agreement
prices: ../round_prices.yaml
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
events:
  - {type: account_opened, date: 2025-01-01, continuing: true, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: read, date: 2025-01-31, usage: 900}
  - {type: time_payment_agreed, date: 2025-02-01, months: 6}
  - {type: underbilling_discovered, date: 2025-02-05, bills: [{date: 2025-01-31, amount: 40}]}
expect:
  - {code: adjustment_notice, contents: [corrected_amount, complaint_process, renegotiation_offer]}
