# The Oregon state law that the tariffs adopt, in our own words.
# Each provision names the rules that apply it, or the reason why it (or the rest of it) needs none.

"oar:860-021-0126":
  title: State rule on late payment charges
  tariffs: [pacificorp-or, idaho-power-or]
  gist: >-
    A utility may charge monthly for late payment at its filed rate. Households are shielded in one
    of three ways, and low-income households and current plans are exempt. We read an unofficial
    copy of the version of 30 December 2025, and apply it to every date.
  provisions:
    - says: (1) An account that is not cleared each month can be charged, at a rate that is on file.
      rules: [find_arrears, measure_late_base, charge_late_payment]
    - says: (2)(a) Households can be charged if they are free to choose their billing date.
      rules: [consult_household_basis]
      reason: The host sets billing dates, so we cannot see that the choice is offered.
    - says: (2)(b) Or they can be charged only when $200 or more is past due.
      rules: [consult_household_basis, set_household_threshold, exempt_small_balance]
    - says: (2)(c) Or only on what has been carried through two billing months.
      rules: [consult_household_basis, spare_first_month_overdue]
    - says: (3) A household that qualifies by income is never charged.
      rules: [exempt_low_income_household]
    - says: (4) The rate is monthly, and falls on what is overdue when the next bill is made.
      rules: [spare_what_is_not_overdue, measure_late_base, space_late_charges]
    - says: (4) For other classes than households, what is overdue is measured at the due date.
      reason: >-
        Both tariffs credit all that is paid by the next billing date, for every class. That is
        kinder to the customer, and we follow it.
    - says: (4) No class is charged while its time-payment or equal-payment account is current.
      rules: [exempt_current_agreement, exempt_current_plan, spare_deferred_arrears]
    - says: (4) The commission sets the rate, and tells utilities when it changes.
      reason: The rate is the price `late_payment_percent`. We hold no list of the permitted rates.
    - says: (4) Bills show the rate in force and when it applies.
      rules: [state_late_terms]
  readings:
    - >-
      The policy `residential_late_basis` says which shield the company has chosen. Its default,
      `preferred_date`, is (2)(a), which limits no charge.

"oar:860-021-0120":
  title: State rule on meter readings and bills
  gist: >-
    Meters are read monthly, an estimate is marked, and a real reading is taken at least every four
    months. We read an unofficial copy of the version of 27 February 2006.
  provisions:
    - says: (1) A meter is marked with its units and any multiplier.
      reason: That is done on the meter.
    - says: >-
        (2) A bill shows its dates, readings, usage and schedule, what else is needed to work it
        out, and when it becomes overdue.
      rules: [send_bill, show_register_arithmetic]
    - says: (2) A bill may be an estimate for good reason, and then says so.
      rules: [allow_estimate, send_bill]
      reason: Whether the reason is good is for the utility to show.
    - says: (3) Meters are read monthly on about the same day, unless otherwise allowed or agreed.
      reason: The host decides when meters are read.
    - says: >-
        (3)(a) Where a meter is hard to reach the customer may help, but the utility checks the
        reading itself at least every four months.
      rules: [ask_to_verify_reading]
    - says: (3)(b) The customer must give access to the meter, or risk disconnection.
      reason: We decide only disconnection for non-payment.
    - says: (4) On written request, a meter reader leaves a note of the reading.
      reason: That is done in the field.
    - says: (5) First and last bills should rest on real readings where that is reasonable.
      reason: This asks for effort in the field. A final bill that is an estimate is marked so.
  readings:
    - >-
      The four months hold for every meter. An estimate that is dated later still stands, and comes
      with a call for a reading.

"oar:860-021-0135":
  title: State rule on adjusting bills
  gist: >-
    How far back a wrong bill is put right, and what the customer is told of an under-billing. We
    read an unofficial copy of the version of 30 September 2022, and apply it to every date.
  provisions:
    - says: (1) Large telephone utilities have limits of their own.
      reason: No tariff here is for telephone service.
    - says: >-
        (2)(a) An under-billing can be collected for its last twelve months, within two years of its
        discovery.
      rules: [limit_back_billing, bar_old_error]
    - says: >-
        (2)(b) An over-billing is given back for its last twelve months, within three years of its
        discovery.
      rules: [limit_overbilling_credit, credit_overbilling]
    - says: (3) After a customer's unlawful conduct there is no limit.
      reason: >-
        Pacific Power and Cascade have this in their own clauses. Idaho Power's Rule G leaves it
        out, so there the limit holds and a person decides on what it excludes.
    - says: >-
        (4) An under-billing may be paid over time, and a running agreement is reopened to take it
        in.
      rules: [offer_time_payment, offer_renegotiation]
    - says: (4) The commission sets the terms where the two sides cannot agree.
      reason: The host sends the terms that result.
    - says: (4) Neither is owed after unlawful conduct.
      reason: >-
        Pacific Power withholds both under its own clause. The other two tariffs make the offer
        whatever the cause, and we follow them.
    - says: (5)(a) A written notice gives the circumstances and period of an under-billing.
      rules: [send_adjustment_notice]
    - says: (5)(b) It gives the corrected bill amount and the adjustment.
      rules: [state_corrected_amount]
    - says: (5)(c) It explains the commission's complaint process.
      rules: [explain_complaint_process]
    - says: (5)(d) It explains the right to a time-payment agreement.
      rules: [offer_time_payment]
    - says: (6) A meter that errs by under two percent needs no adjustment.
      reason: >-
        Pacific Power and Cascade take this up in their own clauses. Rule G does not, so Idaho Power
        adjusts.
    - says: (7) A correction that is not worth its cost may be waived.
      reason: As for (6). The policy `waive_below` sets the amount.
  readings:
    - >-
      Where a wrong bill is not on record, the notice can give only the adjustment for it.

"oar:860-039-0055":
  title: State rule on net-metering bills
  tariffs: [pacificorp-or, idaho-power-or]
  gist: >-
    A customer who generates pays for net usage, and banks any excess until the end of the March
    billing month. We read an unofficial copy of the version of 27 July 2007, and apply it to every
    date.
  provisions:
    - says: >-
        (1) Each bill carries the minimum monthly charge, and all charges on the net energy
        supplied.
      rules: [net_against_bank, top_up_to_minimum]
    - says: >-
        (1) Excess kWh are carried to the next bill, at the full price of every component that goes
        by the kWh.
      rules: [net_against_bank, show_bank]
    - says: (2) The year ends with the March billing month, unless another is agreed.
      rules: [set_net_metering_year]
    - says: (2) The commission is told of another month within 30 days.
      reason: That is a filing. The agreed month is the account field `net_metering_month`.
    - says: (3) An agreed year lasts no longer than twelve months.
      rules: [set_net_metering_year]
      reason: A change of month could stretch one year past that, which we do not check.
  readings:
    - >-
      Each meter has its own bank, and it also ends with the final bill.
    - >-
      Time-of-use periods share what is billed by their usage.

"oar:860-039-0060":
  title: State rule on unused net-metering credit
  tariffs: [pacificorp-or, idaho-power-or]
  gist: >-
    What is left in the bank at the year's end goes to low-income assistance. We read an unofficial
    copy of the version of 27 July 2007, and apply it to every date.
  provisions:
    - says: (1) Unused credit passes to low-income programs, valued at avoided cost.
      rules: [end_bank]
      reason: We give the kWh. Valuing and passing them on is outside the account.
    - says: (2) The customer cannot have it credited or paid.
      rules: [end_bank]
    - says: (3) The utility reports the totals by 1 July.
      reason: That is a filing. The `net_metering_cycle_ended` notices give its kWh.

"ors:293.462":
  title: State agencies' overdue bills
  tariffs: [idaho-power-or]
  gist: >-
    What an Oregon state agency pays on overdue bills. We did not have the statute's own text, and
    list only the part that we apply.
  provisions:
    - says: An agency pays two thirds of one percent a month on bills more than 45 days old.
      rules: [apply_state_agency_terms, spare_recent_agency_bills, charge_state_agency]
    - says: Earlier late charges bear no further charge.
      rules: [spare_agency_late_charges]
