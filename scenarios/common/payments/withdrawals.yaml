name: Every tariff reverses a payment with no fee, and reinstates it
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 100, id: p}
  - {type: payment_reversed, date: 2025-02-11, payment: p}
  - {type: payment_reinstated, date: 2025-02-12, payment: p}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {code: payment_withdrawn, reason: reversed, amount: 100, balance: 100, text: ["by mistake"]}
  - {date: 2025-02-12, code: payment_applied, current: 100, balance: 0}
  - {date: 2025-03-01, code: bill, balance: 100}
expect_not:
  - {code: returned_payment_charge}
  - {code: waiver}
  - {code: late_payment_charge}
---
name: Every tariff announces a return before its fee, and waives the fee on reinstatement
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 100, id: p}
  - {type: payment_returned, date: 2025-02-11, payment: p}
  - {type: payment_reinstated, date: 2025-02-12, payment: p}
expect:
  - {code: payment_withdrawn, reason: returned, balance: 100, text: ["charge of $20.00", "$120.00"]}
  - {code: waiver, amount: -20}
  - {date: 2025-02-12, code: payment_applied, balance: 0}
---
name: Reinstatement reverses the late charges on the payment, on its fee and on each other
# April's 4.44 was on 222.00, and should have been on March's 100.00 alone
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 100, id: p}
  - {type: payment_returned, date: 2025-02-14, payment: p}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
  - {type: bill_issued, date: 2025-04-01, amount: 100}
  - {type: payment_reinstated, date: 2025-04-05, payment: p}
expect:
  - {code: late_payment_reversal, amount: -2}
  - {code: late_payment_reversal, amount: -2.44}
  - {date: 2025-04-05, code: payment_applied, balance: 202}
---
name: A late charge that counted the payment stands when the payment is reinstated
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 40, id: p}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
  - {type: payment_reversed, date: 2025-03-01, payment: p}
  - {type: payment_reinstated, date: 2025-03-02, payment: p}
expect:
  - {code: late_payment_charge, base: 60}
expect_not:
  - {code: late_payment_reversal}
---
name: A fee that was partly waived is not taken back twice
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 100, id: p}
  - {type: payment_returned, date: 2025-02-11, payment: p}
  - {type: charge_waived, date: 2025-02-12, code: returned_payment_charge, charge_date: 2025-02-11, amount: 15}
  - {type: payment_reinstated, date: 2025-02-13, payment: p}
expect:
  - {date: 2025-02-13, code: waiver, amount: -5}
  - {date: 2025-02-13, code: payment_applied, balance: 0}
---
name: Of two returns on one day, only the reinstated one's fee is waived
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 100, id: p}
  - {type: payment, date: 2025-02-10, amount: 50, id: q}
  - {type: payment_returned, date: 2025-02-11, payment: p, id: first}
  - {type: payment_returned, date: 2025-02-11, payment: q}
  - {type: payment_reinstated, date: 2025-02-13, payment: p}
expect:
  - {code: waiver, reverses: "default:first:returned_payment_charge"}
  - {date: 2025-02-13, code: payment_applied, balance: 20}
---
name: A reinstated payment that was held can be returned again, for its amount alone
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: payment, date: 2025-01-10, amount: 100, id: p}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment_reversed, date: 2025-02-02, payment: p}
  - {type: payment_reinstated, date: 2025-02-03, payment: p}
  - {type: payment_returned, date: 2025-02-04, payment: p}
  - {type: bill_issued, date: 2025-02-10, amount: 100}
expect:
  - {date: 2025-02-04, code: payment_withdrawn, balance: 100}
  - {date: 2025-02-10, code: bill, balance: 220}
---
name: A reinstated payment reaches the supplier again
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true, class: commercial, direct_access: true}
  - {type: ess_charges_received, date: 2025-01-20, amount: 50}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 150, id: p}
  - {type: payment_reversed, date: 2025-02-11, payment: p}
  - {type: payment_reinstated, date: 2025-02-12, payment: p}
expect:
  - {date: 2025-02-11, code: ess_remittance, amount: -50}
  - {date: 2025-02-12, code: ess_remittance, amount: 50}
  - {date: 2025-02-12, code: payment_applied, ess: 50}
---
name: A reversed payment cannot be returned
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 100, id: p}
  - {type: payment_reversed, date: 2025-02-11, payment: p}
  - {type: payment_returned, date: 2025-02-12, payment: p}
expect_error: "payment: the payment 'p' was already reversed on 2025-02-11"
---
name: A payment is not reversed before it was made
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 100, id: p}
  - {type: payment_reversed, date: 2025-02-09, payment: p}
expect_error: "was not made until 2025-02-10"
---
name: A payment can be reversed and reinstated on its own day
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 100, id: p}
  - {type: payment_reversed, date: 2025-02-10, payment: p}
  - {type: payment_reinstated, date: 2025-02-10, payment: p}
expect:
  - {code: payment_withdrawn}
  - {code: payment_applied, balance: 0}
  - {code: payment_applied, balance: 0}
---
name: A reversal names a payment that was made
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 100, id: p}
  - {type: payment_reversed, date: 2025-02-11, payment: q}
expect_error: "payment: the account has no payment with the id 'q'"
---
name: A payment that stands cannot be reinstated
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 100, id: p}
  - {type: payment_reinstated, date: 2025-02-11, payment: p}
expect_error: "payment: the payment 'p' stands"
---
name: A payment is not reinstated before it was undone
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 100, id: p}
  - {type: payment_reversed, date: 2025-02-12, payment: p}
  - {type: payment_reinstated, date: 2025-02-11, payment: p}
expect_error: "was not reversed until 2025-02-12"
