name: The bank is drawn on, and ends with the March bill and with the final one
prices: ../../history_prices.yaml
tariffs: [pacificorp-or, idaho-power-or, pacificorp-wa]
events:
  - {type: account_opened, date: 2025-01-01, continuing: true, schedule: flat, net_metering: true}
  - {type: read, date: 2025-01-31, usage: 100, exported: 600}
  - {type: read, date: 2025-03-01, usage: 300, exported: 100}
  - {type: read, date: 2025-04-01, usage: 100}
  - {type: read, date: 2025-05-01, usage: 100, exported: 40}
  - {type: service_ended, date: 2025-06-01, usage: 100, exported: 180}
expect:
  - {date: 2025-03-01, code: bill, billed_usage: 0, bank: 300}
  - {date: 2025-04-01, code: net_metering_cycle_ended, usage: 200}
  - {date: 2025-05-01, code: bill, billed_usage: 60, bank: 0}
  - {date: 2025-06-01, code: net_metering_cycle_ended, usage: 80}
expect_not:
  - {date: 2025-03-01, code: net_metering_cycle_ended}
---
name: Washington's bank outlives a bill whose last day is 30 March, whatever month the account names
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-03-01, tariff: pacificorp-wa, continuing: true, schedule: flat, net_metering: true, net_metering_month: 12}
  - {type: read, date: 2025-03-31, usage: 0, exported: 100}
  - {type: read, date: 2025-04-01, usage: 10}
expect:
  - {date: 2025-04-01, code: net_metering_cycle_ended, usage: 90}
expect_not:
  - {date: 2025-03-31, code: net_metering_cycle_ended}
---
name: Oregon's year may end in another month, and an empty bank ends without a letter
prices: ../../history_prices.yaml
events:
  - {type: account_opened, account: full, date: 2025-02-15, tariff: pacificorp-or, continuing: true, schedule: flat, net_metering: true, net_metering_month: 4}
  - {type: account_opened, account: empty, date: 2025-02-15, tariff: pacificorp-or, continuing: true, schedule: flat, net_metering: true}
  - {type: read, account: full, date: 2025-03-15, usage: 0, exported: 100}
  - {type: read, account: empty, date: 2025-03-15, usage: 100, exported: 100}
  - {type: read, account: full, date: 2025-04-15, usage: 99}
expect:
  - {account: full, date: 2025-04-15, code: net_metering_cycle_ended, usage: 1}
expect_not:
  - {date: 2025-03-15, code: net_metering_cycle_ended}
---
name: A true-up carries through the bank
# The estimate was really 300, which leaves 200 of the 500 in the bank
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-04-01, tariff: pacificorp-wa, continuing: true, schedule: flat, net_metering: true, reading: 0}
  - {type: read, date: 2025-05-01, reading: 100, exported: 600}
  - {type: missed_read, date: 2025-05-31, usage: 800}
  - {type: read, date: 2025-06-30, reading: 700, exported: 50}
expect:
  - {date: 2025-05-31, code: bill, billed_usage: 300}
  - {code: estimate_adjustment, amount: -30}
  - {date: 2025-06-30, code: bill, billed_usage: 50, bank: 0}
---
name: Corrected exports that change no bill still change the bank, and each meter has its own
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-04-01, tariff: pacificorp-wa, continuing: true, schedule: flat, net_metering: true}
  - {type: read, date: 2025-05-01, usage: 100, exported: 600}
  - {type: read_corrected, date: 2025-05-02, bill_date: 2025-05-01, exported: 200}
  - {type: read, date: 2025-05-31, meter: other, usage: 300}
  - {type: read, date: 2025-05-31, usage: 300}
expect:
  - {code: overbilling, reason: no_difference}
  - {code: bill, meter: other, billed_usage: 300}
  - {date: 2025-05-31, code: bill, billed_usage: 200}
---
name: A correction stops at the end of the bank's year
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-03-02, tariff: pacificorp-wa, continuing: true, schedule: flat, net_metering: true}
  - {type: read, date: 2025-04-01, usage: 500, exported: 400}
  - {type: read, date: 2025-05-01, usage: 500}
  - {type: read_corrected, date: 2025-05-02, bill_date: 2025-04-01, usage: 100}
expect:
  - {code: overbilling, amount: 10, bill_count: 1}
---
name: Without net metering nothing is banked, and no re-rated bill announces an ending
prices: ../../history_prices.yaml
events:
  - {type: account_opened, account: none, date: 2025-03-02, tariff: pacificorp-wa, continuing: true, schedule: flat}
  - {type: account_opened, account: net, date: 2025-03-02, tariff: pacificorp-wa, continuing: true, schedule: flat, net_metering: true}
  - {type: read, account: none, date: 2025-04-01, usage: 100, exported: 600}
  - {type: missed_read, account: net, date: 2025-04-01, usage: 0}
  - {type: read_corrected, account: net, date: 2025-04-02, bill_date: 2025-04-01, exported: 70}
expect:
  - {account: none, code: bill, new_charges: 40}
expect_not:
  - {code: net_metering_cycle_ended}
---
name: With no bank, exports earn the schedule's price
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: rocky-mountain-id, continuing: true, schedule: exports, net_metering: true}
  - {type: read, date: 2025-01-31, usage: 100, exported: 600}
expect:
  - {code: bill, new_charges: 16}
---
name: Net metering is refused where there is neither a bank nor a price for exports
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: rocky-mountain-id, continuing: true, schedule: flat, net_metering: true}
  - {type: read, date: 2025-01-31, usage: 100}
expect_error: "has no bank"
---
name: A true-up shows today's bank alone, and does not end an earlier one again
prices: ../../history_prices.yaml
events:
  - {type: account_opened, date: 2025-02-01, tariff: pacificorp-wa, continuing: true, schedule: flat, net_metering: true, reading: 0}
  - {type: read, date: 2025-03-02, reading: 100, exported: 900}
  - {type: missed_read, date: 2025-04-01, usage: 100}
  - {type: read, date: 2025-05-01, reading: 500}
expect:
  - {date: 2025-04-01, code: net_metering_cycle_ended, usage: 700}
  - {date: 2025-05-01, code: bill, text: ["leaves 200 kWh to bill and 0 in the bank"]}
expect_not:
  - {date: 2025-05-01, code: net_metering_cycle_ended}
---
name: Service with no usage has no bank
prices: ../../round_prices.yaml
events:
  - {type: account_opened, date: 2025-01-01, tariff: pacificorp-wa, continuing: true, schedule: lamp, net_metering: true}
  - {type: read, date: 2025-01-31}
expect:
  - {code: bill, new_charges: 12}
expect_not:
  - {code: bill, bank: 0}
