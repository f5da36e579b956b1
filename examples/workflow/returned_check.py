"""Three households miss a payment, and the workflow finds when each may be disconnected.

Two send checks that come back after a five-day notice: one pays again in time, and one does not.
The third gets both notices, and then a heat wave puts off the first lawful day.

Nobody sends a `tick`: the workflow's own timers find that a deadline has come.
Run it with `python examples/workflow/returned_check.py`.
"""

from datetime import date, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from meterlaw.engine import Outcome
from meterlaw.engine.hosts.workflow import BillingWorkflow

PRICES = Path(__file__).with_name("prices.yaml")
FIRST_DAY, LAST_DAY = date(2025, 5, 1), date(2025, 7, 22)

BILLED = [
    ("2025-05-01", "account_opened", "open", {"tariff": "pacificorp-or", "schedule": "4"}),
    ("2025-06-02", "bill_issued", "june", {"amount": "200.00"}),
]
HEAT_WAVE = {"kind": "heat", "start": "2025-07-14", "end": "2025-07-17"}
BOTH = [
    *BILLED,
    ("2025-06-27", "disconnect_notice_issued", "notice", {"due_date": "2025-07-03"}),
    ("2025-06-30", "payment", "check", {"amount": "200.00"}),
    ("2025-07-03", "payment_returned", "return", {"payment": "check"}),
]
HISTORIES = {
    "pays-again": [
        *BOTH,
        ("2025-07-07", "payment", "cash", {"amount": "200.00", "method": "cash"}),
    ],
    "does-not": BOTH,
    "never-pays": [
        *BILLED,
        ("2025-06-23", "disconnect_notice_issued", "first", {"days": 20, "due_date": "2025-07-11"}),
        ("2025-07-03", "disconnect_notice_issued", "last", {"due_date": "2025-07-11"}),
        ("2025-07-09", "disconnection_requested", "request", {}),
        ("2025-07-11", "severe_weather", "heat", HEAT_WAVE),
    ],
}


class Clock:
    def __init__(self) -> None:
        self.day = FIRST_DAY

    def today(self) -> date:
        return self.day


def show(outcome: Outcome) -> None:
    figures = {
        "amount": outcome.amount,
        "due": outcome.amount_due,
        "balance": outcome.balance,
        "cure by": outcome.cure_by,
        "reason": outcome.reason,
        "earliest": outcome.earliest,
        "result": outcome.result,
    }
    detail = ", ".join(f"{name} {value}" for name, value in figures.items() if value is not None)
    print(
        f"{outcome.date}  {outcome.account:<10}  {outcome.code:<23}  {outcome.clause:<17}  {detail}"
    )


def main(store: Path) -> None:
    clock = Clock()
    print("The prices are illustrative. Every event is sent twice, and applied once.\n")
    with BillingWorkflow(PRICES, store, on_outcome=show, today=clock.today) as billing:
        while clock.day <= LAST_DAY:
            billing.settle()  # acts on the deadlines that the new day has passed
            for account, history in HISTORIES.items():
                for day, kind, name, fields in history:
                    if day == str(clock.day):
                        event = {
                            "type": kind,
                            "id": name,
                            "account": account,
                            "date": day,
                            **fields,
                        }
                        billing.submit(event)
                        billing.submit(event).wait()
            clock.day += timedelta(days=1)


if __name__ == "__main__":
    with TemporaryDirectory() as folder:
        main(Path(folder) / "billing.db")
