# Made-up prices for generated exports.
pacificorp-or:
  - from: 2020-01-01
    illustrative: true
    late_payment_percent: 2
    returned_payment_charge: 20
    paperless_credit: 0.50
    policy: {due_days: 20}
    riders:
      - {name: power cost, per_unit: 0.0042}
      - {name: efficiency, percent: 3.84}
      - {name: city tax, percent: 1.5, tax: true, when: {town: Bend}}
    schedules:
      "4": {monthly_charge: 11, energy: [{up_to: 1000, price: 0.10}, {price: 0.13}]}
      "23": {monthly_charge: 20, energy: [{price: 0.09}], demand: [{price: 5}]}
idaho-power-or:
  - from: 2020-01-01
    late_payment_percent: 1.5
    returned_payment_charge: 20
    schedules:
      "1": {monthly_charge: 8, fractional_minimum: 3, energy: [{up_to: 1000, price: 0.086}, {price: 0.101}]}
cascade-or:
  - from: 2020-01-01
    returned_payment_charge: 10
    heating_value: 1.05
    normal_temperatures: [33, 35, 40, 45, 52, 60, 66, 65, 57, 47, 38, 32]
    schedules:
      "101": {monthly_charge: 6, energy: [{price: 0.95}]}
pacificorp-wa:
  - from: 2020-01-01
    late_payment_percent: 1
    returned_payment_charge: 20
    riders:
      - {name: city tax, percent: 6, tax: true}
    schedules:
      "16": {monthly_charge: 8, energy: [{up_to: 600, price: 0.08}, {price: 0.12}]}
rocky-mountain-id:
  - from: 2020-01-01
    late_payment_percent: 1
    returned_payment_charge: 20
    paperless_credit: 0.50
    schedules:
      "1":
        monthly_charge: 6
        minimum_charge: 10
        energy: [{up_to: 1000, price: 0.09}, {price: 0.11}]
        seasons: [{months: [6, 7, 8, 9, 10], energy: [{up_to: 700, price: 0.11}, {price: 0.14}]}]
