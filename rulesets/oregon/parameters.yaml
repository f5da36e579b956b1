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
