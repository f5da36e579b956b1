# Our readings, for every tariff that does not give its own figure.

least_days_in_year:
  about: The fewest days of bills that give a year's usage.
  basis: reading
  from: undated
  value: 350

most_days_in_year:
  about: The most days that twelve bills may span and still be taken as a year.
  basis: reading
  from: undated
  value: 380
