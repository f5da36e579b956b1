"1":
  title: Bills and payments
  gist: Bills are rated by the company, and payments settle the oldest first.
"2":
  title: Hardship credit
  gist: A low-income account is credited on each bill.
