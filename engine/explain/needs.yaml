# What the rules' conditions ask for, in the words of `--why-not`: "It needs LEFT, but RIGHT."
#
# Under a type of fact, `absent` tells the lack of any such fact, and the rest are its fields.
# A field has a `name`, for a comparison, or wordings by what the condition asks: `with` (true,
# given or above zero), `without` (the opposite), or the test itself, such as `below 0`.
# Braces hold {actual}, {needed} or a field of the fact. Whatever is not here is told by its names.

Account:
  billing_option:
    name: the billing option
    is not company: a supplier that bills for itself | the company bills for it
  customer_class:
    is government: a government account | this one is {actual}
    is residential: a residential account | this one is {actual}
    is commercial: a commercial account | this one is {actual}
    is not residential: an account that is not residential | this one is
  direct_access:
    with: an account that buys its energy from another supplier | this one does not
    without: an account that buys its energy from the company | this one has another supplier
  low_income: {with: a low-income account | this one is not}
  medical_certificate: {with: a medical certificate | the account had none}
  net_credit_to_customer:
    with: net credits to be assigned to the customer | they were not
    without: net credits to go to the supplier first | they were assigned to the customer
  net_metering: {with: an account on net metering | this one is not}
  satisfactory_credit: {without: a customer without satisfactory credit | this one has it}
  small_commercial: {with: a small commercial account | this one is not}
  standing_kw:
    with: a demand from a nameplate or a test | the account had none
    without: an account with no standing demand | this one had {actual} kW
  state_agency_claim: {with: a claim to a state agency's terms | the account had made none}
  third_party: {with: a third party who receives notices | the account had none}
AccountChanged:
  medical_certificate: {with: a medical certificate to be filed | this change filed none}
ActualRead:
  by_period: {with: usage split by time of use | the read gave no split}
  charge_agreed:
    with: the customer's agreement to the charge beforehand | there was none
    without: a charge that was not agreed beforehand | this one was
  demand_kw: {with: a metered demand | the read gave none}
  reading: {without: a read that gives its usage | this one gave a register reading}
  special: {with: a special read | this was a regular one}
  usage_by_period:
    with: usage split by time of use | the read gave no split
    without: a read with no split by time of use | this one had a split
Advance:
  quantity:
    below 0: a register that shows less than was already billed | it did not
    at least 0: a register that shows at least what was already billed | it showed less
  as_read: {without: usage that a correction has changed | it was as read}
Affordability: {owed: what the account owes}
AgreementCheck:
  running: {with: a time-payment agreement | none was running}
  past_due: {without: "nothing to be past due | {actual} was"}
AidApplication:
  absent: an application for financial aid | the customer had shown none
  first: the application for aid
Answer: {answered_code: the decision under review}
Answered:
  absent: a person's answer to a review | none was given
  approved: {with: the review to be approved | it was refused}
  code: the decision under review
  reason: the reason for the review
Arrears:
  past_due:
    with: an amount past due | there was none
    without: "nothing to be past due | {actual} was"
  under_agreement: {with: a time-payment agreement | none was running}
ArrearsCheck:
  balance: the balance
  past_due:
    with: an amount past due | there was none
    without: nothing to be past due | {actual} was
AverageMonth:
  lacks_period_shares:
    with: a time-of-use account whose usage was never split | that was not so
    without: a bill that splits the usage by time of use | the account had none
BackBill: {cause: the cause of the under-billing}
BalanceTransfer: {outside_plan: {with: a transfer outside any plan | a plan took this one in}}
BaseWanted:
  annual_usage:
    with: the company's figure for a year's usage | none was given
    without: a year's usage to come from the bills | the company gave its own figure
BillSplit:
  regulated: {below 0: "regulated charges that come to a credit | they came to {actual}"}
Billing:
  absent: a bill | none was issued
  date: the bill's date
  estimated: {without: an actual read | this bill was estimated}
  final:
    with: a final bill | service went on
    without: a bill that is not the last | this was the final bill
  metered: {with: a bill for metered service that the rules rated | this was not one}
BillingError: {amount: {without: "bills that come to the same again | they were out by {actual}"}}
BudgetPlan:
  absent: a budget plan | the account was not on one
  annual_usage:
    with: a year's usage on which the plan was set | the plan had none
    without: a plan with no year's usage of its own | this one had {actual}
  bills_this_year: {without: "a plan year in which no bill has gone out | {actual} had"}
  cancelled: {with: a cancellation that is waiting for the balance | the customer had made none}
  last_billed: the last plan bill
  refund_wanted: {with: a request for a refund | the customer had made none}
BudgetPlanCancelled:
  by: {is customer: a cancellation by the customer | this one was the company's}
  refund: {with: a request for a refund | the cancellation made none}
Counted:
  amount:
    name: what the time limits let count
    with: some of the error to lie within the time limits | none did
    without: "an error wholly outside the time limits | {actual} lay within them"
  excluded: {with: some of the error to lie outside the time limits | none did}
  first_bill: the first bill that counts
CountingNotice: {served: the way in which the notice was served}
CreditOnBill: {credit: the credit on the bill}
Cure:
  absent: a payment that failed under a five-day notice | there was none
  deadline:
    name: the last day to make good the failed payment
    below: the time to make good the failed payment to have run out | it ran through {actual}
  lapsed:
    with: the time to make good the failed payment to have run out | it had not
    without: a failed payment that is still undecided | the decision had been given
DayCheck:
  holiday: {with: a holiday | this day was none}
  next_days_holiday: {with: the day before a holiday | this day was not}
  weekday: the day of the week
Deferral:
  amount: the amount deferred
  months: {with: an agreement for a number of months | this one named none}
DemandDetermined:
  horsepower: {name: the motor's horsepower, with: a motor's nameplate | none was given}
  kw: {with: a tested demand | none was given}
Difference:
  amount: {with: "a bill that was too low | the difference was {actual}"}
  bill_date: the date of the bill
DisconnectionRequested: {date: the day of the disconnection}
DisputeCheck: {open: {with: an open dispute | there was none}}
EarlierPayment: {amount: the payment, date: the day of the payment}
ErrorDiscovered:
  absolute_error_percent: the meter's error
  cause: the cause of the error
  good_faith: {with: a schedule that was chosen in good faith | that was not shown}
  options_notice_given: {with: a notice of the customer's options | none had been given}
  wrong_schedule: {with: billing on the wrong schedule | the error was another}
ErrorReport:
  discovered: the day of the discovery
  start_known: {with: a known start to the error | it was not known}
  wrong_schedule:
    with: billing on the wrong schedule | the error was another
    without: an error other than the wrong schedule | it was that
EssShare: {absent: a payment that reaches the supplier's charges | there was none}
EstimateHistory:
  latest:
    with: an actual bill to estimate from | the meter had none
    without: a meter with no actual bill | it had that of {actual}
  year_ago:
    with: an actual bill for the same time last year | the meter had none
    without: a meter with no bill for the same time last year | it had that of {actual}
EstimatePolicy: {bills: {is minimum: a policy of billing the minimum | the company estimates}}
EstimateShare: {register_wrong: {without: a sound register | this one was known to be wrong}}
Exchange:
  failed:
    with: a meter that had failed | this one had not
    without: a meter that was working | this one had failed
ForceMajeureCredit: {absent: a charge that the relief reduces | there was none}
ForceMajeureRequested:
  avoidable: {with: a cause that could have been avoided | this one could not}
  cause: the cause
  curtailed_percent: the cut in use
  date: the day of the request
  days: the length of the cut in days
  written: {without: a request that was not in writing | this one was}
HouseholdBasis: {basis: the company's basis for households' late charges}
LateBase:
  amount:
    name: the amount past due
    with: an unpaid amount that can bear a late charge | there was none
  last_late_charge:
    above: a late charge after {needed} | there had been none
  overdue: {without: "all that is unpaid to be exempt | {actual} was not"}
LatePaymentReversal: {absent: a late charge that would have been lower | there was none}
LatePolicy: {levied: {without: a company that levies no late charges | this one does}}
LateSettlement:
  last_bill: {at most: a request before the next bill after the plan's review | it came later}
LatestAid: {applied: the application for aid}
Ledger:
  absent: something to have been charged or paid | nothing had
  balance:
    name: the balance
    below 0: an account in credit | its balance was {actual}
    with: a balance owing | it was {actual}
    without: "an account that owes nothing | it owed {actual}"
  due_since: {below: an amount past due | there was none}
  last_late_charge:
    above: a late charge that was levied after {needed} | there was none
    at least: a late charge that was levied on or after {needed} | there was none
  levelized: {with: a levelized payment plan | the account was not on one}
  under_agreement:
    with: a time-payment agreement | none was running
    without: an account with no time-payment agreement | one was running
  unpaid_since: {below: something unpaid from an earlier bill | nothing was}
Levy:
  absent: a rider or a tax that is charged | the prices had none for this schedule and period
  only_for: {without: "an account that the rider is for | it is only for {actual}"}
MedicalCheck: {certified: {with: a medical certificate | the account had none}}
Minimum:
  lines: {below: "lines that come to less than the minimum of {needed} | they came to {actual}"}
Misread: {from_register: {with: a bill from a register reading | this one was not}}
MissedRead: {date: the day of the missed read, reason: the reason for the missed read}
Moratorium: {first: the moratorium's first day, last: the moratorium's last day}
NamedPayment:
  paid: the day of the payment
  withdrawn:
    name: the day on which the payment was undone
    without: a payment that still stands | it was undone on {actual}
NetError:
  amount:
    above 0: bills that were too low | they were not
    at least 0: bills that were too low | they were too high
    below 0: bills that were too high | they were not
    at most 0: bills that were too high | they were too low
Netting:
  bank: {with: kWh left in the net-metering bank | it was empty}
  ends: {with: the last bill of the net-metering year or of the service | this was neither}
NoticeCheck:
  first_day:
    name: the first day that the notice allows
    without: a notice to be lacking | there was one
NoticeReopened:
  absent: a five-day notice that was open when the payment was made | there was none
  days: {is 5: a five-day notice | this was the 20-day one}
NoticeStanding:
  past_due: {with: something to have been past due on the notice's day | nothing was}
  unpaid: {without: "nothing to be owed | {actual} was"}
  unsettled: {without: "all that the notice was for to be settled | {actual} was not"}
OpenNotice:
  issued: the date of the notice
  past_due: {with: something to have been past due on the notice's day | nothing was}
OpenNotices: {absent: an open notice of disconnection | there was none}
OverbillingDecision: {reason: the reason for the decision}
Overlap: {absent: a period with days of force majeure relief | this one had none}
PastBill: {usage: {with: a usage on the old bill | it gave none}}
Payment:
  informed: {with: the company to have been told of the payment | it was not}
  station_date: {with: a payment at a pay station | this was not one}
  verified: {with: the payment to have been verified | it was not}
Payoff: {left: {without: "a payment that clears the plan's balance | it left {actual}"}}
PendingRequest:
  absent: a request to disconnect that was told to wait | there was none
  earliest: {at most: "the earliest day for a disconnection to have come | that was {actual}"}
Overdue: {amount: what is overdue}
Period:
  billed: {above: "a bill dated after {needed} | this one was dated {actual}"}
  end: {above: "a period that runs past {needed} | this one ended on {actual}"}
  estimated: {without: an actual read | this period was estimated}
  estimates_in_a_row: the number of estimates in a row
  estimates_to_true_up:
    with: an estimated bill since the last actual reading | there was none
    without: no estimate since the last actual reading | the meter had {actual}
  exchanged_on: the day on which the meter was exchanged
  last_demand_kw: {with: a demand on the last bill | it had none}
  measured:
    with: a read that measures the usage | this one did not
    without: a period whose usage was not measured | this one's was
  metered:
    with: metered service | this account has no meter
    without: unmetered service | this account has a meter
  metered_kw: {without: "a read with no demand | this one gave {actual} kW"}
  time_of_use: {with: a time-of-use schedule | the account was not on one}
PeriodPeak:
  kw:
    with: the highest demand in the period's hours | it was not known
    without: a period whose highest demand is unknown | it was {actual} kW
PeriodShares: {usage_by_period: {without: usage with no split by time of use | it had one}}
PlanAsk:
  number_in_year:
    at least: "the last of the plan's {needed} bills in a year | this was number {actual}"
PlanBalance:
  amount:
    above 0: a plan balance that is owed | it was {actual}
    below 0: a plan balance in credit | it was {actual}
  settlement_requested: {with: a request to settle the plan | the customer had made none}
PlanEnding: {reason: the reason for the plan's end}
PlanFormChosen: {form: the form of the agreement}
PlanPolicy: {commercial: {without: a company that keeps businesses off the plan | this one does not}}
PlanRemoval:
  absent: a removal from the plan for non-payment | there had been none
  date: the removal from the plan
PlanStanding:
  past_due: {with: a plan payment past due | none was}
  wholly_unpaid: the number of plan payments that are past due and wholly unpaid
PlanWanted:
  amount:
    with: a plan amount from the company | none was given
    without: a plan amount for the rules to work out | the company gave {actual}
Posted: {refundable: {with: a credit on the account | there was none}}
PriorBalanceFound:
  state:
    is: a balance that arose in {needed} | this one arose in {actual}
    is not: a balance from outside {needed} | this one arose there
Rate:
  basic_charge_per_kw: {with: "a schedule with a basic charge | schedule {schedule} has none"}
  basic_load_kw:
    with: the account's basic load in kW | none was on record
    without: an account whose basic load is unknown | it was {actual} kW
  block_sizes: {includes: "a block of {needed} kWh | schedule {schedule} has none"}
  daily_charge: {with: "a schedule with a daily charge | schedule {schedule} has none"}
  demand_blocks: {with: "a schedule with a demand price | schedule {schedule} has none"}
  demand_kw:
    with: a demand in kW | the period had none
    without: a period whose demand is unknown | it was {actual} kW
  energy_blocks: {with: "one energy price for all hours | schedule {schedule} has none"}
  export_price: {with: "a schedule that pays for exports | schedule {schedule} does not"}
  exported: {with: exports that no bank takes | there were none}
  facilities_charge: {with: an account with a facilities charge | this one has none}
  lacks_kw_for_blocks:
    with: blocks that are sized by an unknown demand | there were none
    without: the demand by which the blocks are sized | it was not known
  minimum_charge: {with: "a schedule with a minimum charge | schedule {schedule} has none"}
  monthly_charge: {with: "a schedule with a monthly charge | schedule {schedule} has none"}
  period_days: {name: the days in the period, with: a billed period | this was a plan's quote}
  prorated_fixed_charge: the prorated charge
  schedule: the schedule
  sized_blocks: {with: "energy blocks of a set size | schedule {schedule} has none"}
  times_demand: {with: "demand prices by time of use | schedule {schedule} has none"}
  times_energy: {with: "energy prices by time of use | schedule {schedule} has none"}
  usage: {with: some usage to bill | there was none}
ReadCorrected:
  reading:
    with: a corrected reading | only the usage or the demand was corrected
    without: a corrected usage or demand | the reading was corrected
Register:
  absent: a reading of the meter's register | there was none
  dials:
    with: the number of the meter's dials | it was not known
    without: a meter whose dials are unknown | this one has {actual}
  last_reading: {without: "a reading with none before it | the last was {actual}"}
  reading:
    below: a reading below the last one, {needed} | this one was {actual}
    at least: a reading no lower than the last one, {needed} | this one was {actual}
ReliefSought: {days_left: {without: "a request that leaves no day to relieve | it left {actual}"}}
Reliefs: {absent: force majeure relief to have been granted | none had}
Remeasured: {usage_after: {below 0: a correction that leaves a usage below zero | this one did not}}
Repayable: {refund: {with: a request for a refund | none was made}}
Repayment:
  left:
    with: part of the failed payment to be still unpaid | all had been paid again
    without: "the failed payment to be paid again in full | {actual} was left"
RequestDecision:
  result:
    is eligible: a request that is granted | this one was not
    is not eligible: a request that is not granted | this one was
Rerating: {of_service: {with: news of the bill's usage or schedule | the news was only relief}}
Respread:
  installment_past_due:
    with: an installment past due | none was
    without: an agreement that is current | an installment was past due
  installments_left: the number of installments not yet billed
  transferred: {with: a transferred balance | there was none}
Restatement: {cause: the cause of the error}
ReturnPolicy: {levied: {without: a company that does not charge for returns | this one does}}
Returned: {method: the way of paying}
Revision: {absent: an issued bill that this touches | there was none}
RiderPeriod: {absent: a rider or a tax in the prices | none was in force for the period}
Rollover:
  share_of_range: the share of the register's range that it moved
  times_highest:
    name: the usage a day, as a multiple of the meter's highest,
    without: a meter that has shown no usage | this one had
RunningAgreement:
  last_billed: the last bill that asked for an installment
  left: the number of installments left
  levelized:
    with: a levelized payment plan | the agreement was another
    without: an agreement that is not levelized | this one was
ServedNotice: {days: the days of the notice}
Service:
  bank_ends: {with: an account on net metering | this one is not}
  days: the days in the period
  end: {below: "a period shorter than a calendar month | this one ran from {start} to {actual}"}
  initial_or_final: {with: an initial or a final bill | this was neither}
  metered: {with: metered service | this account has no meter}
  paperless: {with: a paperless account | this one is not}
  pressure_corrected: {without: a meter that does not correct for pressure | this one does}
  ratcheted: {with: "a schedule with a demand ratchet | schedule {schedule} has none"}
  temperature_corrected: {without: a meter that does not correct for temperature | this one does}
  therms: {with: gas that is given in therms | it was not}
  usage: {with: a usage in kWh or ccf | none was given}
ServiceEnded: {estimated: {with: a final bill that is estimated | this one was read}}
SettledAfterReview:
  base:
    with: a plan amount that the rules worked out | the company gave this one
    without: a plan amount that the company gave | the rules worked this one out
SevereWeather: {kind: the weather, start_month: the month in which the weather began}
Shortfall: {owed: {with: something to pay again | the account's other payments covered it}}
StandingDecision: {absent: a bill whose earlier corrections are in doubt | there was none}
SubmittedCharges: {absent: charges from the supplier | it had submitted none}
TimePaymentAgreed:
  plan:
    with: an arrearage or a levelized plan | this agreement was for a number of months
    without: an agreement for a number of months | this was a plan of the state's ({actual})
TransfersAwaitingTerms: {absent: a transfer that is waiting for new terms | there was none}
UnderbillingDiscovered:
  cause: the cause of the under-billing
  extension_reason: {with: a reason to extend the time limit | none was given}
  should_have_known: {with: a customer who should have known of the error | that was not shown}
  start_known: {with: a known start to the error | it was not known}
Unpaid:
  billed: the date of the unpaid bill
  carried_from: the day from which the amount was carried
  due: the due date
  kind: the kind of unpaid charge
  overdue_after: the due date
UsageHistory: {days: the days of bills on record}
UsageRestated:
  absent: a discovery that gives a bill's usage | this one gave none
  bill: {is: a correction of the bill that holds the last reading | this was of another}
  usage: {is not: "a change in the bill's usage | it stayed at {actual}"}
WaiverSought:
  absent: a charge to take back | there was none
  amount: the amount waived
