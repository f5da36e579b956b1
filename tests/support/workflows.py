"""A host of the workflow, which remembers what it is told."""

from datetime import date

from support.histories import PRICES

from meterlaw.engine.hosts.workflow import BillingWorkflow


class Host:
    def __init__(self, url, prices=PRICES):
        self.url, self.prices = url, prices
        self.day = date(2025, 1, 1)
        self.outcomes, self.reviews, self.refusals = [], [], []

    def workflow(self, **options):
        callbacks = {
            "on_outcome": self.outcomes.append,
            "on_review": self.reviews.append,
            "on_refusal": lambda event, error: self.refusals.append((event.id, str(error))),
        }
        return BillingWorkflow(
            self.prices, self.url, today=lambda: self.day, **(callbacks | options)
        )

    def of_code(self, code):
        return [each for each in self.outcomes if each.code == code]
