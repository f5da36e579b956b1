name: An over-billing takes its late charges with it, and the charges on those
# As if the first bill had been 100.00: 2.00, then 2% of 202.00
tariffs: [pacificorp-or, idaho-power-or, pacificorp-wa, rocky-mountain-id]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 1000}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
  - {type: bill_issued, date: 2025-04-01, amount: 100}
  - {type: overbilling_discovered, date: 2025-04-05, bills: [{date: 2025-02-01, amount: 900}]}
  - {type: bill_issued, date: 2025-04-10, amount: 0}
expect:
  - {code: late_payment_reversal, amount: -18}
  - {code: late_payment_reversal, amount: -18.36}
  - {date: 2025-04-10, code: bill, balance: 306.04}
---
name: A late charge made before the wrong bill was due stands
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 500}
  - {type: overbilling_discovered, date: 2025-03-05, bills: [{date: 2025-03-01, amount: 400}]}
expect:
  - {code: overbilling_credit}
expect_not:
  - {code: late_payment_reversal}
---
name: A late charge stands where the wrong bill was spared it
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, continuing: true, class: government}
  - {type: bill_issued, date: 2025-01-02, amount: 100}
  - {type: bill_issued, date: 2025-02-20, amount: 500}
  - {type: bill_issued, date: 2025-03-10, amount: 100}
  - {type: overbilling_discovered, date: 2025-03-12, bills: [{date: 2025-02-20, amount: 400}]}
expect:
  - {code: late_payment_charge, base: 100}
expect_not:
  - {code: late_payment_reversal}
---
name: What was overpaid on a wrong bill would have gone to the next
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 500}
  - {type: payment, date: 2025-02-05, amount: 500}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
  - {type: bill_issued, date: 2025-04-01, amount: 100}
  - {type: overbilling_discovered, date: 2025-04-05, bills: [{date: 2025-02-01, amount: 60}]}
expect:
  - {code: late_payment_reversal, amount: -1.20}
---
name: A late charge goes wholly where the right balance is under the threshold
prices: ../../round_prices.yaml
policy: {residential_late_basis: balance_200}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 300}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
  - {type: overbilling_discovered, date: 2025-03-05, bills: [{date: 2025-02-01, amount: 100.01}]}
expect:
  - {code: late_payment_reversal, amount: -6}
---
name: What was waived of a late charge is not reversed too
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
  - {type: charge_waived, date: 2025-03-02, code: late_payment_charge, charge_date: 2025-03-01, amount: 0.50}
  - {type: overbilling_discovered, date: 2025-03-05, bills: [{date: 2025-02-01, amount: 100}]}
expect:
  - {code: late_payment_reversal, amount: -1.50}
---
name: A late charge on plan amounts stands while the real charges still cover them
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 200}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
  - {type: overbilling_discovered, date: 2025-03-05, bills: [{date: 2025-02-01, amount: 120}]}
  - {type: overbilling_discovered, date: 2025-03-06, bills: [{date: 2025-02-01, amount: 30}]}
expect:
  - {code: late_payment_charge, base: 80}
  - {date: 2025-03-06, code: late_payment_reversal, amount: -0.60}
expect_not:
  - {date: 2025-03-05, code: late_payment_reversal}
---
name: A true-up reverses no late charge
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true, reading: 0}
  - {type: read, date: 2025-01-02, reading: 0}
  - {type: missed_read, date: 2025-02-01, usage: 5000}
  - {type: read, date: 2025-03-01, reading: 100}
expect:
  - {code: late_payment_charge}
  - {code: estimate_adjustment}
expect_not:
  - {code: late_payment_reversal}
---
name: A late charge is on no more than the balance brought forward, without a supplier's charges
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true, direct_access: true}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: ess_charges_received, date: 2025-01-20, amount: 500}
  - {type: bill_issued, date: 2025-02-01, amount: 30}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {code: late_payment_charge, base: 30}
---
name: An account in credit bears no late charge on an unpaid plan amount
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: -10}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {date: 2025-03-01, code: bill, past_due: 80}
expect_not:
  - {code: late_payment_charge}
---
name: A credit that only takes back a later true-up leaves the late charge on the estimate
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, continuing: true, reading: 0}
  - {type: missed_read, date: 2025-01-31, usage: 1000}
  - {type: read, date: 2025-03-02, reading: 4000}
  - {type: read_corrected, date: 2025-03-05, bill_date: 2025-03-02, reading: 2000}
expect:
  - {code: late_payment_charge, base: 130}
  - {code: overbilling_credit, amount: -200}
expect_not:
  - {code: late_payment_reversal}
---
name: Credits reverse a late charge only as far as the bill falls below what it then stood at
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, continuing: true}
  - {type: read, date: 2025-01-31, usage: 1000}
  - {type: read, date: 2025-03-02, usage: 1000}
  - {type: underbilling_discovered, date: 2025-03-05, bills: [{date: 2025-01-31, amount: 100}]}
  - {type: overbilling_discovered, date: 2025-03-06, bills: [{date: 2025-01-31, amount: 60}]}
  - {type: overbilling_discovered, date: 2025-03-07, bills: [{date: 2025-01-31, usage: 500}]}
expect:
  - {date: 2025-03-07, code: late_payment_reversal, amount: -1}
expect_not:
  - {date: 2025-03-06, code: late_payment_reversal}
---
name: A late charge on an under-billing goes back with it once that was past due, and not before
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: rocky-mountain-id, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-01-31, amount: 100}
  - {type: underbilling_discovered, date: 2025-02-15, bills: [{date: 2025-01-31, amount: 50}]}
  - {type: bill_issued, date: 2025-03-02, amount: 0}
  - {type: bill_issued, date: 2025-04-01, amount: 0}
  - {type: overbilling_discovered, date: 2025-04-05, bills: [{date: 2025-01-31, amount: 50}]}
expect:
  - {date: 2025-03-02, code: late_payment_charge, base: 100}
  - {code: late_payment_reversal, amount: -1, text: [April 1]}
expect_not:
  - {code: late_payment_reversal, text: [March 2]}
