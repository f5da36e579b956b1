"""The billing events that a host asserts, by topic."""

from typing import get_args

from meterlaw.facts.events.accounts import (
    AccountChanged,
    AccountFields,
    AccountOpened,
    BillingOption,
    CustomerClass,
    ReviewAnswered,
    Tick,
)
from meterlaw.facts.events.agreements import PriorBalanceFound, TimePaymentAgreed
from meterlaw.facts.events.base import AmendsBilling, BillingEvent, Event, NeedsService
from meterlaw.facts.events.bills import BillIssued, EssChargesReceived
from meterlaw.facts.events.corrections import (
    MOST_WRONG_BILLS,
    ErrorCause,
    ErrorDiscovered,
    OverbillingDiscovered,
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
from meterlaw.facts.events.metering import (
    ActualRead,
    DemandDetermined,
    MeterExchanged,
    MeterVisit,
    MissedRead,
    MissedReadReason,
    Read,
    ServiceEnded,
)
from meterlaw.facts.events.payments import AidApplied, Payment, PaymentMethod, PaymentReturned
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
    "AidApplied",
    "AmendsBilling",
    "AnyEvent",
    "BillIssued",
    "BillingEvent",
    "BillingOption",
    "BudgetPlanCancelled",
    "BudgetPlanChange",
    "BudgetPlanContinued",
    "BudgetPlanEvent",
    "BudgetPlanRequested",
    "BudgetPlanRevised",
    "BudgetSettlementRequested",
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
    "NeedsService",
    "OverbillingDiscovered",
    "Payment",
    "PaymentMethod",
    "PaymentReturned",
    "PriorBalanceFound",
    "Read",
    "ReviewAnswered",
    "ServiceEnded",
    "SevereWeather",
    "Tick",
    "TimePaymentAgreed",
    "UnderbillingDiscovered",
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
    | DisconnectNoticeIssued
    | DisconnectionRequested
    | DisputeOpened
    | DisputeClosed
    | SevereWeather
    | UnderbillingDiscovered
    | OverbillingDiscovered
    | ForceMajeureRequested
    | BudgetPlanRequested
    | BudgetPlanContinued
    | BudgetPlanRevised
    | BudgetSettlementRequested
    | BudgetPlanCancelled
    | TimePaymentAgreed
    | AidApplied
    | PriorBalanceFound
    | EssChargesReceived
    | ReviewAnswered
    | Tick
)

EVENT_TYPES: dict[str, type[Event]] = {
    model.model_fields["type"].default: model for model in get_args(AnyEvent)
}
