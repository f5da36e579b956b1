hardship_credit:
  about: The credit on each bill of a low-income account, in dollars.
  clause: "2"
  values:
    - {from: 2020-01-01, value: 5.00}
    - {from: 2025-03-01, value: 7.50}

outage_hours:
  about: The hours that an outage must last to earn a credit.
  clause: "3"
  from: 2020-01-01
  value: 24
