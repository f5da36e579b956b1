# Rocky Mountain Power's Idaho Regulation 8, paraphrased in the order of the text.
# Each provision names the rules that apply it, or the reason why it (or the rest of it) needs none.

"1":
  title: Billing
  gist: >-
    Rates are for one month and are adjusted for irregular periods. Each meter is billed on its own.
  provisions:
    - says: Unless it says otherwise, a schedule's rates are for one billing month.
      rules: [apply_prices, weigh_prices_by_days, charge_monthly]
    - says: >-
        Local conditions, first and last bills, prorating and seasonal reads can make a period
        irregular, and the schedule is then adjusted to suit.
      rules: [prorate_initial_or_final, prorate_short_period, prorate_long_period, prorate_blocks]
    - says: Rates assume that service at a location continues for the term that the tariff sets.
      reason: Contract terms are in the schedules, and change no bill under this regulation.
    - says: Each meter has a bill worked out for it alone, unless the tariff provides otherwise.
      rules: [open_period]
    - says: >-
        What a bill charges is left to the rate schedules, with their hours, riders and taxes.
      rules:
        [charge_daily, miss_demand_for_blocks, credit_exports, share_usage_among_periods,
         refuse_unknown_shares, charge_period_energy, find_period_peaks, charge_period_demand,
         miss_period_demand, line_up_riders, total_before_riders, charge_rider_by_unit,
         refuse_rider_on_unknown_usage, charge_fixed_rider, charge_percentage, show_included_tax]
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
    - says: There is no net-metering bank.
      rules: [refuse_net_metering]
  readings:
    - >-
      The regulation has no provision for a budget plan, force majeure relief, transfers or direct
      access.
    - >-
      Each line of a bill is rounded once, half up, to the cent. A period's days are its end less
      its start.

"2":
  title: Billing demand
  gist: Demand is billed in whole units, from a meter, a test or a motor's nameplate.
  provisions:
    - says: Demand is rounded to a whole unit before it is billed.
      rules: [round_metered_demand, keep_tested_demand]
      reason: Only kW is rated. A schedule has no kva or kvar price.
    - says: A demand meter, a test or a nameplate may supply the figure.
      rules: [round_metered_demand, keep_tested_demand, question_nameplate]
    - says: A figure from a test or nameplate stands until another replaces it.
      rules: [use_standing_demand]
    - says: Any ratchet on demand is left to the rate schedules.
      rules: [hold_demand_to_ratchet, show_ratchet]
  readings:
    - The regulation has no table from horsepower to kW, so a nameplate is left to a person.

"3":
  title: Estimated billing
  gist: >-
    Where monthly reads are impractical, bills may be estimated or set at the minimum for up to
    twelve months, and are adjusted at the next read.
  provisions:
    - says: >-
        If monthly reads are impractical the company can read less often, but at least once in
        twelve months.
      rules: [limit_months_of_estimates, require_actual_read]
      reason: >-
        When to read is the company's duty in the field. Estimates stop at the limit, but an actual
        read that comes later is still billed.
    - says: >-
        In between it bills either the schedule's monthly minimum or its estimate of the month's
        use.
      rules: [consult_estimate_policy, bill_minimum_for_missed_read, allow_estimate]
    - says: At the next real read it can adjust every estimated bill since the last one.
      rules: [spread_over_estimates, adjust_estimate]
    - says: Those adjustments follow section 6.
      rules: [forgo_old_shortfall]
    - says: How an estimate is made final, shared among periods or put right is left open.
      rules:
        [estimate_missed_read, estimate_final_bill, true_up_estimate, distrust_register,
         share_estimate_among_periods, find_no_period_shares]
    - says: A meter is really read at least once in twelve months.
      rules: [question_overdue_read]

"4":
  title: Payment of bills
  gist: A bill is due on the date that it shows.
  provisions:
    - says: The customer has until the due date printed on the bill.
      rules: [post_to_ledger, post_bill, send_bill]
    - says: The customer may pay wherever the company has approved.
      reason: >-
        The place of payment changes no amount or date. The host sends each payment that it accepts.
  readings:
    - The text gives no number of days. The policy `due_days` sets it, at 15 or more.
    - A budget plan that is taken over keeps its amount, with no review, until it ends.
    - >-
      We do not hold the state's rules on disconnection, so a request to disconnect is left to a
      person.
    - >-
      A plan amount or an installment is asked once a month: a bill within 20 days of the last one
      that asked does not ask again.

"5":
  title: Late charges and applying payments
  gist: The company may charge a percentage of what is overdue. Public bodies have 60 days.
  provisions:
    - says: An account that is not cleared each month can be charged for lateness.
      rules: [consult_late_policy, forgo_late_charge]
    - says: >-
        State agencies and taxing districts owe no interest on a bill that they pay within 60 days
        of getting it.
      rules: [spare_recent_government_bills]
    - says: The charge is Schedule 300's percentage of the overdue balance carried to the next bill.
      rules: [measure_late_base, charge_late_payment,
              take_all_that_is_overdue,
              spare_what_is_not_overdue, look_back_from_correction]
    - says: Whatever was paid before that bill's date is credited before the charge is worked out.
      rules: [find_arrears, count_payment_from_its_date, look_back_from_payment,
              reverse_late_charges]
    - says: Money goes to the oldest debt first and to the newest last.
      rules: [take_payment, apply_payment]
  readings:
    - >-
      A payment dated on the billing day itself also counts before that bill, in the customer's
      favor.
    - The text has no exemption for a time-payment agreement, so the arrears in one stay chargeable.
    - >-
      A payment that is recorded after a later agreement goes first to what has been asked for, so
      the late charge reversed can differ from that of a replay in date order. A read that is
      recorded late counts every payment already recorded.

"6":
  title: Adjustment for billing error
  gist: >-
    An error is corrected for six months, or up to three years where its start is known and it was
    an overcharge or one that the customer should have noticed.
  provisions:
    - says: >-
        Bills can be corrected for any error, such as a faulty or badly installed meter, an
        estimate, or a mistake in preparing them.
      rules: [treat_as_billing_error, decide_underbilling, decide_overbilling]
    - says: >-
        (a) If the error's start cannot be placed in a billing period, only the six months before
        its discovery are corrected.
      rules: [limit_correction]
    - says: >-
        (b) If the start is known, an undercharge is corrected for the latest six months at most.
      rules: [limit_correction]
    - says: (b) That can grow to three years where a reasonable person would have noticed the error.
      rules: [extend_for_evident_underbilling]
    - says: >-
        (c) If the start is known, an overcharge is corrected back to it, for three years at most.
      rules: [extend_for_dated_overbilling]
    - says: (c) No correction ever covers more than three years.
      rules: [extend_for_evident_underbilling, extend_for_dated_overbilling]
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
      A bill counts by its date, and the latest six or 36 months leave out the day on which they
      begin.
    - >-
      Unlawful conduct has no exception of its own, and the regulation calls for no offer of
      installments.

"7":
  title: Billing under the wrong schedule
  gist: >-
    Billing on the wrong schedule must be corrected within the same limits, unless the company acted
    in good faith or had told the customer of the options.
  provisions:
    - says: Bills made under a schedule that did not fit have to be corrected.
      rules: [treat_as_wrong_schedule, list_wrong_bills]
    - says: >-
        (a) If the error's start cannot be placed in a billing period, only the latest six months
        are corrected.
      rules: [limit_correction]
    - says: >-
        (b) If the start is known, an undercharge is corrected for the latest six months at most.
      rules: [limit_correction]
    - says: (b) That can grow to three years where a reasonable person would have noticed the error.
      rules: [extend_for_evident_underbilling]
    - says: >-
        (c) If the start is known, an overcharge is corrected back to it, for three years at most.
      rules: [extend_for_dated_overbilling]
    - says: No correction is required where the company acted honestly on the best that it knew.
      rules: [excuse_good_faith]
    - says: >-
        Nor is one required where the customer was told of the schedule options in writing and did
        not choose in time.
      rules: [excuse_unanswered_notice]

"8":
  title: Returned payment charge
  gist: A returned payment may cost a fee.
  provisions:
    - says: Each payment that a bank sends back can cost the fee in Schedule 300.
      rules: [consult_return_policy, waive_return_charge, charge_for_return]

"9":
  title: Paperless bill credit
  gist: Metered customers who go paperless get a credit on each bill.
  provisions:
    - says: >-
        A customer on a metered schedule who signs up for paperless bills receives the credit in
        Schedule 300.
      rules: [credit_paperless_billing]
  readings:
    - The credit comes after the minimum charge and is never prorated.
