from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.formats.prices.price_files import load_prices
from meterlaw.engine.inference.step import step
from meterlaw.rulesets.common.rating import riders, time_of_use

SCHEDULE = {"monthly_charge": 9, "energy": [{"price": 1}], "demand": [{"price": 1}]}


def modules_fired(**entry):
    entry = {"from": "2025-01-01", "schedules": {"s": SCHEDULE}, **entry}
    book, state = load_prices({"pacificorp-wa": [entry]}), None
    for event in (
        {
            "type": "account_opened",
            "date": "2025-01-01",
            "tariff": "pacificorp-wa",
            "schedule": "s",
        },
        {"type": "read", "date": "2025-02-01", "usage": 100, "demand_kw": 5},
    ):
        done = step(state, parse_event({"account": "a", "id": event["type"], **event}), book)
        state = done.state
    return {firing.rule.body.__module__ for firing in done.memory.firings}


def test_a_plain_bill_fires_no_rule_of_riders_or_time_of_use():
    assert not modules_fired() & {riders.__name__, time_of_use.__name__}
    assert riders.__name__ in modules_fired(riders=[{"name": "fuel", "amount": 1}])
