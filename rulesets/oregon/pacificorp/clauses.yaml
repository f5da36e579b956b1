# Pacific Power's Oregon Rule 10, paraphrased in the order of the text.
# Each provision names the rules that apply it, or the reason why it (or the rest of it) needs none.

I:
  title: Billing in general
  gist: >-
    Bills follow meter reads about monthly and never span more than six months. A special read may
    cost extra, and only a few kinds of bill are prorated.
  provisions:
    - says: The normal cycle is a read and a bill roughly every month.
      rules: [open_period, bill_period]
      reason: The host decides when meters are read.
    - says: >-
        A bill may cover more or less than a month, but six months is the most that one may cover.
      rules: [forbid_long_period]
    - says: A read that the customer asks for outside the cycle can carry a charge for its cost.
      rules: [charge_special_read]
    - says: That charge needs the customer's informed consent before the meter is read.
      rules: [charge_special_read, waive_unagreed_special_read]
    - says: >-
        Short periods are prorated only on a first or last bill, under force majeure, and in the
        residential blocks of I.A.
      rules: [prorate_initial_or_final, credit_curtailed_days, size_blocks_by_formula]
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
    - says: How an estimate is made final, shared among periods or put right is left open.
      rules:
        [estimate_missed_read, estimate_final_bill, true_up_estimate, distrust_register,
         share_estimate_among_periods, find_no_period_shares]
  readings:
    - >-
      The rule does not say how to estimate a missed read. We take the host's figure, else the same
      time last year, else the last actual bill, and true it up at the next register reading.
    - >-
      Each line of a bill is rounded once, half up, to the cent. A period's days are its end less
      its start.

I.A:
  title: Residential block proration
  gist: On Schedules 4 and 5 the size of an energy block follows the number of days billed.
  provisions:
    - says: The block sizes in the schedules assume a month of about 30.42 days.
      rules: [size_blocks_by_formula]
    - says: >-
        For Schedules 4 and 5, each block is scaled by the days in the period and rounded to a whole
        kWh.
      rules: [size_blocks_by_formula]
    - says: A chart gives the first block for each length of period between 20 and 40 days.
      rules: [size_blocks_by_chart]
  readings:
    - >-
      The chart is 1 kWh under the formula at 27, 34 and 35 days. Where the block is 1,000 kWh, the
      chart governs.

I.B:
  title: Billing demand
  gist: Demand is billed in whole units, from a meter, a test or a motor's nameplate.
  provisions:
    - says: Demand is rounded to a whole unit before it is billed.
      rules: [round_metered_demand, keep_tested_demand]
      reason: Only kW is rated. A schedule has no kva, kvar or horsepower price.
    - says: A demand meter, a test or a nameplate may supply the figure.
      rules: [round_metered_demand, keep_tested_demand, keep_nameplate_demand]
    - says: A figure from a test or nameplate stands until another replaces it.
      rules: [use_standing_demand]
    - says: A table turns nameplate horsepower into kW, with a flat factor for motors above 200 hp.
      rules: [look_up_nameplate, rate_large_motor, question_nameplate]
    - says: Any ratchet on demand is left to the rate schedules.
      rules: [hold_demand_to_ratchet, show_ratchet]

I.C:
  title: Payment of bills
  gist: A bill is due 15 days after it is sent.
  provisions:
    - says: The customer has 15 days from the sending of a bill to pay it.
      rules: [post_to_ledger, post_bill, send_bill]
    - says: Payment is made to the company or to a pay station that it has approved.
      reason: >-
        The place of payment changes no amount or date. The host sends each payment that it accepts.
  readings:
    - >-
      A bill is taken to be sent on its date. The company may allow longer by the policy `due_days`,
      never less.

I.D:
  title: Late charges and applying payments
  gist: >-
    The company may charge for late payment, after crediting what was paid by the billing day,
    oldest debt first. Plans that are kept up are exempt.
  provisions:
    - says: An unpaid account can be charged at the rate in Schedule 300.
      rules: [consult_late_policy, forgo_late_charge, measure_late_base, charge_late_payment,
              take_all_that_is_overdue, hold_base_to_balance,
              spare_what_is_not_overdue, look_back_from_correction, spare_supplier_charges]
    - says: >-
        Whatever has been paid by the day a bill is prepared is credited before the charge is worked
        out.
      rules: [find_arrears, count_payment_from_its_date, look_back_from_payment,
              reverse_late_charges]
    - says: The share of a payment that goes to regulated charges is set by II.C.
      rules: [pay_regulated_charges_first]
    - says: >-
        Within regulated charges, money goes to the oldest debt first and to the newest bill last.
      rules: [take_payment, apply_payment]
    - says: >-
        No charge falls on a customer who is keeping up with a time-payment agreement or an equal
        payment plan.
      rules: [exempt_current_agreement, exempt_current_plan]
  readings:
    - A plan is kept up when nothing that it has asked for is past due.
    - >-
      The bill that ends a plan bears a late charge on the plan amounts that are past due, even
      where the real charges came to less.
    - >-
      A payment that is recorded after a later agreement goes first to what has been asked for, so
      the late charge reversed can differ from that of a replay in date order. A read that is
      recorded late counts every payment already recorded.

I.E:
  title: Returned payment
  gist: >-
    A payment that fails after a five-day notice leaves one business day to make it good before
    service may be cut. A returned check may cost a fee.
  provisions:
    - says: >-
        When a payment that followed a five-day notice is dishonored, the account stands as if it
        had not been paid. It makes no difference whether it was meant to keep service or to restore
        it.
      rules: [note_payment_under_notice, reopen_notices, reopen_settled_charges]
    - says: The company tries to tell the customer of the failure, face to face or in writing.
      rules: [tell_of_failed_payment, put_cure_date_on_bill]
      reason: Delivering the notice is the host's work.
    - says: The customer gets one business day to put it right.
      rules:
        [give_day_to_pay_again, add_earlier_failure, measure_shortfall, await_repayment,
         count_repayment, count_reinstated_payment, await_rest_of_repayment, accept_repayment,
         forget_failed_payment, withdraw_disconnection]
    - says: >-
        Without a good payment, service can be cut once the earlier notice has fallen due, and no
        new notice is needed.
      rules:
        [pass_cure_deadline, note_cure_lapsed, ask_after_failed_payment, allow_disconnection,
         waive_further_notice, check_waiver_of_notices, end_cure_without_arrears,
         end_cure_when_paid_up]
    - says: Each check that a bank sends back can cost the fee in Schedule 300.
      rules: [consult_return_policy, waive_return_charge, charge_for_return, charge_for_checks_only]
  readings:
    - Paying all that is past due puts it right too, and with nothing past due there is no decision.
    - >-
      The state's rules on disputes, medical certificates, weather and forbidden days still hold,
      for every class. No further notice is needed until nothing is past due.

I.F:
  title: Adjustment of bills
  gist: >-
    A billing error is corrected for its last twelve months, reaching back at most two years against
    the customer and three in the customer's favor. Unlawful conduct lifts the limit.
  provisions:
    - says: >-
        A present or past customer who was billed too little, judged by the rates of the time, can
        be billed for the twelve months up to the last short bill.
      rules: [list_wrong_bills, limit_back_billing, decide_underbilling, charge_underbilling]
    - says: That rebilling reaches no further back than two years from the discovery.
      rules: [limit_back_billing, bar_old_error]
    - says: >-
        No limit applies where the customer's fraud, theft or other unlawful act caused the
        shortfall.
      rules: [lift_limit_for_unlawful_use]
    - says: >-
        A present or past customer who was billed too much must be refunded or credited for the
        twelve months up to the last excessive bill.
      rules: [limit_overbilling_credit, decide_overbilling, credit_overbilling, refund_overbilling]
    - says: Nothing need be returned for bills older than three years at the discovery.
      rules: [limit_overbilling_credit, bar_old_error]
    - says: A customer who is rebilled may pay by installments.
      rules: [offer_time_payment, make_agreement, ask_installment]
    - says: >-
        If installments are already running, the company has to offer new terms that take in the
        rebilled sum.
      rules: [offer_renegotiation]
    - says: Installments need not be offered where the customer's unlawful act was the cause.
      rules: [withhold_time_payment]
    - says: >-
        A rebilling comes with a letter. It gives the cause and the period, the corrected amount and
        the adjustment, how to complain to the Commission, and the right to pay by installments.
      rules:
        - send_adjustment_notice
        - state_corrected_amount
        - explain_complaint_process
        - offer_time_payment
    - says: >-
        A meter that is off by under two percent in normal use calls for no correction either way.
      rules: [tolerate_small_meter_error]
    - says: The company can skip a rebilling or refund that would cost more than it is worth.
      rules: [waive_uneconomical_correction]
    - says: >-
        A supplier that sends the combined bill must soon correct it when the company revises its
        figures.
      reason: This is the supplier's duty, under a service agreement that is outside the tariff.
    - says: >-
        The company passes each correction on to a direct access customer's supplier without delay.
      rules: [report_correction_to_supplier]
    - says: >-
        On the company's combined bill, the supplier's charges are corrected only when the supplier
        sends a revision.
      rules: [hold_supplier_charges, bill_supplier_charges]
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

I.G:
  title: Third party notification
  gist: A customer may have bills and notices sent to someone else as well.
  provisions:
    - says: The customer can name another person to get the account's bills and notices.
      rules: [copy_third_party]
  readings:
    - The third party receives them in addition to the customer, not in the customer's place.

I.H:
  title: Equal payment plan
  gist: A household may pay a level monthly amount, which is reviewed every year.
  provisions:
    - says: >-
        A residential customer can choose level bills if their credit is good or they owe no more
        than one level amount.
      rules: [compare_balance_with_plan, refuse_plan_for_balance, start_plan]
    - says: The company can open the plan to businesses too.
      rules: [consult_plan_policy, keep_businesses_off_plan, keep_agencies_off_plan]
    - says: >-
        The plan is twelve like bills, each the average month of the last year's usage at today's
        rates.
      rules:
        - add_up_recent_usage
        - take_actual_year
        - price_average_month
        - set_plan_amount
        - ask_plan_amount
    - says: >-
        Where usage history is missing or misleading, the company can use its own estimate of a
        year.
      rules: [take_estimated_year, ask_for_estimated_year]
    - says: Each plan is reviewed after twelve months of bills, and then yearly or more often.
      rules: [review_plan_year, add_up_plan_year, renew_plan]
    - says: >-
        At the review, what is owed either way is folded into the next year's amount, or settled if
        the customer asks.
      rules:
        - measure_plan_balance
        - carry_plan_balance
        - note_settlement_request
        - refund_plan_credit
        - settle_plan_debit
    - says: The company can change the amount at other times, as prices or usage move.
      rules: [revise_estimate, revise_plan]
    - says: A customer can join in any month.
      rules: [ask_for_plan]
    - says: The customer leaves by telling the company and paying all that is owed.
      rules:
        [cancel_plan, require_balance_paid_to_cancel, set_payment_against_balance,
         end_plan_when_paid_off, refund_credit_after_payoff, announce_plan_ending]
    - says: The company can end the plan of a customer who falls behind on it.
      rules: [cancel_plan]
  readings:
    - Falling behind does not end the plan by itself. The host sends the company's cancellation.
    - A customer's cancellation with a balance owed stands as notice until the balance is paid.
    - >-
      A plan amount or an installment is asked once a month: a bill within 20 days of the last one
      that asked does not ask again.
    - >-
      A meter's year is its last 12 bills where they span 350 to 380 days, or else its last 12
      months, with at least 350 days billed.
    - >-
      A payment still held at the review goes into the plan balance. A request to settle that comes
      before the next bill is for that review.

I.I:
  title: Force majeure
  gist: >-
    When something unavoidable halves or stops service for over 15 days, the customer may ask in
    writing to have the schedule's charges prorated.
  provisions:
    - says: >-
        No party owes another damages for a failure to deliver or take power that it could not
        control or reasonably avoid.
      reason: Liability for damages is not a matter of billing.
    - says: >-
        Such causes include court and agency orders, strikes, sabotage, riots, enemy action, fire,
        flood, explosion, extreme weather, earthquake and accidental damage, and the list is open.
      rules: [require_unavoidable_cause, refer_unlisted_cause]
    - says: >-
        If such a cause cuts use by at least half for over 15 days running, a written request lets
        the charges be prorated for that stretch.
      rules:
        - require_deep_curtailment
        - require_long_curtailment
        - require_written_request
        - grant_relief
        - credit_curtailed_days
    - says: The customer can also ask in writing to move to any schedule open to their class.
      rules: [allow_schedule_change]
    - says: Relief starts no earlier than 30 days before the company has the request.
      rules: [limit_relief_look_back]
    - says: How relief reaches a bill, issued or still to come, is left open.
      rules:
        [find_relieved_bills, find_relief_on_bill, find_new_relief_on_bill, note_bill_without_news,
         compare_with_baseline, post_relief]

I.J:
  title: Paperless bill credit
  gist: Metered customers who go paperless get a credit on each bill.
  provisions:
    - says: >-
        A customer on a metered schedule who signs up for paperless bills receives the credit in
        Schedule 300.
      rules: [credit_paperless_billing]
  readings:
    - The credit comes after the minimum charge and is never prorated.

II.A:
  title: Direct access billing options
  gist: >-
    A customer who buys power from an electricity service supplier chooses who bills them. The
    company does by default.
  provisions:
    - says: >-
        The customer picks one bill from the company, one bill from the supplier, or a bill from
        each.
      rules: [hold_supplier_charges, leave_charges_to_supplier, hand_back_supplier_charges]
    - says: The choice is made or changed through the request process of Rule 21.
      reason: That process is in another rule. The host records its result as `billing_option`.
    - says: With no choice made, the company sends one bill for both.
      rules: [hold_supplier_charges]

II.B:
  title: Form of direct access bills
  gist: The company's regulated charges are always shown apart.
  provisions:
    - says: Whoever sends the bill, it names the regulated charges and gives them on their own.
      rules: [state_regulated_charges_apart, send_bill]
      reason: A bill that the supplier prints is outside the engine, which gives it the figure.

II.C:
  title: Partial payments
  gist: A direct access customer's part payment is divided as the state's rule directs.
  provisions:
    - says: OAR 860-038-0445 decides how a part payment is shared out.
      rules: [pay_regulated_charges_first, apply_payment]

II.D:
  title: Required notices
  gist: >-
    Legal and safety notices reach the customer, through the supplier where the supplier sends the
    bill.
  provisions:
    - says: >-
        The company supplies every legal and safety notice that state or federal regulation calls
        for.
      reason: Those notices are defined elsewhere, and no billing event gives rise to them.
    - says: >-
        Where the supplier sends the combined bill, the company hands the notices to the supplier to
        deliver.
      rules: [send_notices_through_supplier]

II.E:
  title: The company bills for the supplier
  gist: >-
    The company's combined bill carries the supplier's charges as submitted, and what is paid for
    them is passed on at once.
  provisions:
    - says: The combined bill shows the charges and details that the supplier sent.
      rules: [bill_supplier_charges]
    - says: The company neither computes nor checks those charges.
      rules: [bill_supplier_charges]
    - says: The customer gets one bill for all electricity services, in the company's name.
      rules: [bill_supplier_charges, send_bill]
    - says: Money paid for the supplier's services goes to the supplier as it comes in.
      rules: [remit_to_supplier]
    - says: >-
        Paying a net credit to the supplier discharges the credits that the company owes the
        customer, transition credits among them.
      rules: [pay_net_credit]

II.F:
  title: The supplier bills for the company
  gist: >-
    A supplier that bills for the company owes it the undisputed charges. Every bill meets the
    state's rule on form and gives the outage telephone number.
  provisions:
    - says: >-
        The supplier owes the company its undisputed charges whether or not the customer has paid.
      reason: >-
        This is a debt between the two firms under their service agreement. A customer's account
        does not hold it.
    - says: >-
        What the supplier bills for the company counts as tariffed charges under OAR
        860-021-0305(5).
      reason: This classifies the charges for another rule, and changes no amount or date here.
    - says: Under every option, a bill for the company's services has to meet OAR 860-21-0210.
      reason: We did not have the text of that rule, and do not check bills against it.
    - says: >-
        Bills also carry, labeled as such, the company's toll-free number for outages and other
        matters.
      rules: [print_outage_number]

II.G:
  title: Net credit
  gist: >-
    When the company's charges come to a credit, it is paid out to the supplier or the customer
    according to the billing option.
  provisions:
    - says: Adjustment schedules can turn the company's part of a bill into a credit.
      rules: [split_bill]
    - says: >-
        On either kind of combined bill the credit is paid to the supplier, and on separate bills to
        the customer, unless the customer says otherwise.
      rules:
        - offset_supplier_charges
        - direct_credit_to_supplier
        - direct_credit_to_customer
        - follow_customer_direction
    - says: On the company's combined bill the supplier gets no more than its own charges.
      rules: [offset_supplier_charges]
    - says: The customer is paid what is left.
      rules: [offset_supplier_charges, pay_net_credit]
