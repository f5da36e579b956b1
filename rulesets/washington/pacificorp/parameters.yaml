# Every number in the text. Its sheets took effect on 2016-08-19, but only D was new then, so the
# other values are `undated` and apply to earlier events too.

days_in_prorated_month:
  about: The days in a month, for prorating.
  clause: general
  basis: reading
  from: undated
  value: 30

prorated_lines:
  about: The lines that proration scales.
  clause: general
  basis: reading
  from: undated
  value: [monthly, demand, minimum]

small_motor_hp:
  about: A motor of this horsepower or less takes the table's first row.
  clause: A
  from: undated
  value: 2

small_motor_kw:
  about: The billing kW of a small motor.
  clause: A
  from: undated
  value: 2

nameplate_kw:
  about: Billing kW by a motor's nameplate horsepower.
  clause: A
  from: undated
  value:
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
  clause: A
  from: undated
  value: 200

large_motor_kw_per_hp:
  about: Billing kW for each horsepower of a large motor.
  clause: A
  from: undated
  value: 0.81

most_estimates_in_a_row:
  about: The most monthly estimates in a row, but for an excused reason.
  clause: B
  from: undated
  value: 4

excused_estimate_reasons:
  about: The reasons for which estimates may go on.
  clause: B
  from: undated
  value: [weather, terrain, arrangement]

corrections_begin:
  about: The date on which the rule on corrected bills took effect.
  clause: D
  from: undated
  value: 2016-08-19

corrected_bill_days:
  about: The days from discovery within which a corrected bill is issued.
  clause: D
  from: 2016-08-19
  value: 60

overbilling_look_back_months:
  about: How many months before its discovery an over-billing is credited.
  clause: D
  from: 2016-08-19
  value: 72

underbilling_look_back_months:
  about: How many months before its discovery an under-billing can be collected.
  clause: D
  from: 2016-08-19
  value: 6

causes_without_limit:
  about: The causes of an under-billing that lift the limit on collecting it.
  clause: D
  from: undated
  value: [fraud, tampering, diversion, theft]

causes_for_review:
  about: The unlawful causes that the exception does not clearly name.
  clause: D
  basis: reading
  from: undated
  value: [misinformation, false_identification, unlawful_conduct]

commission_report_days:
  about: The days within which a longer adjustment is reported to the Commission.
  clause: D
  from: 2016-08-19
  value: 60

plan_bills:
  about: The bills in a plan's year.
  clause: F
  from: undated
  value: 12

most_bills_owed:
  about: A customer who owes more than this many of the latest bills cannot join.
  clause: F
  from: undated
  value: 2

months_barred_after_removal:
  about: The months for which removal for non-payment bars a return.
  clause: F
  from: undated
  value: 6

missed_payments_to_end_plan:
  about: The delinquent plan payments at which the plan ends.
  clause: F
  from: undated
  value: 2

force_majeure_causes:
  about: The causes that the clause names.
  clause: G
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
  clause: G
  from: undated
  value: 50

curtailed_more_than_days:
  about: The cut must last more than this many days.
  clause: G
  from: undated
  value: 15

relief_look_back_days:
  about: How many days before the request relief can begin.
  clause: G
  from: undated
  value: 30

aid_delay_days:
  about: The days for which an application for aid delays a late charge.
  clause: H
  from: undated
  value: 30

bank_ends_month:
  about: The month in which unused net-metering credit goes to the utility.
  clause: "rcw:80.60.030"
  from: undated
  value: 3

bank_ends_day:
  about: The day of that month.
  clause: "rcw:80.60.030"
  from: undated
  value: 31
