name: Another meter can be read on the day that service ends, and given its final read later
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-or, schedule: flat, continuing: true}
  - {type: service_ended, date: 2025-02-01, usage: 100, meter: a}
  - {type: read, date: 2025-02-01, usage: 100, meter: b}
  - {type: service_ended, date: 2025-02-03, usage: 10, meter: b}
expect:
  - {date: 2025-02-01, code: bill, meter: b}
  - {date: 2025-02-03, code: bill, meter: b}
