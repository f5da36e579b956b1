"1":
  title: Bills and payments
  gist: Bills follow meter reads, and payments settle the oldest first.
"2":
  title: Hardship credit
  gist: A low-income account is credited on each bill.
"3":
  title: Outage credit
  gist: A long outage earns a credit, and so does any outage where someone is on life support.
