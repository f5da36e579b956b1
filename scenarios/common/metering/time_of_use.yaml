name: Time of use needs a split, which an estimate takes from the last actual bill and then keeps
prices: ../../history_prices.yaml
tariffs: [pacificorp-or, idaho-power-or, pacificorp-wa, rocky-mountain-id]
events:
  - {type: account_opened, date: 2025-01-01, continuing: true, schedule: hours, reading: 0}
  - {type: missed_read, date: 2025-01-20, usage: 100}
  - {type: read, date: 2025-01-31, reading: 400}
  - {type: read, date: 2025-01-31, reading: 400, usage_by_period: {peak: 100, off_peak: 300}}
  - {type: missed_read, date: 2025-03-02}
  - {type: read, date: 2025-04-01, reading: 1600, usage_by_period: {peak: 600, off_peak: 600}}
expect:
  - {date: 2025-01-20, code: estimated_bill, result: review, reason: periods_unknown}
  - {date: 2025-01-31, code: usage, result: review, reason: periods_unknown}
  - {date: 2025-03-02, code: energy_charge, period: peak, quantity: 100}
  - {code: estimate_adjustment, amount: 30}
  - {date: 2025-04-01, code: energy_charge, period: peak, quantity: 300}
expect_not:
  - {date: 2025-01-20, code: bill}
  - {date: 2025-04-01, code: usage}
  - {date: 2025-03-02, code: usage}
---
name: A final estimate is shared like any other
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: hours}
  - {type: read, date: 2025-01-31, usage_by_period: {peak: 100, off_peak: 300}}
  - {type: service_ended, date: 2025-03-02, estimated: true}
expect:
  - {date: 2025-03-02, code: energy_charge, period: peak, quantity: 100}
expect_not:
  - {code: usage}
---
name: An estimate repeats each period's last peak, and follows its correction
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: peaks}
  - {type: read, date: 2025-01-31, usage: 1, demand_by_period: {peak: 80.4}}
  - {type: missed_read, date: 2025-03-02}
  - {type: read_corrected, date: 2025-03-03, bill_date: 2025-01-31, demand_by_period: {peak: 8}}
  - {type: missed_read, date: 2025-04-01}
expect:
  - {date: 2025-03-02, code: demand_charge, quantity: 80}
  - {code: overbilling_credit, amount: -1440}
  - {date: 2025-04-01, code: demand_charge, quantity: 8}
---
name: A schedule without periods bills the sum of a split
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: read, date: 2025-01-31, usage_by_period: {day: 100, night: 300}}
expect:
  - {code: bill, usage: 400, new_charges: 70}
---
name: A split must add up to the usage
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: hours}
  - {type: read, date: 2025-01-31, usage: 401, usage_by_period: {peak: 100, off_peak: 300}}
expect_error: "adds up to 400, but usage is 401"
---
name: A split must add up to what the register shows
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: hours, reading: 0}
  - {type: read, date: 2025-01-31, reading: 399, usage_by_period: {peak: 100, off_peak: 300}}
expect_error: "the register shows 399"
---
name: A split names the schedule's own periods
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: hours}
  - {type: read, date: 2025-01-31, usage_by_period: {peak: 100, offpeak: 300}}
expect_error: "Did you mean 'off_peak'?"
---
name: No period's peak is above the read's demand
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: peaks}
  - {type: read, date: 2025-01-31, usage: 1, demand_kw: 5, demand_by_period: {peak: 6}}
expect_error: "above the demand_kw"
