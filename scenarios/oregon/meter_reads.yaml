name: An estimate dated more than four months after the last actual read asks for one, and stands
prices: ../round_prices.yaml
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
events:
  - {type: account_opened, date: 2025-01-01, continuing: true, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: missed_read, date: 2025-05-01, usage: 100}
  - {type: missed_read, date: 2025-05-02, usage: 10}
expect:
  - {date: 2025-05-02, code: actual_read_required, clause: "oar:860-021-0120"}
  - {date: 2025-05-02, code: bill, estimated: true}
expect_not:
  - {date: 2025-05-01, code: actual_read_required}
---
name: Unmetered service needs no reading
prices: ../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, continuing: true, schedule: lamp}
  - {type: missed_read, date: 2025-06-01}
expect:
  - {code: bill}
expect_not:
  - {code: actual_read_required}
---
name: The four months hold from the day of the rule's text
prices:
  pacificorp-or: &old
    - {from: 2005-01-01, illustrative: true, schedules: &flat {flat: {energy: [{price: 0.10}]}}}
  idaho-power-or: *old
  cascade-or:
    - {from: 2005-01-01, illustrative: true, heating_value: 1, schedules: *flat}
tariffs: [pacificorp-or, idaho-power-or, cascade-or]
events:
  - {type: account_opened, date: 2005-10-01, continuing: true, schedule: flat, temperature_corrected: true, pressure_corrected: true}
  - {type: missed_read, date: 2006-02-26, usage: 100}
  - {type: missed_read, date: 2006-02-27, usage: 1}
expect:
  - {date: 2006-02-27, code: actual_read_required}
expect_not:
  - {date: 2006-02-26, code: actual_read_required}
