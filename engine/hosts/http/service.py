"""What the routes ask of the engine and its store. Nothing here knows HTTP."""

import os
from collections.abc import Callable
from datetime import date
from functools import cache

from meterlaw.engine.api import Engine
from meterlaw.engine.books.aging import age
from meterlaw.engine.explain.casefile import Case, stored_case
from meterlaw.engine.explain.derivation import Derivation, Explainer
from meterlaw.engine.hosts.deadlines import Clock, Deadlines
from meterlaw.engine.hosts.http.models import Account, AgingColumns
from meterlaw.engine.hosts.reviews import answer_event
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.result import Result
from meterlaw.engine.store.lookup import account_of
from meterlaw.facts.billing.account import Account as AccountRecord
from meterlaw.facts.errors import InputError, refusal
from meterlaw.facts.events import Event
from meterlaw.facts.identity import generated_id, identified


class Service(Engine):
    def __init__(
        self,
        book: PriceBook,
        store: str | os.PathLike[str],
        today: Callable[[], date] | None = None,
    ) -> None:
        super().__init__(book, store)
        self.store = self._store()
        self._clock = Clock(self.store, today)
        self._recorded_prices = cache(self.store.prices)

    def deadlines(self, on_failure: Callable[[Event, Exception], object]) -> Deadlines:
        return Deadlines(self.store, self._book, self._clock, on_failure)

    def is_conflict(self, event: Event, error: InputError) -> bool:
        """Whether it was refused because another event has its id."""
        if event.id is None or error.problems[0].field != "id":
            return False
        return self.store.holds(event.account or self._only_account(), event.id)

    def account(self, name: str, as_of: date | None = None) -> Account | None:
        if (state := self.store.state(name)) is None:
            return None
        day = as_of or self._clock.under(state.tariff)
        aging, customer = age(state, day), state.records.get(AccountRecord)
        return Account(
            account=state.account,
            name=getattr(customer, "name", None),
            service_address=getattr(customer, "service_address", None),
            tariff=state.tariff,
            balance=aging.balance,
            as_of=day,
            aging=AgingColumns(**aging._asdict()),
            next_tick=state.next_tick,
        )

    def case(self, account: str) -> Case | None:
        known = self.store.holds(account)
        return stored_case(self.store, account, self._recorded_prices) if known else None

    def explanation(self, outcome_id: str) -> Derivation | None:
        case = self.case(account_of(outcome_id))
        if case is None or all(each["id"] != outcome_id for each in case.outcomes):
            return None
        return Explainer(case).derivation(outcome_id)

    def answer(self, review: str, result: str, by: str, note: str | None) -> Result:
        """Dated today, or with its review where the host's events run ahead of the clock."""
        if (decision := self.store.outcome(review)) is None:
            raise refusal("review", "there is no such review", "Load the page again.")
        day = max(self._clock.of(decision["account"]), date.fromisoformat(decision["date"]))
        try:
            return self.apply(answer_event(review, result, by, note, day))
        except InputError as error:
            if error.problems[0].field != "review":
                raise
            # The rules would suggest another review, which this person has not read.
            raise refusal(
                "review", "it was answered meanwhile", "The first answer stands."
            ) from None

    def _apply_unnamed(self, event: Event, account: str, dry_run: bool) -> Result:
        """A retry cannot be told from a second equal event, and must never be charged twice."""
        named = identified(event, account, generated_id(event))
        return self.store.apply(named, self._book, dry_run=dry_run)
