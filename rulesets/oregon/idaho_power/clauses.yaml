# Idaho Power's Oregon Rule G, paraphrased in the order of the text.
# Each provision names the rules that apply it, or the reason why it (or the rest of it) needs none.

"1":
  title: Billing periods and fractional periods
  gist: >-
    A period under 27 or over 36 days has its fixed and demand charges prorated on a 30-day month,
    down to a floor. Energy is billed as used.
  provisions:
    - says: >-
        In a period shorter than 27 days or longer than 36, metered energy on Schedules 1, 5, 7, 9,
        19 and 24 is billed from the readings.
      rules: [read_register, charge_energy]
    - says: >-
        Energy on Schedule 40 is a daily kWh figure, from the size and number of the loads, times
        the days since the opening or the last bill.
      rules: [count_unmetered_use]
      reason: The host works out the daily figure and gives it as `daily_kwh`.
    - says: >-
        Demand, basic, facilities and service charges are each taken at a thirtieth for every day of
        the period.
      rules:
        - prorate_short_period
        - prorate_long_period
        - charge_demand
        - charge_basic
        - charge_facilities
        - charge_monthly
    - says: >-
        A prorated service charge, or Schedule 40's minimum, does not fall under the floor in
        Schedule 66.
      rules: [hold_fractional_minimum]
    - says: Schedule 15's monthly charge is prorated the same way, with the same floor.
      rules: [prorate_short_period, prorate_long_period, hold_fractional_minimum]
    - says: >-
        What a bill charges is left to the rate schedules, with their hours, riders and taxes.
      rules:
        [charge_daily, miss_demand_for_blocks, credit_exports, share_usage_among_periods,
         refuse_unknown_shares, charge_period_energy, find_period_peaks, charge_period_demand,
         miss_period_demand, line_up_riders, total_before_riders, charge_rider_by_unit,
         refuse_rider_on_unknown_usage, charge_fixed_rider, charge_percentage, show_included_tax,
         find_riders_of_average_month]
    - says: How usage follows from a rollover, a new meter or a time-of-use read is left open.
      rules:
        [size_up_rollover, roll_register_over, roll_new_register_over, question_rollover,
         question_new_rollover, take_final_reading, carry_remainder, let_estimates_stand,
         let_last_estimate_stand,
         exchange_meter, check_period_names, add_up_split, refuse_uneven_split,
         question_unsplit_usage]
    - says: So is the history of an account that is taken over.
      rules: [record_past_bill]
    - says: >-
        The text is silent on a clerk's entries, on refunds and on balances from an earlier system.
        We take them under every tariff.
      rules: [bring_balance_forward, post_other_charge, find_waived_charges, waive_charges,
              reverse_payment, announce_withdrawal, reinstate_payment, undo_effects_of_withdrawal,
              grant_refund_request, decline_refund_request]
    - says: Any ratchet on demand is left to the rate schedules.
      rules: [hold_demand_to_ratchet, show_ratchet]
    - says: How an estimate is made final, shared among periods or put right is left open.
      rules:
        [estimate_missed_read, estimate_final_bill, true_up_estimate, distrust_register,
         share_estimate_among_periods, find_no_period_shares]
  readings:
    - >-
      We prorate every schedule and its minimum charge in this way, not only those that the text
      lists. Energy blocks are never prorated.
    - >-
      The rule does not say how to estimate a missed read. We take the host's figure, else the same
      time last year, else the last actual bill, with no limit, and true it up at the next register
      reading.
    - >-
      Each line of a bill is rounded once, half up, to the cent. A period's days are its end less
      its start.

"2":
  title: Corrected billings
  gist: >-
    A billing error is corrected for its last twelve months, reaching back at most two years against
    the customer and three in the customer's favor.
  provisions:
    - says: >-
        A customer who was billed wrongly can be billed again for the right amount, following OAR
        860-021-0135.
      rules: [list_wrong_bills, decide_underbilling, decide_overbilling]
    - says: >-
        Counted from the discovery, a correction reaches back three years at most for an overcharge
        and two for an undercharge.
      rules: [limit_overbilling_credit, limit_back_billing, bar_old_error]
    - says: It covers at most twelve months, counted from the last wrong bill.
      rules: [limit_overbilling_credit, limit_back_billing]
    - says: An undercharge is explained in a letter that gives its cause, period and amount.
      rules: [send_adjustment_notice]
    - says: The company offers and makes reasonable terms for paying an undercharge.
      rules: [offer_time_payment, make_agreement, ask_installment]
      reason: What terms are reasonable is for people to agree. The host sends the agreement.
    - says: >-
        The letter tells of the chance to pay over time, and of how the Commission resolves
        disputes.
      rules: [offer_time_payment, explain_complaint_process]
    - says: The customer chooses whether an overcharge is refunded or credited to later bills.
      rules: [offer_refund_or_credit, credit_overbilling, refund_overbilling]
    - says: How a wrong bill is worked out again is left open.
      rules:
        [record_bill, total_rated_lines, rate_bills_again, compare_with_bill, add_up_errors,
         refuse_false_underbilling, refuse_false_overbilling, decline_underbilling,
         decline_overbilling, accept_right_service, restate_bills, reopen_late_charges]
    - says: So is what follows from a wrong reading, usage or demand.
      rules:
        [find_misread_bill, refuse_reading_of_unread_bill, read_register_again,
         follow_corrected_reading, take_corrected_usage, question_corrected_read,
         revise_misread_bills, find_read_too_low, find_read_too_high,
         reopen_late_charges_after_misread, question_unchanged_register]
    - says: So is a credit of more than its bill.
      rules:
        [set_credits_against_bills, question_credit_beyond_bill, hold_overbilling,
         release_overbilling, add_up_approved_errors, credit_approved_overbilling]
  readings:
    - >-
      A bill counts by its date. The twelve months up to a date leave out the same day a year
      before; the two-year and three-year limits include their first day.

"3":
  title: Due dates
  gist: Due dates follow the Oregon Administrative Rules, which prevail over the company's own.
  provisions:
    - says: Due dates are set by the state rules in force when the event took place.
      rules: [post_to_ledger, post_bill]
    - says: Where the filed rules and the state rules conflict, the state rules win.
      reason: >-
        This ranks the texts and has no effect of its own. The state rules that we apply are listed
        as clauses below.
  readings:
    - >-
      OAR 860-021-0125 gives at least 15 days. The company may allow longer by the policy
      `due_days`.

"4":
  title: Returned checks
  gist: A payment counts only if the bank honors it, and each one refused costs a fee.
  provisions:
    - says: Every payment is taken on condition that it clears.
      rules: [reopen_settled_charges]
    - says: Each check or other payment that the bank refuses costs the fee in Schedule 66.
      rules: [charge_for_return]

"5":
  title: Late charges and applying payments
  gist: >-
    From 31 August 2013 an unpaid account must bear a late charge. Households that keep up a plan
    are exempt, and state agencies follow a statute.
  provisions:
    - says: >-
        Since 31 August 2013, an account that is not cleared each month is charged at the rate in
        Schedule 66. State agencies are treated apart.
      rules: [exempt_bills_before_rule, measure_late_base, charge_late_payment,
              take_all_that_is_overdue, hold_base_to_balance,
              spare_what_is_not_overdue, look_back_from_correction]
    - says: >-
        Whatever has been paid by the next billing date is credited before the charge is worked out.
      rules: [find_arrears, count_payment_from_its_date, look_back_from_payment,
              reverse_late_charges]
    - says: Money goes to the oldest debt first and to the newest last.
      rules: [take_payment, apply_payment]
    - says: A household that keeps up its agreed installments or its budget plan is not charged.
      rules: [exempt_current_agreement, exempt_current_plan]
    - says: An Oregon state agency is charged under ORS 293.462.
      rules: [apply_state_agency_terms, charge_state_agency]
    - says: The agency has to claim that treatment in writing.
      rules: [apply_state_agency_terms]
      reason: The host records the claim as `state_agency_claim`.
  readings:
    - >-
      The terms of the budget plan are in another rule. A request is left to a person unless it
      gives the monthly amount, and that amount stands at the annual review.
    - A plan is kept up when nothing that it has asked for is past due.
    - The text names households. OAR 860-021-0126(4) extends the exemption to every class.
    - >-
      A payment that is recorded after a later agreement goes first to what has been asked for, so
      the late charge reversed can differ from that of a replay in date order. A read that is
      recorded late counts every payment already recorded.
    - >-
      A plan amount or an installment is asked once a month: a bill within 20 days of the last one
      that asked does not ask again.
    - >-
      A payment still held at the review goes into the plan balance. A request to settle that comes
      before the next bill is for that review.

"6":
  title: Temporary suspension of demand
  gist: >-
    A customer forced to stop operating may have the demand charge prorated by giving written notice
    at once. Minimum charges remain.
  provisions:
    - says: >-
        A strike, a government's action, an act of God or enemy action that halts operations for a
        time is ground for relief.
      rules: [require_deep_curtailment, refer_unlisted_cause, grant_relief]
    - says: The customer has to give written notice right away.
      rules: [require_written_request, refer_slow_notice]
    - says: The month's billing demand is then prorated for the time of the halt.
      rules: [relieve_whole_suspension, credit_suspended_demand]
    - says: Minimum charges in the schedule still have to be paid.
      rules: [credit_suspended_demand]
    - says: So do obligations under a written agreement.
      reason: Private agreements are outside the tariff, and no event carries their terms.
    - says: How relief reaches a bill, issued or still to come, is left open.
      rules:
        [find_relieved_bills, find_relief_on_bill, find_new_relief_on_bill, note_bill_without_news,
         compare_with_baseline, post_relief]
  readings:
    - >-
      Flood, earthquake and weather count as acts of God. Operations must stop wholly, for any
      length of time.
