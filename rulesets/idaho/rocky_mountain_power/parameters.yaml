# Every number in the text. `undated` marks a value whose start the text that we hold does not give.

shortest_regular_days:
  about: A period with fewer days is prorated.
  clause: "1"
  basis: reading
  from: undated
  value: 27

longest_regular_days:
  about: A period with more days is prorated.
  clause: "1"
  basis: reading
  from: undated
  value: 36

days_in_prorated_month:
  about: The days in a month, for prorating.
  clause: "1"
  basis: reading
  from: undated
  value: 30

prorated_lines:
  about: The lines that proration scales.
  clause: "1"
  basis: reading
  from: undated
  value: [monthly, demand, minimum]

months_between_reads:
  about: The most months from one actual read to the next.
  clause: "3"
  from: undated
  value: 12

days_between_late_charges:
  about: The fewest days from one late charge to the next.
  clause: "5"
  basis: reading
  from: undated
  value: 20

agency_grace_days:
  about: A public body pays no late charge on a bill up to this many days old.
  clause: "5"
  from: undated
  value: 60

correction_months:
  about: The most recent months that a correction ordinarily covers. Clause 7 has the same figure.
  clause: "6"
  from: undated
  value: 6

extended_correction_months:
  about: The most months that a correction can cover. Clause 7 has the same figure.
  clause: "6"
  from: undated
  value: 36

rollover_times_highest:
  about: How many times the meter's highest daily usage a rollover may show, and be believed.
  clause: "1"
  basis: reading
  from: undated
  value: 5

rollover_bills:
  about: Among how many of the meter's last actual bills that highest usage is sought.
  clause: "1"
  basis: reading
  from: undated
  value: 12

rollover_share_of_range:
  about: With no usage to go by, a rollover is believed below this share of the register's range.
  clause: "1"
  basis: reading
  from: undated
  value: 0.25

days_between_asks:
  about: The days that must pass before a bill asks for a plan amount or an installment again.
  clause: "4"
  basis: reading
  from: undated
  value: 20
