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
