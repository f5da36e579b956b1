"""C and H: pay stations, and who is spared a late charge."""

from typing import NoReturn

from meterlaw.engine.rules import History, Now, Parameters, rule
from meterlaw.facts.base import Keep
from meterlaw.facts.billing.hindsight import LateChargeRecord
from meterlaw.facts.billing.lateness import (
    AidApplication,
    Arrears,
    ChargedSinceAid,
    LateExemption,
    LatestAid,
)
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.payments import PaidAtStation
from meterlaw.facts.billing.plans import BudgetPlan, PlanEnding
from meterlaw.facts.conditions import (
    LAW,
    TODAY,
    after,
    days_after,
    days_before,
    on_or_after,
    on_or_before,
)
from meterlaw.facts.dates import spoken
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import Payment
from meterlaw.rulesets.washington.pacificorp.inputs import AidApplied


@rule(
    clause="C",
    when=[Payment.where(informed=True, verified=True)],
    reading="The text speaks of delinquent amounts. We apply it to any payment.",
)
def count_pay_station_payment(payment: Payment) -> PaidAtStation:
    """A payment at a pay station counts from its day, once it is reported and verified."""
    return PaidAtStation(date=payment.station_date or payment.date)


@rule(clause="H", when=[Arrears, BudgetPlan], unless=[PlanEnding])
def exempt_plan_member() -> LateExemption:
    """A customer on the equal payment plan pays no late charge, current or not."""
    return LateExemption(reason="budget_plan", text="The account is on the equal payment plan.")


@rule(clause="H")
def note_aid_application(applied: AidApplied, earlier: AidApplication | None) -> Keep:
    """An application for financial aid is remembered for the bills that follow it."""
    return Keep(AidApplication(dates=(*(earlier.dates if earlier else ()), applied.date)))


@rule(clause="H", when=[Arrears, AidApplication.where(first=on_or_before(TODAY))])
def find_latest_aid_application(aid: AidApplication, now: Now) -> LatestAid:
    """A bill with arrears looks at when the customer last applied for aid."""
    return LatestAid(applied=max(day for day in aid.dates if day <= now.date))


@rule(
    clause="H",
    when=[LatestAid.where(applied=on_or_after(days_before(TODAY, LAW.aid_delay_days)))],
    reading="A charge that is delayed is never made up later.",
)
def delay_late_charge_for_aid(aid: LatestAid, law: Parameters) -> LateExemption:
    """A bill soon after an application for financial aid bears no late charge."""
    return LateExemption(
        reason="aid_applied",
        text=f"The customer showed an application for financial aid on {spoken(aid.applied)}, "
        f"which delays it for {law.aid_delay_days} days.",
    )


@rule(clause="H", when=[AidApplied, Ledger.where(last_late_charge=after(TODAY))])
def find_late_charge_since_aid(history: History, now: Now) -> ChargedSinceAid:
    """An application that is recorded late is set against the late charges made since."""
    charges = history.newest_first(LateChargeRecord)
    return ChargedSinceAid(
        charged=min(each.date for each in charges if each.amount and each.date > now.date)
    )


@rule(
    clause="H",
    when=[ChargedSinceAid.where(charged=on_or_before(days_after(TODAY, LAW.aid_delay_days)))],
    reading="An issued bill is changed only by a correction.",
)
def refuse_aid_after_late_charge(since: ChargedSinceAid, now: Now) -> NoReturn:
    """An application that would have changed an issued bill is refused."""
    raise refusal(
        "date",
        f"this aid_applied of {now.date} would change the bill issued on {since.charged}",
        "Take back that bill's late charge with charge_waived. overbilling_discovered is for "
        "its other lines.",
    )
