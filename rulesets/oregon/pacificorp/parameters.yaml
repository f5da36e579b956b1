# Every number in the text. `undated` marks a value whose start the text that we hold does not give.

months_between_reads:
  about: The most months that one bill, or a run of estimates, may cover.
  clause: I
  from: undated
  value: 6

days_in_prorated_month:
  about: The days in a month, for prorating.
  clause: I
  basis: reading
  from: undated
  value: 30

prorated_lines:
  about: The lines that proration scales.
  clause: I
  basis: reading
  from: undated
  value: [monthly, demand, minimum]

block_proration_schedules:
  about: The schedules whose blocks follow the length of the period.
  clause: I.A
  type: text
  from: undated
  value: ["4", "5"]

days_in_average_month:
  about: The days in the month for which blocks are listed.
  clause: I.A
  from: undated
  value: 30.42

charted_block_kwh:
  about: The size of the block that the chart scales.
  clause: I.A
  from: undated
  value: 1000

block_chart:
  about: The size of the charted block, in kWh, by the days in the period.
  clause: I.A
  from: undated
  value:
    20: 657
    21: 690
    22: 723
    23: 756
    24: 789
    25: 822
    26: 855
    27: 887
    28: 920
    29: 953
    30: 986
    31: 1019
    32: 1052
    33: 1085
    34: 1117
    35: 1150
    36: 1183
    37: 1216
    38: 1249
    39: 1282
    40: 1315

nameplate_kw:
  about: Billing kW by a motor's nameplate horsepower.
  clause: I.B
  from: undated
  value:
    1: 1
    1.5: 1
    2: 2
    3: 3
    5: 5
    7.5: 7
    10: 9
    15: 13
    20: 17
    25: 21
    30: 25
    40: 33
    50: 41
    60: 49
    75: 62
    100: 82
    125: 102
    150: 122
    200: 162

large_motor_hp:
  about: Above this horsepower a motor is billed by the horsepower.
  clause: I.B
  from: undated
  value: 200

large_motor_kw_per_hp:
  about: Billing kW for each horsepower of a large motor.
  clause: I.B
  from: undated
  value: 0.81

business_days_to_cure:
  about: The business days in which a failed payment can be made good.
  clause: I.E
  from: undated
  value: 1

correction_months:
  about: The most months of wrong bills that a correction covers.
  clause: I.F
  from: undated
  value: 12

underbilling_look_back_months:
  about: How many months before its discovery an under-billing can be collected.
  clause: I.F
  from: undated
  value: 24

overbilling_look_back_months:
  about: How many months before its discovery an over-billing is credited.
  clause: I.F
  from: undated
  value: 36

causes_without_limit:
  about: The causes of an under-billing that lift the limit on collecting it.
  clause: I.F
  from: undated
  value:
    - fraud
    - tampering
    - diversion
    - theft
    - misinformation
    - false_identification
    - unlawful_conduct

meter_tolerance_percent:
  about: A meter error smaller than this needs no adjustment.
  clause: I.F
  from: undated
  value: 2

plan_bills:
  about: The bills in a plan's year.
  clause: I.H
  from: undated
  value: 12

force_majeure_causes:
  about: The causes that the clause names.
  clause: I.I
  from: undated
  value:
    - act_of_god
    - flood
    - earthquake
    - weather
    - fire
    - explosion
    - accident
    - strike
    - sabotage
    - riot
    - public_enemy
    - government_order

least_curtailed_percent:
  about: The least cut in use that earns relief.
  clause: I.I
  from: undated
  value: 50

curtailed_more_than_days:
  about: The cut must last more than this many days.
  clause: I.I
  from: undated
  value: 15

relief_look_back_days:
  about: How many days before the request relief can begin.
  clause: I.I
  from: undated
  value: 30

outage_phone:
  about: The company's toll-free number for outages. The price `outage_phone` replaces it.
  clause: II.F
  type: text
  source: pacificpower.net
  basis: reading
  from: undated
  value: 1-877-508-5088
