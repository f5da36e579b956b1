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
      reason: OAR 860-021-0180 says who qualifies. The host decides that, and sets `low_income`.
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
      `preferred_date`, is (2)(a): households may pick their billing date, and no charge is limited.

"oar:860-021-0125":
  title: State rule on the time to pay
  gist: >-
    A customer has at least 15 days to pay a bill. We read an unofficial copy of the version of
    1 December 2004, and apply it to every date.
  provisions:
    - says: (1) No bill, a final one included, falls due sooner than 15 days after it is sent.
      rules: [post_bill]
    - says: (2) For a bill that is mailed, the days are counted from the postmark.
      reason: We see no postmark, and take a bill to be sent on its date.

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

"oar:860-021-0015":
  title: State rule on disputes
  gist: >-
    Service goes on while a customer's dispute is before the Commission. We read an unofficial copy
    of the version of 25 June 2026, and apply it to every date.
  provisions:
    - says: >-
        (1) and (2) The utility looks into a dispute, reports back, keeps a record and names the
        Commission.
      reason: That is the work of its staff.
    - says: >-
        (3) to (6) The Commission takes informal and formal complaints, mediates and holds hearings.
      reason: That is procedure before the Commission, and changes no bill.
    - says: >-
        (7) A customer whose real dispute is pending there, and who pays what is undisputed, keeps
        service.
      rules: [open_dispute, close_dispute, check_disputes, shield_disputed_account]
      reason: We do not see where a dispute is pending, or what part is undisputed.
    - says: (8) A customer who fails those terms can be cut off after a five-day notice of its own.
      reason: The host closes the dispute, and the ordinary notices are then needed.
  readings:
    - Any open dispute shields the whole account, and each needs a closing of its own.

"oar:860-021-0305":
  title: State rule on the grounds for disconnection
  gist: >-
    A utility may disconnect for unpaid charges or a broken agreement, and on nine other grounds. We
    read excerpts of an unofficial copy of the version of 30 December 2025.
  provisions:
    - says: (1) An unpaid deposit is a ground.
      reason: We keep no deposits.
    - says: (2) So is a false identity.
      reason: We decide only on non-payment.
    - says: (3) So are tariffed charges that are due and unpaid.
      rules:
        [ask_to_disconnect, check_arrears, require_arrears, require_debt, set_out_conditions,
         forbid_disconnection, postpone_disconnection, permit_disconnection,
         ask_again_on_earliest_day, close_answered_request, close_request_when_paid,
         forget_request_of_business, hold_no_rule_for_businesses, hold_no_earlier_rule,
         refer_disconnection, refuse_approval_without_arrears]
    - says: (4) So is a broken time-payment agreement.
      rules: [check_arrears, check_agreement]
    - says: (5) So is the customer's own request, or a joint account that nobody takes over.
      reason: The host sends `service_ended`.
    - says: >-
        (6) to (11) So are a meter kept out of reach, unsafe facilities, theft, an emergency, a
        harmful load that was not declared, and the Commission's leave.
      reason: We decide only on non-payment.
    - says: >-
        (12) A disconnection for non-payment should fall between 8 in the morning and 2 in the
        afternoon.
      rules: [list_unseen_duties]
      reason: Events have no time of day. An eligible decision lists it as still to be done.
  readings:
    - >-
      Only households are judged, and only from 30 September 2022. For other classes and earlier
      days we lack the rule on notices, so the answer is review.
    - >-
      The first condition that is not met decides, in this order: a current agreement, nothing past
      due, a dispute, a missing notice, a notice period, severe weather, the day, a medical
      certificate.
    - A supplier's charges never count as past due.

"oar:860-021-0320":
  title: State rule on the days for disconnection
  gist: >-
    Nobody is cut off for non-payment on a Friday, a weekend, a holiday or the eve of one. We read
    excerpts of an unofficial copy of the version of 30 September 2022.
  provisions:
    - says: Weekends and the state's holidays are ruled out.
      rules: [check_day, forbid_friday_and_weekend, forbid_holiday, find_clear_day]
    - says: So are Fridays, and the day before such a holiday.
      rules: [forbid_friday_and_weekend, forbid_eve_of_holiday, find_clear_day]
    - says: The utility's own holidays count too.
      rules: [list_unseen_duties]
      reason: No event shows it. An eligible decision lists it as still to be done.
    - says: >-
        The customer, the utility and the Commission's staff can together agree on a Friday or an
        eve.
      reason: No event records such an agreement, so we never allow those days.
  readings:
    - >-
      The holidays are the ten of ORS 187.010 (2025 edition), as observed. We do not know of days
      that the Governor appoints under ORS 187.020.

"oar:860-021-0334":
  title: State rule on transfer billings
  gist: >-
    A debt from an earlier Oregon account may be moved to the present one after notice, and any
    installments are set anew. We read excerpts of an unofficial copy of the version of 21 June
    2001.
  provisions:
    - says: (1) A debt for Oregon service can be moved, also when the customer moves house.
      rules: [refuse_other_state, transfer_balance, transfer_balance_for_agreement]
    - says: (1) A notice comes first, with the amount, the period and the old address.
      rules: [give_transfer_notice]
    - says: (1) Or the debt can be collected apart, after a notice with the same facts.
      reason: The account is then untouched, and the host sends no event.
    - says: (1) A disconnection still needs the notices of 0405.
      rules: [check_notices]
    - says: >-
        (2) With six or more months of an agreement left, its term holds and the installment
        changes.
      rules: [add_transfer_to_agreement, keep_agreement_term, respread_agreement]
    - says: (2) With fewer, it is spread over 12 months.
      rules: [recalculate_agreement, respread_agreement]
    - says: (2) Overdue installments are paid first.
      rules: [await_past_due_installments, retry_transfer_after_payment, stop_awaiting_terms]
    - says: (2) A customer with a medical certificate can be given easier terms.
      rules: [refer_medical_certificate]
  readings:
    - The balance moves on the day of its notice, and joins the newest of several agreements.
    - Cascade's tariff repeats this rule, so its outcomes cite the tariff.

"oar:860-021-0405":
  title: State rule on notices of disconnection
  gist: >-
    A household gets one notice 20 days ahead and another five business days ahead. We read excerpts
    of an unofficial copy of the version of 30 September 2022.
  provisions:
    - says: (1) Notices reach other languages, a chosen representative and tenants.
      rules: [list_unseen_duties]
      reason: No event shows it. An eligible decision lists it as still to be done.
    - says: >-
        (2) and (7) A notice gives the reason, the day, the amount, and where to turn for terms,
        help or a complaint.
      rules: [list_unseen_duties]
      reason: >-
        The host writes these notices, and we see only their dates. An eligible decision says so.
    - says: (3) The first notice comes at least 20 days ahead.
      rules:
        [note_disconnect_notice, list_open_notices, count_twenty_days, check_notices,
         require_notice, wait_out_notice_period]
    - says: (3)(a) to (e) and (6)(a) and (b) Some other grounds need less notice, or none.
      reason: We decide only on non-payment.
    - says: (4) No notice for non-payment goes out before a bill's due date.
      rules: [count_notice]
    - says: >-
        (5) and (8) A notice is served when it is handed over or sent electronically, or a day after
        it is mailed.
      rules: [serve_notice_by_mail, serve_notice_at_once]
      reason: We take the event's date as the postmark, and do not see the address.
    - says: (6) The last notice comes at least five business days ahead.
      rules: [count_five_business_days, check_notices, require_notice, wait_out_notice_period]
    - says: (9) The utility tries in good faith to reach someone at the home.
      rules: [list_unseen_duties]
      reason: No event shows it. An eligible decision lists it as still to be done.
    - says: >-
        (10) and (11) A customer who does not understand, or who pays part at the door, gets more
        time.
      rules: [list_unseen_duties]
      reason: No event shows it. An eligible decision lists it as still to be done.
    - says: (12) The utility records its efforts.
      rules: [list_unseen_duties]
      reason: No event shows it. An eligible decision lists it as still to be done.
  readings:
    - >-
      A notice is open until nothing is owed, or all that was past due on its day is settled or
      deferred. Undoing a payment that was made while it was open opens it again. Time alone does
      not close it.
    - >-
      The first open notice of each kind counts. The day of service does not count, the last day of
      its period suffices, and its own due date must have passed.

"oar:860-021-0407":
  title: State rule on severe weather
  gist: >-
    Bad air, heat and cold each bring a moratorium on disconnection for non-payment. We read
    excerpts of an unofficial copy of the version of 30 December 2025.
  provisions:
    - says: (1)(a) Bad air brings one from its start.
      rules: [declare_moratorium, recall_moratoria, check_weather, wait_out_moratorium]
    - says: (1)(b) Heat brings one for electric service, from 24 hours ahead.
      rules: [begin_early_in_heat, declare_moratorium]
    - says: (1)(c) Cold from May to October brings one from its start.
      rules: [declare_moratorium]
    - says: (1)(d) Cold from November to April brings one from 24 hours ahead.
      rules: [begin_early_in_cold_season]
    - says: (2) Weather that comes with less warning is treated apart.
      reason: Our excerpt leaves it out. We always count the day ahead.
    - says: (3) A moratorium outlasts the weather by 48 hours.
      rules: [declare_moratorium]
    - says: >-
        (4) to (6) The rule names the weather services, has service restored on request, and lets a
        utility do more.
      rules: [list_unseen_duties]
      reason: The host watches the forecast and sends `severe_weather`. We decide no reconnection.
  readings:
    - >-
      Hours count as whole days. For weather reported before 30 December 2025 we lack the text, and
      take the moratorium to cover the weather's own days.

"oar:860-021-0410":
  title: State rule on medical certificates
  gist: >-
    A certificate of danger to health shields a household, which must still agree to pay. We read
    excerpts of an unofficial copy of the version of 30 December 2025.
  provisions:
    - says: (1) A household with a certificate is not disconnected.
      rules:
        [check_medical_certificate, doubt_disconnection_of_patient,
         refer_disconnection_of_patient]
    - says: >-
        (2) to (4) and (7) A certificate is confirmed in writing, runs out after a set time with a
        warning, and can be checked.
      reason: We know only `medical_certificate`, which the host sets and clears.
    - says: >-
        (5) Such a customer must agree on terms for what is overdue, and can have them changed in
        hardship.
      rules: [make_agreement]
      reason: The terms are for people to agree. The host sends the agreement.
    - says: >-
        (6) If no agreement is made or kept, the utility can disconnect after telling the Commission
        and giving notice.
      rules: [refer_disconnection_of_patient, check_approval, refuse_approval_against_rules]
      reason: No event shows those steps, so a person decides.
  readings:
    - A person's approval is refused on a day when any other condition is not met.

"oar:860-021-0414":
  title: State rule on equal-payment plans
  gist: >-
    Households and small businesses can have an equal-payment plan. We read excerpts of an
    unofficial copy of the version of 30 September 2022.
  provisions:
    - says: A household or a small business that owes nothing can join at any time of year.
      rules: [open_plan_to_small_business, start_plan]
    - says: The customer agrees to stay for 12 months.
      reason: Each tariff lets the customer leave sooner, which we follow.
    - says: The estimate is set against the real charges once a year.
      rules: [review_plan_year, measure_plan_balance]
    - says: The amount can change after a move.
      rules: [revise_estimate, revise_plan]
    - says: A utility can offer more.
      reason: This limits nothing.
  readings:
    - A small business is taken on a household's terms, any test of credit included.

"oar:860-021-0415":
  title: State rule on time-payment agreements
  gist: >-
    A household can choose a levelized or an arrearage plan, and is not cut off while it keeps to
    one. We read excerpts of an unofficial copy of the version of 30 September 2022.
  provisions:
    - says: (1) A household with an agreement is not disconnected for non-payment.
      rules: [check_agreement, shield_current_agreement]
    - says: (1) It is offered the choice of the two plans.
      rules: [choose_payment_plan, keep_payment_plans_residential, list_unseen_duties]
      reason: No event shows the offer. An eligible decision lists it as still to be done.
    - says: >-
        (2) A levelized plan is twelve like payments, of a year's bills and the balance together.
      rules:
        [ask_for_average_bill, refer_levelized_plan, make_levelized_plan, ask_level_payment,
         levelize_charges, end_levelized_plan, end_levelized_plan_with_service,
         end_plan_for_levelized_plan, refuse_plan_while_levelized]
    - says: (2)(a) The utility looks at it from time to time, and can adjust it.
      reason: The host sends a new agreement, which replaces it.
    - says: >-
        (2)(b) and (3) A plan follows the customer to a new address, once what is overdue is paid.
      reason: >-
        A new address is a new account, for which the host sends the balance and a new agreement.
    - says: >-
        (3) An arrearage plan is a twelfth of the debt down, and the same with each of eleven bills.
      rules: [make_arrearage_plan, ask_installment, ask_last_installment]
      reason: The debt leaves out a bill that has not been sent to us yet.
    - says: (4) Other terms can be agreed, once the customer knows of these.
      rules: [make_agreement]
      reason: We do not see what the customer was told.
    - says: (5) A customer whose means change, and who falls behind, can have new terms once.
      rules: [make_agreement]
      reason: We accept a new agreement at any time.
    - says: (6) A broken agreement allows a disconnection after 20 days' notice.
      rules: [close_notice_when_met, check_notices]
  readings:
    - A down payment is due on the day of the agreement, which replaces any other.
    - >-
      The average bill is a budget plan's base amount, not rounded up. A levelized plan ends a
      budget plan, and what it leaves over falls due with the twelfth bill.
    - After a broken agreement we ask for the five-day notice too.

"oar:860-038-0445":
  title: State rule on billing with a supplier
  tariffs: [pacificorp-or]
  gist: >-
    Who bills a customer who buys energy from a supplier, and how a payment is shared out. We read
    excerpts of an unofficial copy of the version of 3 July 2003, and apply it to every date.
  provisions:
    - says: (1) to (11) and (13) to (17) The firms arrange changes of supplier, and exchange data.
      reason: Our excerpt leaves these out. The host sets `direct_access`.
    - says: (12) The company sends one bill, unless the customer wants two or one from the supplier.
      rules: [bill_supplier_charges, send_notices_through_supplier]
      reason: The host records the choice as `billing_option`.
    - says: (18) A supplier that contracts for delivery owes the company for it in any case.
      reason: This is a debt between the two firms, and no part of a customer's account.
    - says: (19)(a) A business can say where its payment goes.
      reason: No event carries such a direction, so (19)(b) always holds.
    - says: >-
        (19)(b) Otherwise regulated charges are paid before the supplier's, and of each the overdue
        ones first.
      rules: [pay_regulated_charges_first, apply_payment]
      reason: An account has one supplier, so nothing is shared in proportion.
    - says: (19)(c) A supplier whose contract sets another order warns the customer on its bill.
      reason: We see neither that contract nor that bill.
    - says: (20) Service is never cut off over what is owed to a supplier.
      rules: [check_arrears]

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
