"""What a clerk enters by hand, and what an account brings from another system."""

from typing import Literal, Self

from pydantic import field_validator, model_validator

from meterlaw.facts.events.base import AFTER_BILLS, AmendsBilling, TakesOver, in_order
from meterlaw.facts.fields import Date, Identifier, Money, PositiveMoney, Text

_CHARGED_BETWEEN_BILLS = (
    *("balance_brought_forward", "balance_transfer", "other_charge"),
    *("returned_payment_charge", "underbilling_charge"),
)


class BalanceBroughtForward(TakesOver):
    """What an old bill left unpaid. A negative amount is a credit."""

    type: Literal["balance_brought_forward"] = "balance_brought_forward"
    amount: Money
    bill_date: Date | None = None
    due_date: Date | None = None

    @model_validator(mode="after")
    def _check_dates(self) -> Self:
        in_order(self, "bill_date", "date")
        in_order(self, "bill_date", "due_date")
        return self


class ChargePosted(AmendsBilling):
    """A charge or a credit that no rule makes."""

    type: Literal["charge_posted"] = "charge_posted"
    amount: Money
    description: Text

    @field_validator("amount")
    @classmethod
    def _check_amount(cls, amount: Money) -> Money:
        if not amount:
            raise ValueError("this is zero: give a charge, or a credit as a negative amount")
        return amount


class ChargeWaived(AmendsBilling):
    type: Literal["charge_waived"] = "charge_waived"
    code: Identifier
    charge_date: Date
    amount: PositiveMoney | None = None
    note: Text | None = None

    @model_validator(mode="after")
    def _check_dates(self) -> Self:
        in_order(self, "charge_date", "date")
        return self

    @property
    def rank(self) -> int:
        on_todays_bill = self.charge_date == self.date and self.code not in _CHARGED_BETWEEN_BILLS
        return AFTER_BILLS if on_todays_bill else self.rank_in_day


class RefundRequested(AmendsBilling):
    type: Literal["refund_requested"] = "refund_requested"
    amount: PositiveMoney | None = None
