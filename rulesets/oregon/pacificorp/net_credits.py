"""II.G: a direct access bill whose regulated charges are a credit."""

from collections.abc import Iterator

from meterlaw.engine.rules import Letter, Letters, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.bills import BillPosted, StatedApart
from meterlaw.facts.billing.lines import BillLine, EssCharges
from meterlaw.facts.billing.suppliers import BillSplit, NetCredit, NetCreditNotice, NetCreditRefund
from meterlaw.facts.conditions import below
from meterlaw.facts.money import ZERO, dollars, total

NOTICE = Letter(
    __file__, "net_credit", required=["to_ess", "to_customer"], optional=["credit", "offset"]
)
_IN_CREDIT = BillSplit.where(regulated=below(0))


@rule(clause="II.G", when=[StatedApart])
def split_bill(lines: list[BillLine]) -> BillSplit:
    """The bill's regulated charges are added up apart from the supplier's."""
    ess = total([line.amount for line in lines if type(line) is EssCharges])
    return BillSplit(regulated=total([line.amount for line in lines if line.issued]) - ess, ess=ess)


@rule(
    clause="II.G",
    when=[_IN_CREDIT, Account.where(billing_option="company", net_credit_to_customer=False)],
)
def offset_supplier_charges(split: BillSplit) -> NetCredit:
    """Under company billing a net credit pays the supplier's charges, and the customer the rest."""
    offset = min(-split.regulated, max(split.ess, ZERO))
    return NetCredit(to_ess=offset, offset=offset, to_customer=-split.regulated - offset)


@rule(
    clause="II.G",
    when=[_IN_CREDIT, Account.where(billing_option="ess", net_credit_to_customer=False)],
)
def direct_credit_to_supplier(split: BillSplit) -> NetCredit:
    """Under ESS billing a net credit is paid to the supplier."""
    return NetCredit(to_ess=-split.regulated)


@rule(
    clause="II.G",
    when=[_IN_CREDIT, Account.where(billing_option="separate", net_credit_to_customer=False)],
)
def direct_credit_to_customer(split: BillSplit) -> NetCredit:
    """Under separate billing a net credit is paid to the customer."""
    return NetCredit(to_customer=-split.regulated)


@rule(clause="II.G", when=[_IN_CREDIT, Account.where(net_credit_to_customer=True)])
def follow_customer_direction(split: BillSplit) -> NetCredit:
    """A customer may direct that a net credit be paid to them, under any option."""
    return NetCredit(to_customer=-split.regulated)


@rule(clause="II.G", when=[BillPosted])
def pay_net_credit(
    credit: NetCredit, write: Letters
) -> Iterator[NetCreditNotice | NetCreditRefund]:
    """A net credit is paid out after its bill. Paying the supplier discharges the company."""
    to_ess, to_customer, whole = (
        credit.to_ess,
        credit.to_customer,
        credit.to_ess + credit.to_customer,
    )
    yield NetCreditNotice(
        to_ess=to_ess,
        to_customer=to_customer,
        recipients=("customer", "ess") if to_ess else ("customer",),
        text=write(
            NOTICE, credit=whole, to_ess=to_ess, to_customer=to_customer, offset=credit.offset
        ),
    )
    yield NetCreditRefund(
        amount=credit.refund,
        text=f"Net credit of {dollars(whole)} paid out: {dollars(to_ess)} to the supplier and "
        f"{dollars(to_customer)} to the customer.",
    )
