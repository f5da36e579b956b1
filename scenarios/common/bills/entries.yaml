name: Every tariff takes an opening balance, a posted charge and its waiver
tariffs: [pacificorp-or, idaho-power-or, cascade-or, pacificorp-wa, rocky-mountain-id]
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, schedule: flat, continuing: true}
  - {type: balance_brought_forward, date: 2025-01-01, amount: 120}
  - {type: charge_posted, date: 2025-01-05, amount: 25, description: Meter test}
  - {type: charge_waived, date: 2025-01-06, code: other_charge, charge_date: 2025-01-05, amount: 10}
  - {type: bill_issued, date: 2025-01-10, amount: 100}
expect:
  - {code: balance_brought_forward, amount: 120, bill_date: 2025-01-01, due_date: 2025-01-16}
  - {code: waiver, amount: -10}
  - {code: bill, balance: 235, amount_due: 235, past_due: 0, text: ["Opening balance", "Meter test", "Waived: other charge"]}
expect_not:
  - {date: 2025-01-01, kind: notice}
---
name: Opening balances are paid by the age of their bills, in whatever order they came
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: balance_brought_forward, date: 2025-01-01, amount: 70, bill_date: 2024-12-28}
  - {type: balance_brought_forward, date: 2025-01-01, amount: 50, bill_date: 2024-11-28}
  - {type: payment, date: 2025-01-05, amount: 60}
expect:
  - {code: payment_applied, past_due: 50, current: 10}
---
name: An opening balance draws no late charge until its own due date has passed
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: balance_brought_forward, date: 2025-01-01, amount: 70, bill_date: 2024-12-01, due_date: 2025-02-01}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {date: 2025-03-01, code: late_payment_charge, base: 170}
expect_not:
  - {date: 2025-02-01, code: late_payment_charge}
---
name: On the two-month basis an opening balance's bill is the previous bill
prices: ../../round_prices.yaml
policy: {residential_late_basis: two_months}
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: balance_brought_forward, date: 2025-01-01, amount: 50, bill_date: 2024-11-28}
  - {type: balance_brought_forward, date: 2025-01-01, amount: 70, bill_date: 2024-12-28}
  - {type: bill_issued, date: 2025-01-28, amount: 100}
expect:
  - {code: late_payment_charge, base: 50}
---
name: An opening balance is refused after the first bill
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: balance_brought_forward, date: 2025-02-02, amount: 70}
expect_error: "comes too late"
---
name: An opening balance is not from a bill in the future
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: balance_brought_forward, date: 2025-01-01, amount: 70, bill_date: 2025-01-02}
expect_error: "bill_date 2025-01-02 is after date"
---
name: A charge of nothing is refused
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: charge_posted, date: 2025-01-02, amount: 0, description: Test}
expect_error: "amount: this is zero"
---
name: A charge that is dated before the last bill is refused
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: charge_posted, date: 2025-01-31, amount: 5, description: Test}
expect_error: "would change the bill"
---
name: A charge after the final bill is collected by one more bill, and no more
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: service_ended, date: 2025-02-01, usage: 100}
  - {type: charge_posted, date: 2025-02-05, amount: 25, description: Lost meter}
  - {type: bill_issued, date: 2025-02-06, amount: 0}
  - {type: bill_issued, date: 2025-02-07, amount: 0}
expect:
  - {date: 2025-02-06, code: bill, amount_due: 65}
expect_error: "cannot follow the end of service"
---
name: A waiver of a charge that is paid leaves a credit
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-05, amount: 100}
  - {type: charge_waived, date: 2025-02-06, code: host_charges, charge_date: 2025-02-01, amount: 30}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
expect:
  - {code: waiver, amount: -30}
  - {date: 2025-03-01, code: bill, amount_due: 70}
---
name: A waiver takes the charges of its code and date in turn, and links each
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: charge_posted, date: 2025-01-05, amount: 25, description: A, id: a}
  - {type: charge_posted, date: 2025-01-05, amount: 15, description: B, id: b}
  - {type: charge_posted, date: 2025-01-06, amount: 9, description: C}
  - {type: charge_waived, date: 2025-01-07, code: other_charge, charge_date: 2025-01-05, amount: 20}
  - {type: charge_waived, date: 2025-01-08, code: other_charge, charge_date: 2025-01-05}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
expect:
  - {date: 2025-01-07, code: waiver, amount: -15, reverses: "default:b:other_charge"}
  - {date: 2025-01-07, code: waiver, amount: -5, reverses: "default:a:other_charge"}
  - {date: 2025-01-08, code: waiver, amount: -20}
  - {code: bill, balance: 109}
---
name: A line of a bill is waived from that bill, and not from an older one
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: read, date: 2025-02-01, usage: 700}
  - {type: read, date: 2025-02-20, usage: 700}
  - {type: charge_waived, date: 2025-02-21, code: energy_charge, charge_date: 2025-02-20, amount: 70}
  - {type: payment, date: 2025-02-22, amount: 100}
expect:
  - {code: waiver, amount: -70}
  - {code: payment_applied, past_due: 100, current: 0}
---
name: On a plan a fee and its waiver leave the plan amount alone
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: budget_plan_requested, date: 2025-01-02, annual_usage: 6000}
  - {type: bill_issued, date: 2025-02-01, amount: 80}
  - {type: charge_posted, date: 2025-02-02, amount: 25, description: Test}
  - {type: payment, date: 2025-02-03, amount: 80}
  - {type: charge_waived, date: 2025-02-04, code: other_charge, charge_date: 2025-02-02}
  - {type: bill_issued, date: 2025-03-01, amount: 80}
expect:
  - {date: 2025-03-01, code: bill, balance: 80, amount_due: 80}
---
name: A cent more than is left of a charge cannot be waived
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: charge_posted, date: 2025-01-05, amount: 25, description: A}
  - {type: charge_waived, date: 2025-01-06, code: other_charge, charge_date: 2025-01-05, amount: 10}
  - {type: charge_waived, date: 2025-01-07, code: other_charge, charge_date: 2025-01-05, amount: 15.01}
expect_error: "amount: 15.01 is more than the 15.00"
---
name: A charge is not waived twice
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: charge_posted, date: 2025-01-05, amount: 25, description: A}
  - {type: charge_waived, date: 2025-01-06, code: other_charge, charge_date: 2025-01-05}
  - {type: charge_waived, date: 2025-01-07, code: other_charge, charge_date: 2025-01-05, amount: 1}
expect_error: "amount: the other_charge of 2025-01-05 is already waived"
---
name: A late charge that was reversed cannot be waived
prices: ../../round_prices.yaml
order: arrival
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: bill_issued, date: 2025-03-01, amount: 100}
  - {type: payment, date: 2025-02-10, amount: 100}
  - {type: charge_waived, date: 2025-03-02, code: late_payment_charge, charge_date: 2025-03-01}
expect_error: "already waived or reversed"
---
name: A waiver of a code that was never charged names the code
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: charge_waived, date: 2025-02-02, code: host_charge, charge_date: 2025-02-01}
expect_error: "code host_charge dated 2025-02-01. Did you mean 'host_charges'?"
---
name: A waiver with the wrong date is told the right ones
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: charge_waived, date: 2025-02-03, code: host_charges, charge_date: 2025-02-02, amount: 5}
expect_error: "The latest are dated 2025-02-01"
---
name: An account is billed after its final bill while an installment is unpaid
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: service_ended, date: 2025-02-01, usage: 100}
  - {type: time_payment_agreed, date: 2025-02-05, months: 1}
  - {type: bill_issued, date: 2025-03-01, amount: 0}
  - {type: bill_issued, date: 2025-04-01, amount: 0}
expect:
  - {date: 2025-04-01, code: bill, past_due: 40}
---
name: A waiver links to its charge, and not to the decision of the same code
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: cascade-or, schedule: flat}
  - {type: prior_balance_found, date: 2025-01-05, id: old, amount: 60, address: 1 Example St, period_start: 2024-01-01, period_end: 2024-02-01}
  - {type: charge_waived, date: 2025-01-06, code: balance_transfer, charge_date: 2025-01-05}
expect:
  - {kind: charge, code: balance_transfer, id: "default:old:balance_transfer-2"}
  - {code: waiver, amount: -60, reverses: "default:old:balance_transfer-2"}
