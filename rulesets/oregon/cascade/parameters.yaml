# Every number in the text. `undated` marks a value whose start the text that we hold does not give.

correction_months:
  about: The most months of wrong bills that a correction covers.
  clause: underbillings
  from: undated
  value: 12

underbilling_look_back_months:
  about: How many months before its discovery an under-billing can be collected.
  clause: underbillings
  from: undated
  value: 24

overbilling_look_back_months:
  about: How many months before its discovery an over-billing is credited.
  clause: overbillings
  from: undated
  value: 36

causes_without_limit:
  about: The causes of an under-billing that lift the limit on collecting it.
  clause: underbillings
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
  clause: general
  from: undated
  value: 2

installments_to_keep_term:
  about: With this many installments left or more, a transfer keeps the agreement's term.
  clause: transfers
  from: undated
  value: 6

recalculated_months:
  about: The installments over which a nearly finished agreement is spread after a transfer.
  clause: transfers
  from: undated
  value: 12

plan_bills:
  about: The bills in a plan's year.
  clause: budget-plan
  from: undated
  value: 12

base_temperature:
  about: The standard temperature of gas, in degrees Rankine.
  clause: therms
  from: undated
  value: 520

rankine_offset:
  about: What is added to degrees Fahrenheit to give degrees Rankine.
  clause: therms
  from: undated
  value: 460

sea_level_pressure:
  about: Atmospheric pressure at sea level, in psi.
  clause: therms
  from: undated
  value: 14.73

town_pressure:
  about: Atmospheric pressure by town, in psi.
  clause: therms
  from: undated
  value:
    Athena: 13.86
    Baker: 13.03
    Bend: 12.95
    Boardman: 14.61
    Chemult: 12.42
    Crescent: 12.59
    Gilchrist: 12.59
    Hermiston: 14.50
    Huntington: 13.67
    Irrigon: 14.58
    Madras: 13.60
    McNary: 14.50
    Milton-Freewater: 14.21
    Mission: 14.11
    Nyssa: 13.63
    Ontario: 13.65
    Pendleton: 14.19
    Pilot Rock: 13.90
    Prineville: 13.30
    Redmond: 13.24
    Stanfield: 14.43
    Sunriver: 12.70
    Umatilla: 14.58
    Vale: 13.60
    Weston: 13.87
