"""The decision in meterlaw: the event is validated, the charge posted and the notice written."""

from benchmarks.decision.cases import Answer, Case, Decide
from benchmarks.workload import PRICES
from meterlaw.engine.formats.events.parsing import parse_event
from meterlaw.engine.formats.prices.price_files import load_prices
from meterlaw.engine.inference.step import step

_OPENING = {
    "type": "account_opened",
    "id": "opened",
    "account": "A",
    "date": "2012-01-01",
    "tariff": "pacificorp-wa",
}
_DISCOVERY = {"type": "underbilling_discovered", "id": "found", "account": "A"}


def engine(*, traced: bool = False) -> Decide:
    book = load_prices(PRICES)
    accounts = {
        kind: step(None, parse_event({**_OPENING, "class": kind, "schedule": schedule}), book).state
        for kind, schedule in (("residential", "16"), ("commercial", "24"))
    }

    def decide(case: Case) -> Answer:
        fields = {**_DISCOVERY, **case}
        account = accounts[fields.pop("class")]
        done = step(account, parse_event(fields), book)
        if traced and not done.trace_json():
            raise SystemExit("meterlaw gave no trace")
        found = next(row for row in done.rows if row["code"] == "underbilling")
        return found["result"], found.get("reason"), str(found["amount"]), str(found["excluded"])

    return decide
