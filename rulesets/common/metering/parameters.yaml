# Our readings, for every tariff that does not give its own figure.

rollover_times_highest:
  about: How many times the meter's highest daily usage a rollover may show, and be believed.
  basis: reading
  from: undated
  value: 5

rollover_bills:
  about: Among how many of the meter's last actual bills that highest usage is sought.
  basis: reading
  from: undated
  value: 12

rollover_share_of_range:
  about: With no usage to go by, a rollover is believed below this share of the register's range.
  basis: reading
  from: undated
  value: 0.25
