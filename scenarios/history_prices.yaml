# Illustrative prices, not the filed rates, for bills that rest on earlier ones.
pacificorp-or: &electric
  - from: 2010-01-01
    illustrative: true
    late_payment_percent: 2
    paperless_credit: 0.50
    riders: [{name: city tax, percent: 10, tax: true, schedules: [taxed]}]
    schedules: &schedules
      flat: {monthly_charge: 30, energy: [{price: 0.10}], fractional_minimum: 5}
      taxed: {monthly_charge: 30, energy: [{price: 0.10}], demand: [{price: 6}], fractional_minimum: 5}
      ratchet: {demand: [{price: 10}], ratchet: {percent: 50, months: 2}}
      summer: {demand: [{price: 10}], ratchet: {percent: 50, months: 11, of_months: [7]}}
      plain: {demand: [{price: 10}]}
      exports: {monthly_charge: 30, energy: [{price: 0.10}], export_price: 0.04}
      hours:
        energy_periods:
          - {name: peak, hours: ["17:00-21:00"], blocks: [{price: 0.30}]}
          - {name: off_peak, blocks: [{price: 0.10}]}
      peaks:
        demand_periods: [{name: peak, hours: ["17:00-21:00"], blocks: [{price: 10}]}]
idaho-power-or: *electric
pacificorp-wa: *electric
rocky-mountain-id: *electric
cascade-or:
  - from: 2010-01-01
    illustrative: true
    heating_value: 1  # so that a corrected meter's ccf are therms
    schedules: *schedules
