"""The state's limits on late charges for households."""

from decimal import Decimal

from meterlaw.engine.rules import CompanyPolicy, Parameters, Prices, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import Billing
from meterlaw.facts.billing.lateness import (
    Arrears,
    Excepted,
    HouseholdBasis,
    LateExemption,
    LateTerms,
    LateThreshold,
    Unpaid,
)
from meterlaw.facts.conditions import OWN, on_or_after
from meterlaw.facts.money import cents

CLAUSE = "oar:860-021-0126"


@rule(
    clause=CLAUSE,
    when=[Arrears, Account.where(customer_class="residential", low_income=True)],
)
def exempt_low_income_household() -> LateExemption:
    """A low-income household pays no late charge."""
    return LateExemption(reason="low_income", text="This is a low-income residential account.")


@rule(clause=CLAUSE, when=[Arrears, Account.where(customer_class="residential")])
def consult_household_basis(policy: CompanyPolicy) -> HouseholdBasis:
    """The company chooses how households are shielded from late charges.

    "Preferred date" only lets them pick their billing date.
    """
    return HouseholdBasis(basis=policy.residential_late_basis)


@rule(clause=CLAUSE, when=[HouseholdBasis.where(basis="balance_200")])
def set_household_threshold(law: Parameters) -> LateThreshold:
    """On the balance basis, a household is charged only from a set past-due balance."""
    return LateThreshold(amount=cents(Decimal(law.least_late_balance)))


@rule(
    clause=CLAUSE,
    when=[
        HouseholdBasis.where(basis="two_months"),
        Unpaid.where(carried_from=on_or_after(OWN.previous_bill)),
    ],
)
def spare_first_month_overdue(unpaid: Unpaid) -> Excepted:
    """On the two-month basis, only what fell due before the previous bill is charged on."""
    return Excepted(
        item=unpaid.item,
        reason="not_two_months_overdue",
        text="Only what had fallen due before the previous bill can bear one.",
    )


@rule(clause=CLAUSE, when=[Billing])
def state_late_terms(
    account: Account, prices: Prices, policy: CompanyPolicy, law: Parameters
) -> LateTerms:
    """Each bill gives the rate of the late charge, and the conditions on which it is made."""
    basis = policy.residential_late_basis if account.customer_class == "residential" else None
    return LateTerms(
        late_percent=prices.optional("late_payment_percent"),
        late_threshold=Decimal(law.least_late_balance) if basis == "balance_200" else None,
        late_after_two_months=basis == "two_months",
    )
