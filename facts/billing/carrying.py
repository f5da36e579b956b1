"""The arithmetic by which one bill reaches later ones: a demand ratchet and a net-metering bank.

Neither is stored. Each is worked out from the meter's earlier bills, so that it follows them.
"""

from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from itertools import islice

from meterlaw.facts.billing.rating import Service
from meterlaw.facts.billing.standing import BillRecord, Revision
from meterlaw.facts.dates import add_days
from meterlaw.facts.money import PERCENT, plain
from meterlaw.facts.rates import Ratchet

_NONE = Decimal(0)


def bills_before(
    service: Service, newest_first: Iterable[BillRecord], revisions: Iterable[Revision] = ()
) -> Iterator[BillRecord]:
    """The earlier bills of a period's meter, newest first, as today's news leaves them."""
    revised = {each.bill.number: each.bill for each in revisions}
    for bill in newest_first:
        if bill.number < service.number and bill.meter == service.meter:
            yield revised.get(bill.number, bill)


def peak_bill(ratchet: Ratchet, earlier: Iterable[BillRecord]) -> BillRecord | None:
    """The latest of the actual bills within a ratchet's reach that measured the highest demand."""
    counted = (
        bill
        for bill in islice(earlier, ratchet.months)
        if bill.service and bill.service.demand_kw is not None and not bill.estimated
        if not ratchet.of_months or add_days(bill.service.end, -1).month in ratchet.of_months
    )
    return max(counted, key=measured_kw, default=None)


def measured_kw(bill: BillRecord) -> Decimal:
    return bill.rated_service.demand_kw or _NONE


def ratchet_floor(ratchet: Ratchet, peak: BillRecord | None) -> Decimal:
    return plain(measured_kw(peak) * ratchet.percent / PERCENT) if peak else _NONE


def opening_bank(service: Service, earlier: Iterable[BillRecord]) -> tuple[Decimal, date | None]:
    """What is in the bank when a period starts, and the date of the bill that left it so."""
    cycle, start = list[Service](), service.start
    for bill in earlier:
        if (before := bill.service) and before.bank_ends:
            if before.bank_ends < start:
                break
            cycle.append(before)
            start = before.start
    bank = _NONE
    for before in reversed(cycle):
        bank = netted(before, bank)[1]
    return bank, cycle[0].billed if cycle else None


def netted(service: Service, bank: Decimal) -> tuple[Decimal, Decimal]:
    """The usage that is left to bill, and what is left in the bank."""
    net = (service.usage or _NONE) - (service.exported or _NONE) - bank
    return plain(max(net, _NONE)), plain(max(-net, _NONE))


def carried_into(service: Service, earlier: list[BillRecord]) -> list[Decimal]:
    """Each figure of a period's rating that earlier bills have a say in."""
    own = service.demand_kw or _NONE
    figures = [max(own, ratchet_floor(each, peak_bill(each, earlier))) for each in service.ratchets]
    if service.bank_ends:
        figures.append(netted(service, opening_bank(service, earlier)[0])[0])
    return figures


def next_on_or_after(start: date, month: int, day: int) -> date:
    this_year = date(start.year, month, day)
    return this_year if this_year >= start else this_year.replace(year=start.year + 1)
