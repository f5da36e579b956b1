"""Direct access: the charges of an electricity service supplier (ESS), and money passed to it."""

from decimal import Decimal
from typing import ClassVar

from meterlaw.facts.base import Fact, Record
from meterlaw.facts.billing.bills import Refund, SmallPrint
from meterlaw.facts.billing.books import Books
from meterlaw.facts.billing.postings import Posting, Turn
from meterlaw.facts.conclusions import Decision, Notice
from meterlaw.facts.money import ZERO
from meterlaw.facts.outcomes import Recipient


class SubmittedCharges(Record):
    """What the supplier has submitted for the next bill."""

    amount: Decimal
    details: tuple[str, ...] = ()


class SupplierDetails(SmallPrint):
    supplier_details: tuple[str, ...]


class OutageNumber(SmallPrint):
    outage_phone: str


class BillSplit(Fact):
    """Today's bill, divided between the company's regulated charges and the supplier's."""

    regulated: Decimal
    ess: Decimal


class NetCredit(Posting):
    """A net credit is paid out. `offset` is the part that settles the supplier's charges."""

    turn: ClassVar[Turn] = Turn.TERMS

    to_ess: Decimal = ZERO
    to_customer: Decimal = ZERO
    offset: Decimal = ZERO

    @property
    def refund(self) -> Decimal:
        return self.to_ess + self.to_customer - self.offset

    def enter(self, books: Books) -> None:
        books.draft.offset, books.draft.paid_out = self.offset, self.refund


class NetCreditRefund(Refund, Posting):
    def enter(self, books: Books) -> None:
        """The bill has already left this credit out of the ledger, so that it settles nothing."""


class SupplierNotice(Notice):
    recipients: tuple[Recipient, ...] = ("ess",)
    amount: Decimal


class EssRemittance(SupplierNotice):
    code: ClassVar[str] = "ess_remittance"


class EssCorrection(SupplierNotice):
    code: ClassVar[str] = "ess_correction"


class NetCreditNotice(Notice):
    code: ClassVar[str] = "net_credit"

    to_ess: Decimal
    to_customer: Decimal


class EssBillingDecision(Decision):
    code: ClassVar[str] = "ess_billing"
