# Oregon state law. `undated` marks a value whose start the text that we hold does not give.
least_late_balance:
  about: The past-due balance, in dollars, from which a household can be charged on the balance basis.
  clause: "oar:860-021-0126"
  from: undated
  value: 200

verified_reads_begin:
  about: The date on which the text that we hold of the rule on meter readings took effect.
  clause: "oar:860-021-0120"
  from: undated
  value: 2006-02-27

months_to_verify_read:
  about: The most months for which a meter may go without an actual read.
  clause: "oar:860-021-0120"
  from: undated
  value: 4

disconnection_rules_from:
  about: The day since which the rules on disconnection that we hold have stood.
  clause: "oar:860-021-0405"
  from: undated
  value: 2022-09-30

first_notice_days:
  about: The days from the service of the first notice to a disconnection.
  clause: "oar:860-021-0405"
  from: undated
  value: 20

last_notice_business_days:
  about: The business days from the service of the last notice to a disconnection.
  clause: "oar:860-021-0405"
  from: undated
  value: 5

days_to_serve_by_mail:
  about: The days after its date on which a mailed notice is served.
  clause: "oar:860-021-0405"
  from: undated
  value: 1

weekdays_without_disconnection:
  about: The days of the week on which nobody is disconnected for non-payment.
  clause: "oar:860-021-0320"
  from: undated
  value: [Friday, Saturday, Sunday]

moratorium_days_before:
  about: The days by which a moratorium comes ahead of heat, or of cold in the cold season.
  clause: "oar:860-021-0407"
  values:
    - {from: undated, value: 0}
    - {from: 2025-12-30, value: 1}

moratorium_days_after:
  about: The days by which a moratorium outlasts the weather.
  clause: "oar:860-021-0407"
  values:
    - {from: undated, value: 0}
    - {from: 2025-12-30, value: 2}

cold_season_months:
  about: The months in which a spell of cold starts in the cold season.
  clause: "oar:860-021-0407"
  from: undated
  value: [11, 12, 1, 2, 3, 4]

payments_in_plan:
  about: The payments of an arrearage or levelized plan, its down payment included.
  clause: "oar:860-021-0415"
  from: undated
  value: 12

installments_to_keep_term:
  about: With this many installments left or more, a transfer keeps the agreement's term.
  clause: "oar:860-021-0334"
  from: undated
  value: 6

recalculated_months:
  about: The installments over which a nearly finished agreement is spread after a transfer.
  clause: "oar:860-021-0334"
  from: undated
  value: 12
