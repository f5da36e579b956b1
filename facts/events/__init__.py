"""The billing events that a host asserts, by topic."""

from typing import TYPE_CHECKING, get_args

from meterlaw.facts.events.accounts import (
    AccountChanged,
    AccountFields,
    AccountOpened,
    CustomerClass,
    ReviewAnswered,
    Tick,
)
from meterlaw.facts.events.agreements import PriorBalanceFound, TimePaymentAgreed
from meterlaw.facts.events.base import AmendsBilling, BillingEvent, Event, NeedsService, TakesOver
from meterlaw.facts.events.bills import BillIssued, EssChargesReceived
from meterlaw.facts.events.corrections import (
    MOST_WRONG_BILLS,
    ErrorCause,
    ErrorDiscovered,
    OverbillingDiscovered,
    ReadCorrected,
    UnderbillingDiscovered,
    UnlawfulCause,
    WrongBill,
)
from meterlaw.facts.events.disconnection import (
    DisconnectionRequested,
    DisconnectNoticeIssued,
    DisputeClosed,
    DisputeOpened,
    SevereWeather,
)
from meterlaw.facts.events.entries import (
    BalanceBroughtForward,
    ChargePosted,
    ChargeWaived,
    RefundRequested,
)
from meterlaw.facts.events.metering import (
    ActualRead,
    DemandDetermined,
    MeterExchanged,
    MeterVisit,
    MissedRead,
    MissedReadReason,
    PastBill,
    Read,
    ServiceEnded,
)
from meterlaw.facts.events.payments import (
    CountsPayment,
    NamesPayment,
    Payment,
    PaymentMethod,
    PaymentReinstated,
    PaymentReturned,
    PaymentReversed,
    UndoesPayment,
)
from meterlaw.facts.events.plans import (
    BudgetPlanCancelled,
    BudgetPlanChange,
    BudgetPlanContinued,
    BudgetPlanEvent,
    BudgetPlanRequested,
    BudgetPlanRevised,
    BudgetSettlementRequested,
)
from meterlaw.facts.events.relief import ForceMajeureCause, ForceMajeureRequested

__all__ = [
    "EVENT_TYPES",
    "MOST_WRONG_BILLS",
    "AccountChanged",
    "AccountFields",
    "AccountOpened",
    "ActualRead",
    "AmendsBilling",
    "AnyEvent",
    "BalanceBroughtForward",
    "BillIssued",
    "BillingEvent",
    "BudgetPlanCancelled",
    "BudgetPlanChange",
    "BudgetPlanContinued",
    "BudgetPlanEvent",
    "BudgetPlanRequested",
    "BudgetPlanRevised",
    "BudgetSettlementRequested",
    "ChargePosted",
    "ChargeWaived",
    "CountsPayment",
    "CustomerClass",
    "DemandDetermined",
    "DisconnectNoticeIssued",
    "DisconnectionRequested",
    "DisputeClosed",
    "DisputeOpened",
    "ErrorCause",
    "ErrorDiscovered",
    "EssChargesReceived",
    "Event",
    "ForceMajeureCause",
    "ForceMajeureRequested",
    "MeterExchanged",
    "MeterVisit",
    "MissedRead",
    "MissedReadReason",
    "NamesPayment",
    "NeedsService",
    "OverbillingDiscovered",
    "PastBill",
    "Payment",
    "PaymentMethod",
    "PaymentReinstated",
    "PaymentReturned",
    "PaymentReversed",
    "PriorBalanceFound",
    "Read",
    "ReadCorrected",
    "RefundRequested",
    "ReviewAnswered",
    "ServiceEnded",
    "SevereWeather",
    "TakesOver",
    "Tick",
    "TimePaymentAgreed",
    "UnderbillingDiscovered",
    "UndoesPayment",
    "UnlawfulCause",
    "WrongBill",
]

AnyEvent = (
    AccountOpened
    | AccountChanged
    | Read
    | MissedRead
    | ServiceEnded
    | BillIssued
    | MeterExchanged
    | DemandDetermined
    | Payment
    | PaymentReturned
    | PaymentReversed
    | PaymentReinstated
    | BalanceBroughtForward
    | ChargePosted
    | ChargeWaived
    | RefundRequested
    | DisconnectNoticeIssued
    | DisconnectionRequested
    | DisputeOpened
    | DisputeClosed
    | SevereWeather
    | UnderbillingDiscovered
    | OverbillingDiscovered
    | ReadCorrected
    | PastBill
    | ForceMajeureRequested
    | BudgetPlanRequested
    | BudgetPlanContinued
    | BudgetPlanRevised
    | BudgetSettlementRequested
    | BudgetPlanCancelled
    | TimePaymentAgreed
    | PriorBalanceFound
    | EssChargesReceived
    | ReviewAnswered
    | Tick
)

EVENT_TYPES: dict[str, type[Event]] = {
    model.model_fields["type"].default: model for model in get_args(AnyEvent)
}


if not TYPE_CHECKING:

    def __getattr__(name: str) -> type[Event]:
        """An event that a tariff declares, such as `AidApplied`, is found here too."""
        if name[0].isupper():
            from meterlaw.facts.events.catalogue import event_types

            for model in event_types().values():
                if model.__name__ == name:
                    return model
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
