# Illustrative prices with every feature at once, and changes that fall inside billing periods.
pacificorp-or: &prices
  - &first
    from: 2005-01-01
    illustrative: true
    late_payment_percent: 2
    returned_payment_charge: 20
    paperless_credit: 0.50
    special_read_charge: 15
    riders:
      - {name: power cost, per_unit: 0.0113}
      - {name: federal credit, per_unit: -0.0088, up_to: 600}
      - {name: efficiency, percent: 3.84, of: [energy_charge, power cost], cap: 6}
      - {name: discount, percent: -20, when: {low_income: true}}
      - {name: city tax, percent: 4.5, tax: true}
      - {name: state tax, percent: 3.873, tax: true, included: true}
    schedules:
      flat: {monthly_charge: 30, energy: [{price: 0.10}], fractional_minimum: 5}
      "4": {monthly_charge: 11, energy: [{up_to: 1000, price: 0.093}, {price: 0.137}]}
      seasonal:
        daily_charge: 0.61
        energy: [{up_to: 12, per: day, price: 0.07}, {price: 0.11}]
        minimum_charge: 45
        fractional_minimum: 5
        seasons: [{months: [6, 7, 8], energy: [{price: 0.19}]}]
      demand:
        monthly_charge: 30
        energy: [{price: 0.06}]
        demand: [{up_to: 20, price: 6}, {price: 3}]
        basic_charge_per_kw: 1.50
        minimum_charge: 200
        fractional_minimum: 5
      ratchet: &ratchet
        monthly_charge: 25
        energy: [{up_to: 20, per: kw, price: 0.09}, {price: 0.05}]
        demand: [{price: 4}]
        ratchet: {percent: 70, months: 3}
        export_price: 0.03
      timed: &timed
        monthly_charge: 14
        energy_periods:
          - {name: peak, hours: ["17:00-21:00"], blocks: [{up_to: 500, price: 0.21}, {price: 0.28}]}
          - {name: other, blocks: [{price: 0.08}]}
        demand_periods: [{name: peak, hours: ["17:00-21:00"], blocks: [{price: 2}]}]
        export_price: 0.03
      signal: {metered: false, energy: [{price: 0.10}], minimum_charge: 6, fractional_minimum: 3}
  - &second
    from: 2025-03-10
    schedules:
      "4": {monthly_charge: 14, energy: [{up_to: 1000, price: 0.101}, {price: 0.149}]}
      ratchet: {<<: *ratchet, demand: [{price: 5}]}
      timed: {<<: *timed, monthly_charge: 17}
  - &third
    from: 2026-01-15
    riders:
      - {name: power cost, per_unit: 0.0157}
      - {name: bill assistance, amount: 0.69}
      - {name: city tax, percent: 5, tax: true}
idaho-power-or: *prices
pacificorp-wa: *prices
rocky-mountain-id: *prices
cascade-or:
  - <<: *first
    heating_value: 1.07
    normal_temperatures: [40, 40, 45, 50, 55, 60, 65, 65, 60, 50, 45, 35]
  - *second
  - *third
