# Every number in the text. `undated` marks a value whose start the text that we hold does not give.

shortest_regular_days:
  about: A period with fewer days is prorated.
  clause: "1"
  from: undated
  value: 27

longest_regular_days:
  about: A period with more days is prorated.
  clause: "1"
  from: undated
  value: 36

days_in_prorated_month:
  about: The days in a month, for prorating.
  clause: "1"
  from: undated
  value: 30

prorated_lines:
  about: The lines that proration scales.
  clause: "1"
  basis: reading
  from: undated
  value: [monthly, demand, basic, facilities, minimum]

correction_months:
  about: The most months of wrong bills that a correction covers.
  clause: "2"
  from: undated
  value: 12

underbilling_look_back_months:
  about: How many months before its discovery an under-billing can be collected.
  clause: "2"
  from: undated
  value: 24

overbilling_look_back_months:
  about: How many months before its discovery an over-billing is credited.
  clause: "2"
  from: undated
  value: 36

causes_for_review:
  about: The causes for which the state's rule would lift the limit.
  clause: "oar:860-021-0135"
  from: undated
  value:
    - fraud
    - tampering
    - diversion
    - theft
    - misinformation
    - false_identification
    - unlawful_conduct

late_charges_begin:
  about: The date of the first bills that can bear a late charge.
  clause: "5"
  from: undated
  value: 2013-08-31

plan_bills:
  about: The bills in a plan's year.
  clause: "5"
  basis: reading
  from: undated
  value: 12

agency_grace_days:
  about: A state agency pays only on bills more than this many days old.
  clause: "ors:293.462"
  basis: reading
  from: undated
  value: 45

agency_late_percent:
  about: A state agency's late charge for each bill, in percent, as a fraction.
  clause: "ors:293.462"
  basis: reading
  from: undated
  value:
    numerator: 2
    denominator: 3

force_majeure_causes:
  about: The causes that the clause names. We count flood, earthquake and weather as acts of God.
  clause: "6"
  basis: reading
  from: undated
  value: [strike, government_order, public_enemy, act_of_god, flood, earthquake, weather]

least_curtailed_percent:
  about: Operation must be suspended, which we take as a cut of this much.
  clause: "6"
  basis: reading
  from: undated
  value: 100
