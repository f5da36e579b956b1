# Illustrative prices. They are not the filed rates.
pacificorp-or:
  - from: 2024-01-01
    illustrative: true
    late_payment_percent: 2
    returned_payment_charge: 20
    riders:
      - {name: Bill assistance, amount: 0.69}
      - {name: City tax, percent: 1.5, tax: true}
    schedules:
      "4": {monthly_charge: 11, energy: [{up_to: 1000, price: 0.11}, {price: 0.13}]}
