# Pacific Power's Washington Rules 1 and 10, paraphrased in the order of the text.
# Each provision names the rules that apply it, or the reason why it (or the rest of it) needs none.

rule-1:
  title: Schedule billing and other definitions (Rule 1)
  gist: The terms that the tariff uses. Few of them bear on billing.
  provisions:
    - says: >-
        An extension is a new branch, a lengthening or an upgrade of the company's lines, in either
        phase, not taken out at a customer's wish in the past five years. The company owns and runs
        it.
      reason: Rule 10 does not use the term. Line extensions are governed elsewhere.
    - says: >-
        Intermittent service feeds equipment with brief, heavy demands, such as welders or hoists,
        that call for extra plant.
      reason: Rule 10 does not use the term.
    - says: A kilovar is a thousand volt-amperes of reactive power.
      reason: This is a unit. Reactive power is not rated.
    - says: A kilovar-hour is one kilovar flowing for an hour.
      reason: This is a unit. Reactive energy is not rated.
    - says: A kilowatt is a thousand watts.
      reason: This is the unit in which events give demand.
    - says: A kilowatt-hour is one kilowatt delivered for an hour.
      reason: This is the unit in which events give usage.
    - says: >-
        A meter has failed or malfunctioned when it, or a device that relays its data, does not
        report true usage. Examples are a meter that has stopped, is erratic, or runs outside the
        tolerance of WAC 480-100-338.
      rules: [list_wrong_bills]
      reason: >-
        Whether a meter is outside that tolerance is the host's finding, sent as the cause
        `meter_error`. We did not have that rule's text.
    - says: >-
        A disconnection is permanent when the customer asks to have the facilities cut off for good,
        or moves to another utility.
      reason: Rule 10 does not use the term. Any end of service is the event `service_ended`.
    - says: >-
        Premises are one enterprise's land and equipment on a single parcel that no public road or
        railway divides.
      reason: The host decides what one account covers.
    - says: >-
        Remote service goes to places, over half a mile from the lines or cut off by geography,
        whose bills will not cover the company's yearly costs.
      reason: Rule 10 does not use the term.
    - says: >-
        Schedule billing is the sum that the rate schedule gives for the service, minimums included.
      rules: [total_rated_lines, top_up_to_minimum]
    - says: >-
        Seasonal service recurs each year and is cut back or off for part of it, as for frost
        protection.
      reason: Rule 10 does not use the term. Seasonal prices belong to a schedule.
    - says: >-
        Service mostly means that power is on hand at the point of delivery, used or not. It can
        also mean the wires to the customer's entrance.
      rules: [charge_monthly, top_up_to_minimum]
    - says: Standby service backs up a load that another source supplies some or all of the time.
      reason: Rule 10 does not use the term.
    - says: Supplementary service adds to another source that supplies the load at the same time.
      reason: Rule 10 does not use the term.
    - says: >-
        Temporary service is for a short or uncertain time, as at a building site or a fair, and is
        not emergency or standby supply.
      reason: Rule 10 does not use the term.
    - says: >-
        An unassigned energy usage meter is one that correctly records use at a real address while
        no account is open there.
      rules: [list_wrong_bills]
      reason: The host finds such use, and sends it as the cause `unassigned_meter`.
    - says: The utility is Pacific Power & Light Company.
      reason: This names the party that the notices come from.
    - says: >-
        What a bill charges is left to the rate schedules, with their hours, riders and taxes.
      rules:
        [charge_daily, miss_demand_for_blocks, credit_exports, share_usage_among_periods,
         refuse_unknown_shares, charge_period_energy, find_period_peaks, charge_period_demand,
         miss_period_demand, line_up_riders, total_before_riders, charge_rider_by_unit,
         refuse_rider_on_unknown_usage, charge_fixed_rider, charge_percentage, show_included_tax,
         find_riders_of_average_month]

general:
  title: Billing in general (Rule 10)
  gist: Bills follow meter reads about monthly, and only first and last bills are prorated.
  provisions:
    - says: The normal cycle is a read and a bill roughly every month.
      rules: [open_period, bill_period]
      reason: The host decides when meters are read.
    - says: A short period is prorated only on a first or last bill.
      rules: [prorate_initial_or_final]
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
  readings:
    - >-
      These sheets took effect on 19 August 2016, and we do not hold earlier ones. Except for
      corrected bills, we apply them to earlier events too.
    - >-
      The rule has no provision for a paperless credit, a special read charge, transfers or direct
      access.
    - >-
      Each line of a bill is rounded once, half up, to the cent. A period's days are its end less
      its start.
    - >-
      We do not hold the state's rules on disconnection, so a request to disconnect is left to a
      person.

A:
  title: Billing demand
  gist: Demand is billed in whole units, from a meter, a test or a motor's nameplate.
  provisions:
    - says: Demand is rounded to a whole unit before it is billed.
      rules: [round_metered_demand, keep_tested_demand]
      reason: Only kW is rated. A schedule has no price for the other units.
    - says: A demand meter, a test or a nameplate may supply the figure.
      rules: [round_metered_demand, keep_tested_demand, keep_nameplate_demand]
    - says: A figure from a test or nameplate stands until another replaces it.
      rules: [use_standing_demand]
    - says: >-
        A table turns nameplate horsepower into kW. Motors up to 2 hp count as 2 kW, and a flat
        factor applies above 200 hp.
      rules: [rate_small_motor, look_up_nameplate, rate_large_motor, question_nameplate]
    - says: Any ratchet on demand is left to the rate schedules.
      rules: [hold_demand_to_ratchet, show_ratchet]

B:
  title: Estimated billings
  gist: >-
    Usage may be estimated when a meter fails or cannot be read, for four months running unless
    weather, terrain or an arrangement is the cause.
  provisions:
    - says: >-
        When a meter misregisters or cannot be read on schedule, the company can estimate usage from
        the best it knows.
      rules: [take_given_estimate, estimate_from_last_year, estimate_from_last_bill]
    - says: >-
        Estimates stop after four months in a row, except for bad weather, terrain or a prior
        arrangement with the customer.
      rules: [limit_estimates_in_a_row, require_actual_read]
    - says: A bill can be issued on the estimate.
      rules: [allow_estimate]
    - says: How an estimate is made final, shared among periods or put right is left open.
      rules:
        [estimate_missed_read, estimate_final_bill, true_up_estimate, distrust_register,
         share_estimate_among_periods, find_no_period_shares]

C:
  title: Payment of bills
  gist: >-
    A bill is due 15 days after its issue. Overdue money left at a pay station counts as paid once
    the company is told and confirms it.
  provisions:
    - says: The customer has 15 days from a bill's issue to pay it.
      rules: [post_to_ledger, post_bill, send_bill]
    - says: The customer may pay wherever the company has approved.
      reason: >-
        The place of payment changes no amount or date. The host sends each payment that it accepts.
    - says: >-
        Overdue money handed to an approved pay station is paid to the company, provided the
        customer reports it and the company confirms it.
      rules: [count_pay_station_payment, reverse_late_charges]
  readings:
    - The company may allow longer than 15 days by the policy `due_days`, never less.

D:
  title: Corrected bills
  gist: >-
    Errors are corrected within 60 days of discovery, reaching back 72 months in the customer's
    favor and, with two exceptions, six months against.
  provisions:
    - says: >-
        A corrected bill follows any over- or undercharge, whether from a faulty meter, a meter with
        no account, or anything else that left energy unbilled or billed wrongly.
      rules: [decide_underbilling, charge_underbilling, decide_overbilling, credit_overbilling]
    - says: It goes out within 60 days of the discovery.
      rules: [set_corrected_bill_deadline]
    - says: It is worked out at the rates that applied when the error happened.
      rules: [list_wrong_bills, compare_with_bill]
    - says: The first real read after estimates is not a correction under this clause.
      rules: [adjust_estimate]
    - says: >-
        An overcharge is corrected for as long as it ran, but nothing need be returned from more
        than 72 months before its discovery.
      rules: [limit_overbilling_credit, bar_old_error]
    - says: >-
        An undercharge is corrected for as long as it ran, but nothing is collected from more than
        six months before its discovery.
      rules: [limit_back_billing, bar_old_error]
    - says: >-
        The six months do not bind where the cause was tampering, an illegal connection or fraud.
      rules: [lift_limit_for_unlawful_use, refer_excluded_underbilling]
    - says: >-
        For nonresidential service the company can go back further for reasons such as a complex
        account, special metering, changed loads or rewiring.
      rules: [extend_back_billing]
    - says: It then has 60 days to give the Commission its reasons.
      rules: [report_extension]
    - says: >-
        The customer is told why the bill was corrected, each month's part, the total payable and
        the period covered.
      rules: [send_adjustment_notice, break_down_by_month]
    - says: After an undercharge, the customer is also told that payment arrangements can be made.
      rules: [offer_time_payment]
    - says: The sheet took effect on 19 August 2016.
      rules: [refer_discovery_before_rule]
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
      A bill counts by its date, and one dated exactly six or 72 months before the discovery still
      counts.

E:
  title: Returned payment charge
  gist: A dishonored payment may cost a fee.
  provisions:
    - says: Each payment that the customer's bank does not honor can cost the fee in Schedule 300.
      rules: [consult_return_policy, waive_return_charge, charge_for_return]

F:
  title: Equal payment plan
  gist: >-
    A household may pay a level monthly amount that also clears its arrears in a year. The plan is
    reviewed yearly and ends in one of four ways.
  provisions:
    - says: >-
        A residential customer can choose level bills, provided they owe no more than two months'
        bills or were not put off the plan for non-payment in the last six months.
      rules:
        - compare_balance_with_bills
        - refuse_plan_for_balance
        - refuse_plan_after_removal
        - start_plan
    - says: The season, owning the home and the time lived there make no difference.
      reason: No rule tests any of these.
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
    - says: A twelfth of any arrears is added, so that they are cleared in the first year.
      rules: [spread_arrears_over_plan, set_plan_amount]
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
    - says: >-
        The company can change the amount as prices or usage move, and make the new amount a
        condition of staying on the plan.
      rules: [revise_estimate, revise_plan]
    - says: The plan ends when either side gives notice.
      rules: [cancel_plan]
    - says: It ends when the customer stops taking service at that address.
      rules: [end_plan_with_service]
    - says: It ends when the customer is two or more monthly payments behind.
      rules:
        [count_missed_plan_payments, count_missed_payments_on_cancelling,
         end_plan_for_missed_payments, set_reinstatement_against_removal, lift_unfounded_removal]
    - says: At its end a debit falls due and a credit is refunded.
      rules: [announce_plan_ending, refund_credit_on_any_ending]
  readings:
    - The text joins the two conditions for joining with "or". We require both.
    - >-
      Only a removal for two missed payments bars a return. A cancellation by either side, while two
      are wholly unpaid and past due, is such a removal.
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

G:
  title: Force majeure
  gist: >-
    When something unavoidable halves or stops service for over 15 days, the customer may ask in
    writing to have the schedule's charges prorated.
  provisions:
    - says: >-
        Neither party owes the other damages for a failure to deliver or take power that it could
        not control or reasonably avoid.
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

H:
  title: Late charges and applying payments
  gist: >-
    The company may charge a percentage of what is overdue. An application for aid delays the
    charge, and the equal payment plan exempts from it.
  provisions:
    - says: An account that is not cleared each month can be charged for lateness.
      rules: [consult_late_policy, forgo_late_charge]
    - says: The charge is Schedule 300's percentage of the overdue balance carried to the next bill.
      rules: [measure_late_base, charge_late_payment,
              take_all_that_is_overdue, hold_base_to_balance,
              spare_what_is_not_overdue, look_back_from_correction]
    - says: Whatever was paid before that bill's date is credited before the charge is worked out.
      rules: [find_arrears, count_payment_from_its_date, look_back_from_payment,
              reverse_late_charges]
    - says: Money goes to the oldest debt first and to the newest bill last.
      rules: [take_payment, apply_payment]
    - says: >-
        The charge is put off for 30 days when a customer in arrears shows that they have applied to
        an agency for aid.
      rules: [note_aid_application, delay_late_charge_for_aid]
    - says: A customer on the equal payment plan is exempt for as long as they stay on it.
      rules: [exempt_plan_member]
  readings:
    - >-
      A payment dated on the billing day itself also counts before that bill, in the customer's
      favor.
    - The text has no exemption for a time-payment agreement, so the arrears in one stay chargeable.
    - >-
      The bill that ends a plan bears a late charge on the plan amounts that are past due, even
      where the real charges came to less.
    - >-
      A payment that is recorded after a later agreement goes first to what has been asked for, so
      the late charge reversed can differ from that of a replay in date order. A read that is
      recorded late counts every payment already recorded.

"rcw:80.60.030":
  title: State law on net metering
  gist: >-
    A customer who generates pays for net usage, and banks any excess until 31 March. We read an
    unofficial copy as amended in 2019, and apply it to every date.
  provisions:
    - says: (1) The net energy of each billing period is measured.
      rules: [net_against_bank]
    - says: (2) Where the utility supplied more than it received, the net is billed.
      rules: [net_against_bank]
    - says: (3)(a) Where it received more, the customer charges are still billed.
      rules: [charge_monthly, top_up_to_minimum]
    - says: (3)(b) The excess kWh are credited on the next bill.
      rules: [net_against_bank, show_bank]
    - says: (4) On request, a second meter shares the credit.
      reason: >-
        Meters are not aggregated: each has its own bank.
    - says: (5) On 31 March unused credit goes to the utility, unpaid.
      rules: [set_net_metering_year, end_bank]
    - says: (6), (7) Older aggregations and buildings of several homes have terms of their own.
      reason: We do not hold these subsections, and meters are not aggregated.
  readings:
    - >-
      The host decides which systems qualify, by the account field `net_metering`.
    - >-
      The bank also ends with the final bill. Time-of-use periods share what is billed by their
      usage.
