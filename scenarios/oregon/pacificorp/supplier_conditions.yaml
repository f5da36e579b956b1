name: A supplier's charges after the final bill get one more bill, and bear no late charge
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true, class: commercial, direct_access: true}
  - {type: service_ended, date: 2025-02-01, usage: 100}
  - {type: payment, date: 2025-02-02, amount: 40}
  - {type: ess_charges_received, date: 2025-02-05, amount: 200}
  - {type: bill_issued, date: 2025-02-06, amount: 0}
  - {type: ess_charges_received, date: 2025-03-05, amount: 10}
  - {type: bill_issued, date: 2025-03-06, amount: 0}
expect:
  - {date: 2025-02-06, code: bill, ess_charges: 200, amount_due: 200}
  - {date: 2025-03-06, code: bill, past_due: 200, amount_due: 210}
expect_not:
  - {code: late_payment_charge}
---
name: Charges that the supplier bills itself are not held for a later change of option
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true, class: commercial, direct_access: true, billing_option: separate}
  - {type: ess_charges_received, date: 2025-01-20, amount: 50}
  - {type: account_changed, date: 2025-01-25, billing_option: company}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
expect:
  - {code: ess_billing, reason: billed_by_ess}
  - {code: bill, new_charges: 100}
---
name: Under company billing a supplier's charges need no decision
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true, class: commercial, direct_access: true}
  - {type: ess_charges_received, date: 2025-01-20, amount: 50}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
expect:
  - {code: bill, ess_charges: 50}
expect_not:
  - {code: ess_billing}
---
name: Without direct access the billing option brings no supplier in
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true, billing_option: ess}
  - {type: ess_charges_received, date: 2025-01-20, amount: 50}
  - {type: bill_issued, date: 2025-02-01, amount: 100}
  - {type: payment, date: 2025-02-05, amount: 100}
  - {type: overbilling_discovered, date: 2025-02-10, bills: [{date: 2025-02-01, amount: 30}]}
expect:
  - {code: ess_billing, reason: not_direct_access}
  - {code: bill, recipients: [customer]}
  - {code: payment_applied, ess: null}
expect_not:
  - {reason: billed_by_ess}
  - {code: ess_correction}
---
name: Under ess billing a net credit goes to the supplier
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true, class: commercial, direct_access: true, billing_option: ess}
  - {type: bill_issued, date: 2025-02-01, amount: -40, id: b}
expect:
  - {code: net_credit, to_ess: 40}
  - {code: bill, balance: -40}
  - {code: refund, amount: 40}
expect_not:
  - {code: net_credit, to_ess: 0}
  - {id: "default:b:net_credit-2"}
---
name: Under ess billing a net credit goes to the customer who asks for it
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true, class: commercial, direct_access: true, billing_option: ess, net_credit_to_customer: true}
  - {type: bill_issued, date: 2025-02-01, amount: -40, id: b}
expect:
  - {code: net_credit, to_ess: 0}
  - {code: bill, balance: -40}
  - {code: refund, amount: 40}
expect_not:
  - {code: net_credit, to_ess: 40}
  - {id: "default:b:net_credit-2"}
---
name: Under separate billing a net credit goes to the customer
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true, class: commercial, direct_access: true, billing_option: separate}
  - {type: bill_issued, date: 2025-02-01, amount: -40, id: b}
expect:
  - {code: net_credit, to_ess: 0}
  - {code: bill, balance: -40}
  - {code: refund, amount: 40}
expect_not:
  - {code: net_credit, to_ess: 40}
  - {id: "default:b:net_credit-2"}
---
name: Under separate billing a net credit goes to the customer who asks for it
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true, class: commercial, direct_access: true, billing_option: separate, net_credit_to_customer: true}
  - {type: bill_issued, date: 2025-02-01, amount: -40, id: b}
expect:
  - {code: net_credit, to_ess: 0}
  - {code: bill, balance: -40}
  - {code: refund, amount: 40}
expect_not:
  - {code: net_credit, to_ess: 40}
  - {id: "default:b:net_credit-2"}
---
name: Under company billing a net credit goes to the customer who asks for it
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true, class: commercial, direct_access: true, billing_option: company, net_credit_to_customer: true}
  - {type: bill_issued, date: 2025-02-01, amount: -40, id: b}
expect:
  - {code: net_credit, to_ess: 0}
  - {code: bill, balance: -40}
  - {code: refund, amount: 40}
expect_not:
  - {code: net_credit, to_ess: 40}
  - {id: "default:b:net_credit-2"}
