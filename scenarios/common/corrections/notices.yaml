name: Each tariff's notice of an under-billing has its own contents
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: underbilling_discovered, account: po, date: 2025-07-01, bills: [{date: 2025-06-01, amount: 40}]}
  - {type: underbilling_discovered, account: ip, date: 2025-07-01, bills: [{date: 2025-06-01, amount: 40}]}
  - {type: underbilling_discovered, account: cg, date: 2025-07-01, bills: [{date: 2025-06-01, amount: 40}]}
  - {type: underbilling_discovered, account: pw, date: 2025-07-01, bills: [{date: 2025-06-01, amount: 40}]}
  - {type: underbilling_discovered, account: rm, date: 2025-07-01, bills: [{date: 2025-06-01, amount: 40}]}
expect:
  - {account: po, code: adjustment_notice, amount: 40, contents: [circumstances, period, amount, time_payment_offer, complaint_process, corrected_amount]}
  - {account: ip, code: adjustment_notice, amount: 40, contents: [circumstances, period, amount, time_payment_offer, complaint_process, corrected_amount]}
  - {account: cg, code: adjustment_notice, amount: 40, contents: [circumstances, period, amount, time_payment_offer, complaint_process, corrected_amount]}
  - {account: pw, code: adjustment_notice, amount: 40, send_by: 2025-08-30, contents: [circumstances, period, amount, time_payment_offer, monthly_breakdown]}
  - {account: rm, code: adjustment_notice, amount: 40, contents: [circumstances, period, amount], recipients: [customer]}
  - {account: po, code: payment_arrangement, result: eligible}
  - {account: ip, code: payment_arrangement, result: eligible}
  - {account: cg, code: payment_arrangement, result: eligible}
  - {account: pw, code: payment_arrangement, result: eligible}
expect_not:
  - {account: rm, code: payment_arrangement}
  - {account: rm, code: adjustment_notice, contents: [time_payment_offer]}
  - {account: pw, code: adjustment_notice, contents: [complaint_process]}
  - {account: rm, code: adjustment_notice, contents: [complaint_process]}
  - {account: pw, code: adjustment_notice, contents: [corrected_amount]}
  - {account: rm, code: adjustment_notice, contents: [corrected_amount]}
  - {account: po, code: adjustment_notice, contents: [monthly_breakdown]}
  - {account: ip, code: adjustment_notice, contents: [monthly_breakdown]}
  - {account: cg, code: adjustment_notice, contents: [monthly_breakdown]}
  - {account: rm, code: adjustment_notice, contents: [monthly_breakdown]}
  - {code: adjustment_notice, contents: [renegotiation_offer]}
  - {code: adjustment_notice, contents: [refund_or_credit]}
---
name: A notice of an over-billing offers no time to pay
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: account_opened, account: rm, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat}
  - {type: overbilling_discovered, account: po, date: 2025-07-01, bills: [{date: 2025-06-01, amount: 40}]}
  - {type: overbilling_discovered, account: ip, date: 2025-07-01, bills: [{date: 2025-06-01, amount: 40}]}
  - {type: overbilling_discovered, account: cg, date: 2025-07-01, bills: [{date: 2025-06-01, amount: 40}]}
  - {type: overbilling_discovered, account: pw, date: 2025-07-01, bills: [{date: 2025-06-01, amount: 40}]}
  - {type: overbilling_discovered, account: rm, date: 2025-07-01, bills: [{date: 2025-06-01, amount: 40}]}
expect:
  - {account: ip, code: adjustment_notice, amount: 40, contents: [refund_or_credit]}
  - {account: pw, code: adjustment_notice, amount: 40, send_by: 2025-08-30, contents: [monthly_breakdown]}
expect_not:
  - {account: po, code: adjustment_notice, contents: [refund_or_credit]}
  - {account: cg, code: adjustment_notice, contents: [refund_or_credit]}
  - {account: pw, code: adjustment_notice, contents: [refund_or_credit]}
  - {account: rm, code: adjustment_notice, contents: [refund_or_credit]}
  - {code: adjustment_notice, contents: [time_payment_offer]}
  - {code: adjustment_notice, contents: [complaint_process]}
  - {code: adjustment_notice, contents: [corrected_amount]}
  - {code: payment_arrangement}
---
name: Only Pacific Power in Oregon withholds time to pay after unlawful use
prices: ../../round_prices.yaml
events:
  - {type: account_opened, account: po, date: 2025-01-01, tariff: pacificorp-or, schedule: flat}
  - {type: account_opened, account: ip, date: 2025-01-01, tariff: idaho-power-or, schedule: flat}
  - {type: account_opened, account: cg, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: account_opened, account: pw, date: 2025-01-01, tariff: pacificorp-wa, schedule: flat}
  - {type: underbilling_discovered, account: po, date: 2025-07-01, cause: theft, bills: [{date: 2025-06-01, amount: 40}]}
  - {type: underbilling_discovered, account: ip, date: 2025-07-01, cause: theft, bills: [{date: 2025-06-01, amount: 40}]}
  - {type: underbilling_discovered, account: cg, date: 2025-07-01, cause: theft, bills: [{date: 2025-06-01, amount: 40}]}
  - {type: underbilling_discovered, account: pw, date: 2025-07-01, cause: theft, bills: [{date: 2025-06-01, amount: 40}]}
expect:
  - {account: po, code: payment_arrangement, result: ineligible}
  - {account: ip, code: payment_arrangement, result: eligible}
  - {account: cg, code: payment_arrangement, result: eligible}
  - {account: pw, code: payment_arrangement, result: eligible}
  - {account: ip, code: adjustment_notice, contents: [time_payment_offer]}
  - {account: cg, code: adjustment_notice, contents: [time_payment_offer]}
  - {account: pw, code: adjustment_notice, contents: [time_payment_offer]}
expect_not:
  - {account: po, code: adjustment_notice, contents: [time_payment_offer]}
