# Oregon state law. `undated` marks a value whose start the text that we hold does not give.
least_late_balance:
  about: The past-due balance, in dollars, from which a household can be charged on the balance basis.
  clause: "oar:860-021-0126"
  from: undated
  value: 200
