# Our readings, for every tariff that does not give its own figure.

days_between_asks:
  about: The days that must pass before a bill asks for a plan amount or an installment again.
  basis: reading
  from: undated
  value: 20
