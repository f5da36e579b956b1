# Cascade Natural Gas's Oregon Rule 6, paraphrased in the order of the text.
# Each provision names the rules that apply it, or the reason why it (or the rest of it) needs none.

general:
  title: General
  gist: >-
    Gas is billed from meter readings about every 30 days and is due 15 days later. Errors are
    explained in writing, and a bill shows its readings.
  provisions:
    - says: Metered gas is billed at the filed rates soon after each read, roughly every 30 days.
      rules: [open_period, bill_period, apply_prices]
      reason: The host decides when meters are read.
    - says: A bill is due 15 days after its issue.
      rules: [post_to_ledger, post_bill]
    - says: >-
        When it has billed too little or too much, the company writes to the customer with the
        cause, the period and the amount.
      rules: [send_adjustment_notice]
    - says: The company alone may judge a correction not worth its cost, and skip it.
      rules: [waive_uneconomical_correction]
    - says: A gas meter that is off by under two percent in normal use calls for no correction.
      rules: [tolerate_small_meter_error]
    - says: >-
        A bill gives the reading dates, both readings, the gas used, the schedule, the day it
        becomes overdue, and the amount.
      rules: [send_bill, show_register_arithmetic]
    - says: An estimated reading is plainly marked.
      rules: [send_bill]
    - says: First and last bills ought to rest on real readings where that is reasonable.
      reason: >-
        This asks for effort in the field. The engine bills from what the host sends, and marks a
        final bill that is an estimate.
    - says: >-
        What a bill charges is left to the rate schedules, with their hours, riders and taxes.
      rules:
        [charge_daily, miss_demand_for_blocks, credit_exports, share_usage_among_periods,
         refuse_unknown_shares, charge_period_energy, find_period_peaks, charge_period_demand,
         miss_period_demand, line_up_riders, total_before_riders, charge_rider_by_unit,
         refuse_rider_on_unknown_usage, charge_fixed_rider, charge_percentage, show_included_tax,
         find_riders_of_average_month]
    - says: How usage follows from a rollover or a new meter is left open.
      rules:
        [size_up_rollover, roll_register_over, roll_new_register_over, question_rollover,
         question_new_rollover, take_final_reading, carry_remainder, let_estimates_stand,
         let_last_estimate_stand,
         exchange_meter]
    - says: So is the history of an account that is taken over.
      rules: [record_past_bill, convert_past_bill]
    - says: >-
        The text is silent on a clerk's entries, on refunds and on balances from an earlier system.
        We take them under every tariff.
      rules: [bring_balance_forward, post_other_charge, find_waived_charges, waive_charges,
              reverse_payment, announce_withdrawal, reinstate_payment, undo_effects_of_withdrawal,
              grant_refund_request, decline_refund_request]
    - says: There is no net-metering bank.
      rules: [refuse_net_metering]
    - says: Any ratchet on demand is left to the rate schedules.
      rules: [hold_demand_to_ratchet, show_ratchet]
    - says: How an estimate is made final or put right is left open.
      rules: [estimate_missed_read, estimate_final_bill, true_up_estimate, distrust_register]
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
      The sentences on meter tolerance and on what a bill shows are printed after the paragraph on
      overbillings. We read them as general, so the tolerance applies both ways.
    - >-
      The rule does not say how to estimate a missed read. We take the host's figure, else the same
      time last year, else the last actual bill, with no limit, and true it up at the next register
      reading.
    - The rule provides for no proration, late charge or force majeure relief, so there is none.
    - >-
      Each line of a bill is rounded once, half up, to the cent. A period's days are its end less
      its start.

underbillings:
  title: Underbillings
  gist: >-
    An undercharge may be billed for the twelve months up to the account's last bill, and never
    beyond two years, unless the customer acted unlawfully.
  provisions:
    - says: >-
        The company can correct an undercharge that falls in the twelve months up to the day it last
        billed the present or past customer.
      rules: [limit_back_billing, decide_underbilling, charge_underbilling]
    - says: It does not go back beyond 24 months.
      rules: [limit_back_billing, bar_old_error]
    - says: >-
        No limit applies where the customer's fraud, theft or other unlawful act caused the
        shortfall.
      rules: [lift_limit_for_unlawful_use]
    - says: >-
        A customer who must repay has a right to installments, even with an agreement already
        running.
      rules: [offer_time_payment, make_agreement, ask_installment]
    - says: If the two sides cannot agree on terms, the Commission sets them.
      reason: >-
        This is the Commission's decision. The host sends the terms that result as an agreement.
    - says: >-
        A letter tells the customer of the right to installments, and of how to appeal or complain
        to the Commission.
      rules: [offer_time_payment, explain_complaint_process]
  readings:
    - >-
      The twelve months end on the account's last bill of any kind, not on the last wrong bill as in
      the other Oregon tariffs. The 24 months count back from the discovery.

overbillings:
  title: Overbillings
  gist: An overcharge is credited for its last twelve months, reaching back at most three years.
  provisions:
    - says: >-
        The company credits what it overcharged a present or past customer in the twelve months up
        to the last excessive bill.
      rules: [limit_overbilling_credit, decide_overbilling, credit_overbilling]
    - says: It gives no credit for bills older than 36 months at the discovery.
      rules: [limit_overbilling_credit, bar_old_error]
  readings:
    - >-
      A bill counts by its date. The twelve months up to a date leave out the same day a year
      before; the 36 months include their first day.

transfers:
  title: Transfer billings
  gist: >-
    A debt from an earlier Oregon account may be moved to the present one after notice, and any
    installments are set anew.
  provisions:
    - says: >-
        What a customer still owes on an earlier account for service in Oregon can be moved to their
        present account.
      rules: [refuse_other_state, transfer_balance]
    - says: >-
        A notice comes first, with the fact of the move, the amount, the period and the old address.
      rules: [give_transfer_notice]
    - says: That notice must also satisfy Rule 5.
      reason: We did not have the text of Rule 5, and do not check the notice against it.
    - says: The same holds for a debt found when the customer moves house.
      rules: [give_transfer_notice, transfer_balance]
    - says: >-
        With six or more months of an agreement left, the installment changes so that the debt is
        cleared on the original schedule.
      rules: [keep_agreement_term, respread_agreement]
    - says: With fewer left, the agreement is reworked to clear the debt in 12 months.
      rules: [recalculate_agreement, respread_agreement]
    - says: Overdue installments have to be paid before either change is made.
      rules: [await_past_due_installments, retry_transfer_after_payment]
    - says: >-
        Easier terms are allowed for a customer with a medical certificate who could not be expected
        to pay in that time.
      rules: [refer_medical_certificate]
  readings:
    - The balance moves on the day of its notice.

budget-plan:
  title: Budget payment plan
  gist: >-
    A household with good credit and nothing owing may pay a level monthly amount, set anew each
    year, for as long as it keeps up.
  provisions:
    - says: The plan evens out a household's gas payments over a year or longer.
      rules: [ask_plan_amount, review_plan_year]
    - says: It is open, on request, to residential customers with good credit who owe nothing.
      rules: [keep_plan_residential, require_satisfactory_credit, require_nothing_owed, start_plan]
    - says: >-
        The company estimates a year's bills from the last twelve months of usage and divides by
        twelve.
      rules: [add_up_recent_usage, take_actual_year, price_average_month]
    - says: That figure, raised to a whole dollar, is paid each month in place of the ordinary bill.
      rules: [round_plan_amount_up, ask_plan_amount]
    - says: At the year's end, what is owed either way is carried into the next year's amount.
      rules: [measure_plan_balance, carry_plan_balance]
    - says: A credit is paid back if the customer asks for that.
      rules: [note_settlement_request, refund_plan_credit]
    - says: >-
        Each year the company makes a new estimate and tells the customer, and the new amount
        applies unless the customer objects.
      rules: [add_up_plan_year, renew_plan]
      reason: The host sends an objection as a cancellation, or as a revised estimate.
    - says: >-
        A customer who leaves owes any debit on the ordinary terms. A credit goes toward later
        bills, or is refunded on request.
      rules: [cancel_plan, announce_plan_ending, refund_credit_on_request]
    - says: Service continues for as long as each installment is paid when due.
      reason: We do not hold Rule 5, and judge a disconnection by the state's rules alone.
    - says: A customer who breaks the terms is taken off the plan and billed for actual use.
      rules: [count_missed_plan_payments, end_plan_for_late_payment]
    - says: If that customer owes money, Rule 5 may allow disconnection.
      rules: [end_plan_for_late_payment]
      reason: Disconnection is governed by Rule 5, which is not among these texts.
    - says: >-
        Each plan bill shows the gas used, its cost, the account's balance and the month's
        installment.
      rules: [ask_plan_amount, send_bill]
    - says: An estimate is no promise that real charges will stay within it.
      rules: [start_plan]
    - says: >-
        The company can revise the estimate whenever it likes, and make the new amount a condition
        of staying on the plan.
      rules: [revise_estimate, revise_plan]
    - says: >-
        An estimate holds for one home only. After a move within the company's area it is made again
        and the customer is told.
      rules: [revise_estimate, revise_plan]
    - says: >-
        If the customer wants no gas at the new home, the plan stops at once. A debit is due on the
        ordinary terms and a credit is refunded.
      rules: [end_plan_with_service, refund_credit_with_service]
  readings:
    - For ending the plan, the payments made since it began count toward its amounts first.
    - >-
      A plan amount or an installment is asked once a month: a bill within 20 days of the last one
      that asked does not ask again.
    - >-
      A meter's year is its last 12 bills where they span 350 to 380 days, or else its last 12
      months, with at least 350 days billed.
    - >-
      A payment still held at the review goes into the plan balance. A request to settle that comes
      before the next bill is for that review.

returned-payment:
  title: Returned payment fee
  gist: Every returned payment costs a fee.
  provisions:
    - says: Any payment that comes back unpaid costs the fee in Schedule 200.
      rules: [charge_for_return]

therms:
  title: Conversion to therms
  gist: Metered volume is turned into therms by the gas's heating value, temperature and pressure.
  provisions:
    - says: Gas is billed in therms, whatever the meter counts.
      rules: [convert_to_therms, take_given_therms]
    - says: >-
        The conversion rests on the gas's temperature, its absolute pressure, and the heating value
        measured on supply from the pipeline.
      rules: [convert_to_therms]
    - says: >-
        For a meter with no temperature correction, the heating value is multiplied by 520 and
        divided by 460 plus the month's 30-year normal temperature.
      rules: [correct_for_temperature]
    - says: >-
        For a meter with no pressure correction, the factor is the delivery pressure plus the local
        air pressure, over 14.73 psi.
      rules: [correct_for_pressure]
    - says: A table gives the air pressure in each of 25 towns.
      rules: [correct_for_pressure]
  readings:
    - >-
      A period takes the normal temperature of its closing month. A town outside the table needs
      the account's own `atmospheric_pressure`.

"oar:860-021-0126":
  title: State rule on late payment charges
  gist: The state limits the late charges that a utility files.
  reason: Rule 6 has no late charge, so there is none to limit.
