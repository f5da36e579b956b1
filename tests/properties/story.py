"""One account's events with what came of each, which can be told again as a scenario."""

from contextlib import contextmanager
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

import yaml

from meterlaw.engine import Engine
from meterlaw.engine.formats.prices.price_files import load_prices
from meterlaw.engine.inference.step import load_state
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.errors import InputError
from meterlaw.facts.prices import Policy

PRICES = Path(__file__).with_name("prices.yaml")
BOOK = load_prices(PRICES)


class Turn(NamedTuple):
    event: dict
    outcomes: list

    def coded(self, *codes):
        return [each for each in self.outcomes if each.code in codes]

    def charged(self, *, but=()):
        charges = (each for each in self.outcomes if each.kind == "charge")
        return sum(each.amount for each in charges if each.code not in but)


class Story:
    def __init__(self, policy=None, account="A"):
        self.policy, self.account = policy or {}, account
        self.book = BOOK.with_policy(Policy(**policy)) if policy else BOOK
        self.engine = Engine(self.book)
        # Every event in its order of arrival, and those that the rules took.
        self.sent, self.turns = [], []
        self.refusal = None
        self._crashed = []

    def send(self, kind, day, /, **fields):
        given = {name: value for name, value in fields.items() if value is not None}
        name = {"id": f"e{len(self.sent)}", "account": self.account}
        return self.apply({"type": kind, "date": day, **name, **given})

    def apply(self, event):
        """The new turn, or None where the event is refused. Any other error breaks a law."""
        self.sent.append(event)
        try:
            result = self.engine.apply(event)
        except InputError as error:
            self.refusal = error
            return None
        except Exception:
            self._crashed.append(event)
            raise
        self.turns.append(Turn(event, result.outcomes))
        result.trace_json()  # it is written only when asked for, and must not fail then
        return self.turns[-1]

    def events(self, *kinds):
        return [turn.event for turn in self.turns if turn.event["type"] in kinds]

    def outcomes(self, *codes):
        return [each for turn in self.turns for each in turn.coded(*codes)]

    def fields(self, day=date.max):
        """The account's fields, as its opening and the changes up to a day left them."""
        fields = {}
        for event in self.events("account_opened", "account_changed"):
            fields |= event if event["date"] <= day else {}
        return fields

    def balance_on_the_books(self):
        return load_state(self.engine.export_state(self.account)).records[Ledger].balance

    def not_refused(self):
        return [*(turn.event for turn in self.turns), *self._crashed]

    def as_scenario(self):
        events = self.not_refused()
        lines = [f"name: Account {self.account}", f"prices: {_flow(str(PRICES))}", "order: arrival"]
        lines += [f"policy: {_flow(self.policy)}"] if self.policy else []
        return "\n".join([*lines, "events:", *(f"  - {_flow(event)}" for event in events)])


@contextmanager
def told_on_failure(*stories):
    try:
        yield
    except Exception as error:
        error.stories = stories
        raise


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data):
        return True


_Dumper.add_representer(
    Decimal, lambda dumper, value: dumper.represent_data(yaml.safe_load(str(value)))
)


def _flow(value):
    listed = yaml.dump(
        [value], Dumper=_Dumper, default_flow_style=True, sort_keys=False, width=9999
    )
    return listed.strip()[1:-1]
