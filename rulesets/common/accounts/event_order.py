"""Events that come too early or too late to be applied."""

from typing import NoReturn

from meterlaw.engine.rules import rule
from meterlaw.facts.billing.account import Account, ServiceEnd
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.suppliers import SubmittedCharges
from meterlaw.facts.conditions import GIVEN, TODAY, after, before, other_than
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import (
    AmendsBilling,
    BillIssued,
    Event,
    MeterVisit,
    NeedsService,
    TakesOver,
)

_AFTER_THE_END = "Payments and corrections still apply; open a new account for new service."


@rule(when=[Account.where(opened=after(TODAY))])
def refuse_event_before_opening(account: Account, event: Event) -> NoReturn:
    """Nothing happens on an account before it is opened."""
    raise refusal(
        "date",
        f"this {event.type} of {event.date} comes before the account opened on {account.opened}",
        "Correct one of the two dates.",
    )


@rule(
    when=[Ledger.where(last_bill=after(TODAY))],
    reading="An issued bill is changed only by a correction.",
)
def refuse_change_to_issued_bill(ledger: Ledger, event: AmendsBilling) -> NoReturn:
    """An event that arrives after a bill that it would have changed is refused."""
    raise refusal(
        "date",
        f"this {event.type} of {event.date} would change the bill issued on {ledger.last_bill}",
        f"Date it {ledger.last_bill} or later, and correct any wrong bill with "
        "underbilling_discovered or overbilling_discovered.",
    )


@rule()
def refuse_event_after_service(end: ServiceEnd, event: NeedsService) -> NoReturn:
    """An event that concerns running service is refused once service has ended."""
    raise refusal(
        "type", f"{event.type} cannot follow the end of service on {end.date}", _AFTER_THE_END
    )


@rule(
    when=[ServiceEnd.where(date=before(TODAY)), MeterVisit.where(type=other_than("service_ended"))]
)
def refuse_read_after_service(end: ServiceEnd, event: MeterVisit) -> NoReturn:
    """After the day on which service ends, only another meter's final read is billed."""
    raise refusal(
        "type", f"{event.type} cannot follow the end of service on {end.date}", _AFTER_THE_END
    )


@rule(when=[BillIssued, Ledger.where(under_agreement=False, unasked=0)], unless=[SubmittedCharges])
def refuse_bill_after_service(end: ServiceEnd) -> NoReturn:
    """After the final bill, a further one is issued only for what no bill has yet asked for."""
    raise refusal(
        "type", f"bill_issued cannot follow the end of service on {end.date}", _AFTER_THE_END
    )


@rule(when=[Ledger.where(last_bill=GIVEN)])
def refuse_takeover_after_first_bill(ledger: Ledger, event: TakesOver) -> NoReturn:
    """An account's past is brought in before its first own bill."""
    raise refusal(
        "date",
        f"{event.type} comes too late: the account was billed on {ledger.last_bill}",
        "Send it before the account's first bill, or enter the amount with charge_posted.",
    )
