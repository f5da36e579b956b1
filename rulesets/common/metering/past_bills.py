"""Bills from before the account was taken over."""

from collections.abc import Iterator

from meterlaw.engine.rules import History, Utility, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.rating import Therms
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import PastBill
from meterlaw.facts.money import plain, total, whole
from meterlaw.rulesets.common.metering.closing import by_period, peaks, service_of


@rule(
    reading="The text does not speak of taking over an account. Its old bills serve like our own.",
)
def record_past_bill(
    past: PastBill, account: Account, therms: Therms | None, history: History, utility: Utility
) -> Iterator[Keep]:
    """A past bill goes on record at its amount. It charges nothing, and moves no meter."""
    _check_unit(past, utility)
    known = list(history.newest_first(BillRecord))
    _check_against_bills(past, known)
    # Whatever looks back takes the bills by number, so they are numbered in their periods' order.
    record = record_of(past, account)
    bills = [*reversed(known), record.but(usage=therms.quantity) if therms else record]
    bills.sort(key=lambda bill: (bill.rated_service.end, bill.date))
    for number, bill in enumerate(bills):
        if bill.number != number:
            yield Keep(bill.but(number=number))


def _check_unit(past: PastBill, utility: Utility) -> None:
    if past.therms is not None and utility.billed_unit != "therms":
        message = "this account is on an electric tariff, and therms measure gas"
        raise refusal("therms", message, "Give usage in kWh, or check the account's tariff.")


def _check_against_bills(past: PastBill, bills: list[BillRecord]) -> None:
    for bill in bills:
        other = bill.rated_service
        if bill.meter == past.meter and other.start < past.end and past.period_start < other.end:
            raise refusal(
                "period_start",
                f"the period overlaps the bill of {bill.date}, {other.start} to {other.end}",
                "A period starts on the day that the one before ends. Or name the meter.",
            )


def record_of(past: PastBill, account: Account) -> BillRecord:
    usage = past.usage
    if usage is None and past.usage_by_period:
        usage = plain(total(past.usage_by_period.values()))
    service = service_of(
        account,
        start=past.period_start,
        end=past.end,
        billed=past.bill_date,
        schedule=past.schedule or account.schedule,
        usage=usage,
        therms=past.therms,
        usage_by_period=by_period(past.usage_by_period),
        demand_kw=None if past.demand_kw is None else whole(past.demand_kw),
        demand_by_period=peaks(past.demand_by_period),
        heating_value=past.heating_value,
        normal_temperature=past.normal_temperature,
    )
    return BillRecord(
        number=-1,
        date=past.bill_date,
        meter=past.meter,
        estimated=past.estimated,
        stands_at=past.amount,
        new_charges=past.amount,
        service=service,
        usage=usage if past.therms is None else past.therms,
    )
