"""What a bill comes to, and the one way in which an issued bill is rated again."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import takewhile

from meterlaw.engine.rules import History, Prices, Utility, rule
from meterlaw.facts.billing.carrying import bills_before, carried_into
from meterlaw.facts.billing.lines import RatedLine
from meterlaw.facts.billing.rating import PLAN_QUOTE, Netting, RatchetedDemand, Service, Therms
from meterlaw.facts.billing.relief import ReliefGranted
from meterlaw.facts.billing.standing import (
    Baseline,
    BillRecord,
    Difference,
    Rated,
    Rerating,
    Revision,
    StandingDecision,
    Taxes,
    WithoutRelief,
)
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import ZERO, dollars, figure, total
from meterlaw.facts.rates import Ratchet, Rates
from meterlaw.rulesets.common.rating.pricing import spans_by_prices


@rule()
def total_rated_lines(
    service: Service,
    lines: list[RatedLine],
    therms: Therms | None,
    netting: Netting | None,
    demands: list[RatchetedDemand],
) -> Rated:
    """A period comes to the sum of its rounded lines: the schedule's, credits, riders and taxes."""
    amount = total([line.amount for line in lines])
    terms = " + ".join([dollars(line.amount) for line in lines if line.amount])
    taxes = [(line.name, line.amount) for line in lines if line.code == "tax"]  # type: ignore[attr-defined]
    return Rated(
        job=service.job,
        service=service,
        amount=amount,
        taxes=_added(*taxes) if taxes else (),
        usage=therms.quantity if therms else service.usage,
        billed_usage=netting.billed_usage if netting else None,
        bank=netting.bank if netting else None,
        billing_demand=max([each.kw for each in demands]) if demands else service.demand_kw,
        working=f"{terms} = {dollars(amount)}" if "+" in terms else dollars(amount),
    )


def _added(*taxes: tuple[str, Decimal]) -> Taxes:
    by_name: dict[str, Decimal] = {}
    for name, amount in taxes:
        by_name[name] = by_name.get(name, ZERO) + amount
    return tuple(by_name.items())


@rule(
    when=[Revision],
    reading="A bill that is rated again takes with it each later bill that rested on it.",
)
def rate_bills_again(
    revisions: list[Revision], history: History, prices: Prices
) -> Iterator[Rerating | Service | WithoutRelief]:
    """A bill of which there is news is rated whole, as is any that its ratchet or bank reaches."""
    news = {each.bill.number: each for each in revisions}
    meters = {each.bill.meter for each in revisions}
    since = takewhile(lambda bill: bill.number >= min(news), history.newest_first(BillRecord))
    for stored in reversed(list(since)):
        revision, job = news.get(stored.number), stored.number + 1
        bill = revision.bill if revision else stored
        if bill.service is None or bill.meter not in meters:
            continue
        service = bill.service.but(job=job, number=bill.number, meter=bill.meter)
        if service.demand_kw is not None:
            service = service.but(ratchets=ratchets_of(spans_by_prices(service, prices)))
        if revision or _reached(service, revisions, history):
            history.recall(stored)
            of_service = not revision or revision.of_service
            yield Rerating(job=job, bill=bill, carried=not revision, of_service=of_service)
            yield service
            if not of_service:
                yield WithoutRelief(job=PLAN_QUOTE - job, beside=job)
                yield service.but(job=PLAN_QUOTE - job)


def ratchets_of(priced: Iterable[tuple[str, Rates]]) -> tuple[Ratchet, ...]:
    return tuple(dict.fromkeys(rates.ratchet for _, rates in priced if rates.ratchet))


def _reached(service: Service, revisions: list[Revision], history: History) -> bool:
    if not (service.ratchets or service.bank_ends):
        return False
    before, after = (
        carried_into(service, list(bills_before(service, history.newest_first(BillRecord), news)))
        for news in ([], revisions)
    )
    return before != after


@rule(when=[Rerating.where(of_service=True)])
def compare_with_bill(
    rerating: Rerating, rated: Rated, utility: Utility
) -> Iterator[Difference | StandingDecision]:
    """What remains to be charged is a bill's whole right amount, less what it stands at."""
    bill = rerating.bill
    amount = rated.amount - bill.stands_at
    usage = "" if rated.usage is None else f" for {figure(rated.usage)} {utility.billed_unit}"
    why = ", which rested on an earlier one," if rerating.carried else ""
    if bill.standing_in_doubt:
        yield _in_doubt(bill)
    yield Difference(
        job=rerating.job,
        bill_date=bill.date,
        amount=amount,
        revised=rated.onto(bill).but(standing_in_doubt=False),
        taxes=rated.taxes,
        carried=rerating.carried,
        working=f"the bill of {spoken(bill.date)}{why} comes to {dollars(rated.amount)}{usage} on "
        f"schedule {rated.service.last_schedule}, less {dollars(bill.stands_at)} billed "
        f"= {dollars(amount)}",
    )


def _in_doubt(bill: BillRecord) -> StandingDecision:
    return StandingDecision(
        result="review",
        reason="earlier_correction",
        bill_date=bill.date,
        text=f"The bill of {spoken(bill.date)} is taken to stand at {dollars(bill.stands_at)}, "
        "but its exported state cannot show a correction by amount. If it had one, take that "
        "amount back with charge_posted.",
    )


@rule(when=[ReliefGranted], optional=True)
def note_bill_without_news(without: WithoutRelief, rated: Rated) -> Baseline:
    """A bill of which the news is only relief is also rated without it."""
    return Baseline(job=without.beside, amount=rated.amount, taxes=rated.taxes)


@rule(
    reading="Relief says nothing of the usage, so it undoes no earlier correction.", optional=True
)
def compare_with_baseline(rerating: Rerating, rated: Rated, baseline: Baseline) -> Difference:
    """Relief moves a bill by what its whole amount falls, riders and taxes included."""
    bill, amount = rerating.bill, rated.amount - baseline.amount
    without = [(name, -tax) for name, tax in baseline.taxes]
    return Difference(
        job=rerating.job,
        bill_date=bill.date,
        amount=amount,
        revised=bill,
        taxes=_added(*bill.taxes, *rated.taxes, *without),
        working=f"the bill of {spoken(bill.date)} comes to {dollars(rated.amount)}, less "
        f"{dollars(baseline.amount)} without this relief = {dollars(amount)}",
    )
