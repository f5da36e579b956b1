# Our readings, for every tariff that does not give its own figure.

days_between_late_charges:
  about: The fewest days from one late charge to the next.
  basis: reading
  from: undated
  value: 20
