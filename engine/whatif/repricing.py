"""The same events under other prices or policy: who pays more or less, and by which rule."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import cache

from msgspec import Struct

from meterlaw.engine.explain.casefile import Applied, Case, Fields, replayed_case
from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.explain.headlines import deadlines, headline
from meterlaw.engine.explain.rerun import Retelling, full_payments, made_up
from meterlaw.engine.explain.wording import counted, listed
from meterlaw.engine.formats.documents.validation import Reading
from meterlaw.engine.formats.prices.tariff_keys import check_policy
from meterlaw.engine.formats.source import Located
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.whatif.gaps import unbilled
from meterlaw.facts.errors import InputError
from meterlaw.facts.events import Event
from meterlaw.facts.money import ZERO, total
from meterlaw.facts.prices import Policy


class RuleChange(Struct, kw_only=True):
    code: str
    rule: str
    clause: str
    clause_title: str | None
    # A rider's or a tax's.
    name: str | None = None
    before: Decimal = ZERO
    after: Decimal = ZERO
    difference: Decimal = ZERO

    def add(self, before: Decimal, after: Decimal) -> None:
        self.before += before
        self.after += after
        self.difference = self.after - self.before


class OtherChange(Struct, kw_only=True):
    """A decision, notice or deadline that differs. None where there is no such outcome."""

    date: str
    outcome: str
    clause: str
    before: str | None
    after: str | None


class AccountChange(Struct, kw_only=True):
    account: str
    scenario: int | None
    before: Decimal
    after: Decimal
    difference: Decimal
    by_rule: list[RuleChange]
    other: list[OtherChange]


class Repricing(Struct, kw_only=True):
    accounts: int = 0
    pay_more: int = 0
    pay_less: int = 0
    before: Decimal = ZERO
    after: Decimal = ZERO
    difference: Decimal = ZERO
    # The accounts where anything differs, the largest increase first.
    changes: list[AccountChange] = []
    by_rule: list[RuleChange] = []
    illustrative: bool = False
    notes: list[str] = []


_ByRule = dict[tuple[str, str | None, str, str], RuleChange]


def reprice(
    cases: Iterable[Case],
    against: PriceBook | None,
    policy: Policy | None,
    summed_again: Callable[[Case], dict[str, Event]],
    *,
    refit: bool = False,
) -> Repricing:
    """`summed_again` gives a download's reads in the other prices' periods, by id.

    With `refit`, whoever paid a bill in full pays the new bill in full.
    """
    result = Repricing(illustrative=bool(against and against.illustrative))
    masked: set[str] = set()

    @cache
    def other(own: PriceBook) -> PriceBook:
        book = against or own
        if against and own.policy:  # a scenario's own policy is part of its story
            masked.update(_masked(against, own.policy))
            book = book.with_policy(own.policy)
        return book.with_policy(policy) if policy else book

    everyone: _ByRule = {}
    short_paid = 0
    for case in cases:
        if policy:
            check_policy(case.tariff, policy, reading := Reading(), ())
            if reading.problems:
                raise InputError(*reading.problems).at("--policy")
        paid = full_payments(case)
        if reads := summed_again(case):
            after = _download_outcomes(case, reads, other(case.events[0].prices))
        else:
            after = _outcomes(case, other, paid if refit else made_up(paid))
        name = f"account {case.account}"
        result.notes += (
            f"Under the other prices, {name} is not billed in full: {each}"
            for each in unbilled(after, case.outcomes)
        )
        result.notes += (
            f"Under its own prices, {name} is not billed in full: {each}"
            for each in unbilled(case.outcomes, after)
        )
        change = _change(case, after, everyone)
        result.accounts += 1
        result.before += change.before
        result.after += change.after
        result.illustrative |= case.illustrative
        if change.by_rule or change.other:
            result.changes.append(change)
        if not refit and len(paid) > len(made_up(paid)):
            codes = {each.code for each in change.by_rule}
            short_paid += "late_payment_charge" in codes and len(codes) > 1
    result.difference = result.after - result.before
    result.changes.sort(key=lambda change: -change.difference)
    result.pay_more = sum(change.difference > 0 for change in result.changes)
    result.pay_less = sum(change.difference < 0 for change in result.changes)
    result.by_rule = _changed(everyone)
    if short_paid:
        result.notes.append(
            f"Payments stay as they were made, which can move late charges: see "
            f"{counted(short_paid, 'account')} here. With --paid-in-full, whoever paid a bill in "
            "full pays the new bill in full."
        )
    if masked := masked - (policy.model_fields_set if policy else set()):
        result.notes.append(
            f"The input's own policy sets {listed(sorted(masked))}, and overrides the other "
            "prices there. Use --policy to change that."
        )
    return result


def _masked(against: PriceBook, own: Policy) -> set[str]:
    return {
        name
        for entries in against.entries.values()
        for entry in entries
        if entry.policy
        for name in entry.policy.model_fields_set & own.model_fields_set
        if getattr(entry.policy, name) != getattr(own, name)
    }


def _outcomes(
    case: Case, other: Callable[[PriceBook], PriceBook], refit: dict[str, str]
) -> list[Fields]:
    retelling = Retelling(refit)
    outcomes: list[Fields] = []
    for applied in case.events:
        book = other(applied.prices)
        try:
            outcomes += Applied.of_step(retelling.apply(applied.model, book), book).outcomes
        except InputError as error:
            raise error.at(f"under the other prices, event {applied.id}") from None
    return outcomes


def _download_outcomes(case: Case, reads: dict[str, Event], book: PriceBook) -> list[Fields]:
    events = [
        Located(reads.get(each.id, each.model), f"under the other prices, event {each.id}", None)
        for each in case.events
        if each.event["type"] != "payment"
    ]
    return list(replayed_case(events, book, pays_on_time=True).outcomes)


def _change(case: Case, after: list[Fields], everyone: _ByRule) -> AccountChange:
    by_rule: _ByRule = {}
    before = list(case.outcomes)
    for outcomes in (before, after):
        # A refund pays out a credit that is already counted.
        for each in (o for o in outcomes if o["kind"] == "charge" and o["code"] != "refund"):
            key = code, name, rule, clause = (
                each["code"],
                each.get("name"),
                each["rule"],
                each["clause"],
            )
            amount = Decimal(each["amount"])
            for table in (by_rule, everyone):
                if key not in table:
                    title = glossary(case.tariff).title(clause)
                    table[key] = RuleChange(
                        code=code, name=name, rule=rule, clause=clause, clause_title=title
                    )
                table[key].add(*((amount, ZERO) if outcomes is before else (ZERO, amount)))
    was, now = (total(getattr(c, side) for c in by_rule.values()) for side in ("before", "after"))
    return AccountChange(
        account=case.account,
        scenario=case.scenario,
        before=was,
        after=now,
        difference=now - was,
        by_rule=_changed(by_rule),
        other=_other_changes(before, after),
    )


def _changed(table: _ByRule) -> list[RuleChange]:
    return sorted((c for c in table.values() if c.difference), key=lambda c: -abs(c.difference))


def _other_changes(before: list[Fields], after: list[Fields]) -> list[OtherChange]:
    old, new = ({each["id"]: each for each in side if _is_news(each)} for side in (before, after))
    changes = [
        OtherChange(date=each["date"], outcome=key, clause=each["clause"], before=was, after=now)
        for key, each in (old | new).items()
        if (was := _gist(old.get(key))) != (now := _gist(new.get(key)))
    ]
    return sorted(changes, key=lambda change: change.date)


def _is_news(outcome: Fields) -> bool:
    """Charges are counted by rule, and a receipt only repeats its payment."""
    code = outcome["code"]
    return bool(code == "refund" or (outcome["kind"] != "charge" and code != "payment_applied"))


def _gist(outcome: Fields | None) -> str | None:
    if outcome is None:
        return None
    # A bill's total only repeats its lines.
    name = "bill" if outcome["code"] == "bill" else headline(outcome)
    return ", ".join([name, *deadlines(outcome)])
