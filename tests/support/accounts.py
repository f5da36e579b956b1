"""One account on the scenarios' round prices, which takes events as they are sent."""

from pathlib import Path

from meterlaw.engine import Engine
from meterlaw.engine.formats.prices.price_files import load_prices
from meterlaw.facts.prices import Policy

ROUND_PRICES = Path(__file__).resolve().parents[2] / "scenarios" / "round_prices.yaml"
BOOK = load_prices(ROUND_PRICES)

PO, IP, CG = "pacificorp-or", "idaho-power-or", "cascade-or"
PW, RM = "pacificorp-wa", "rocky-mountain-id"
TARIFFS = (PO, IP, CG, PW, RM)


class Account:
    """Opened on 1 January 2025. Days are written MM-DD, in that year."""

    def __init__(self, tariff, *, policy=None, **fields):
        self.engine = Engine(BOOK.with_policy(Policy(**policy)) if policy else BOOK)
        self.send("account_opened", "01-01", **{"tariff": tariff, "schedule": "flat", **fields})

    def send(self, kind, day, /, **fields):
        return self.engine.apply({"type": kind, "date": f"2025-{day}", **fields}).outcomes

    def bill(self, *days, amount=100):
        return [each for day in days for each in self.send("bill_issued", day, amount=amount)]

    def pay(self, day, amount, **fields):
        return self.send("payment", day, amount=amount, **fields)


def coded(outcomes, code):
    return [each for each in outcomes if each.code == code]


def only(outcomes, code):
    (found,) = coded(outcomes, code)
    return found


def amounts(outcomes, code):
    return [str(each.amount) for each in coded(outcomes, code)]
