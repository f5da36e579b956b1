# How to read this made-up utility's files.
date_tolerance_days: 3
date_order: mdy
files:
  - path: CUSTOMERS.csv
    holds: events
    columns: {ACCT_NO: account, START_DT: date, RATE_CD: schedule, START_RDG: reading,
              LI_FLAG: low_income, EBILL_FLAG: paperless}
    set: {type: account_opened, tariff: pacificorp-or, continuing: true}
    values: {schedule: {RS04: "4"}}
  - path: READS.csv
    holds: events
    columns: {ACCT_NO: account, READ_DT: date, REGISTER: reading}
    set: {type: read}
  - path: CASH.csv
    holds: events
    columns: {PMT_ID: id, ACCT_NO: account, PMT_DT: date, PMT_AMT: amount, TENDER: method}
    set: {type: payment}
    values: {method: {CHK: check, EFT: ach, CC: card}}
  - path: ORDERS.csv
    holds: events
    columns: {ACCT_NO: account, ORD_DT: date, ORD_TYPE: type, PAY_BY_DT: due_date,
              OUT_RDG: final_reading, IN_RDG: new_reading}
    values:
      type:
        MXCH: meter_exchanged
        DN20: {type: disconnect_notice_issued, days: 20}
        DN05: {type: disconnect_notice_issued, days: 5}
        DNP: ignore
  - path: ORDERS.csv  # again, for the disconnections
    holds: billed
    columns: {ACCT_NO: account, ORD_DT: date, ORD_TYPE: code}
    values: {code: {DNP: disconnection, "*": ignore}}
  - path: LEDGER.csv
    holds: billed
    columns: {ACCT_NO: account, POST_DT: date, TRAN_CD: code, DR_AMT: debit, CR_AMT: credit,
              DUE_DT: due_date, CXL: cancels}
    values:
      code: {CUST: monthly_charge, KWH: energy_charge, EBILL: paperless_credit, LPC: late_payment_charge}
