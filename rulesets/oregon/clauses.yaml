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

"oar:860-021-0135":
  title: State rule on adjusting bills
  tariffs: [idaho-power-or]
  gist: >-
    The state's limits on correcting bills, to which Rule G points. We did not have the rule's own
    text, and list only the part in which it differs.
  provisions:
    - says: >-
        The state rule lets a utility collect without limit after a customer's unlawful conduct.
        Rule G leaves that exception out.
      rules: [refer_excluded_underbilling, bill_approved_underbilling]
  readings:
    - We keep Rule G's limit, charge what it allows, and leave what it excludes to a person.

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
