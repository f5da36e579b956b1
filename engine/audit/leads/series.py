"""Each meter's usage a day, between its actual readings."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from meterlaw.engine.explain.casefile import Case

# A few days say little of a customer's habits.
_FEWEST_DAYS = 10


class Span(NamedTuple):
    start: date
    end: date
    daily: float
    # The bill that ends it.
    billed: date
    bill: str

    @property
    def middle(self) -> date:
        return self.start + (self.end - self.start) / 2


class Series(NamedTuple):
    account: str
    tariff: str
    schedule: str
    meter: str | None
    unit: str
    spans: list[Span]
    exchanges: list[date]


def series_of(case: Case) -> Iterator[Series]:
    """A bill after estimates has its share of all the days since the last reading."""
    meters: dict[str | None, Series] = {}
    estimated_since: dict[str | None, str] = {}
    for applied in case.events:
        for bill in applied.outcomes:
            if bill["code"] != "bill" or "usage" not in bill or not bill["days"]:
                continue
            meter = bill.get("meter")
            if bill.get("estimated"):
                estimated_since.setdefault(meter, bill["period_start"])
                continue
            since = estimated_since.pop(meter, bill["period_start"])
            start = date.fromisoformat(since if "end_reading" in bill else bill["period_start"])
            end, daily = date.fromisoformat(bill["period_end"]), float(bill["usage"]) / bill["days"]
            if meter not in meters:
                named = (case.account, case.tariff, bill["schedule"], meter, bill["unit"])
                meters[meter] = Series(*named, [], [])
            if (end - start).days >= _FEWEST_DAYS:
                meters[meter].spans.append(Span(start, end, daily, applied.date, bill["id"]))
    for applied in case.events:
        if applied.event["type"] == "meter_exchanged" and applied.event.get("meter") in meters:
            meters[applied.event.get("meter")].exchanges.append(applied.date)
    return (each for each in meters.values() if each.spans)
