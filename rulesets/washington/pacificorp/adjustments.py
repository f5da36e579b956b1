"""D: corrected bills."""

from datetime import date

from meterlaw.engine.rules import Letter, Letters, Now, Parameters, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.corrections import (
    Adjustment,
    CommissionReport,
    Counted,
    Disclosure,
    ExtendedWindow,
    NoRuleInForce,
    NoticeDeadline,
    Overbilling,
    Underbilling,
    UnlimitedWindow,
    WidenedWindow,
    Window,
)
from meterlaw.facts.billing.wrong_bills import ErrorReport
from meterlaw.facts.conditions import GIVEN, LAW, TODAY, above, before, months_before, other_than
from meterlaw.facts.dates import add_days, no_more_than, spoken
from meterlaw.facts.events import UnderbillingDiscovered

REPORT = Letter(
    __file__,
    "commission_report",
    required=["amount", "first_bill", "last_bill", "reason"],
    optional=["months", "send_by"],
)


def _reaching_back(months: int, discovered: date) -> Window:
    first = no_more_than(months, before=discovered)
    working = f"bills from {spoken(first)} count: no more than {months} months before the discovery"
    return Window(first=first, working=working)


@rule(
    clause="D",
    when=[ErrorReport.where(discovered=before(LAW.corrections_begin))],
    reading="We do not hold the earlier rule, so an earlier discovery is left to a person.",
)
def refer_discovery_before_rule(law: Parameters) -> NoRuleInForce:
    """An error discovered before the clause took effect is not corrected under it."""
    return NoRuleInForce(
        result="review",
        reason="no_rule_in_force",
        text=f"The rule on corrected bills took effect on {spoken(law.corrections_begin)}.",
    )


@rule(clause="D", when=[Overbilling], unless=[NoRuleInForce])
def limit_overbilling_credit(law: Parameters, now: Now) -> Window:
    """Credit over-billing from no more than six years before its discovery."""
    return _reaching_back(law.overbilling_look_back_months, now.date)


@rule(clause="D", when=[Underbilling], unless=[NoRuleInForce, WidenedWindow])
def limit_back_billing(law: Parameters, now: Now) -> Window:
    """Collect under-billing from no more than six months before its discovery."""
    return _reaching_back(law.underbilling_look_back_months, now.date)


@rule(
    clause="D",
    when=[
        UnderbillingDiscovered.where(extension_reason=GIVEN),
        Account.where(customer_class=other_than("residential")),
    ],
    unless=[NoRuleInForce, UnlimitedWindow],
)
def extend_back_billing(found: UnderbillingDiscovered) -> ExtendedWindow:
    """The company may collect for longer from a non-residential account, for a stated reason."""
    return ExtendedWindow(working=f"every bill counts, for this reason: {found.extension_reason}")


@rule(
    clause="D",
    when=[
        ExtendedWindow,
        Counted.where(
            amount=above(0),
            first_bill=before(months_before(TODAY, LAW.underbilling_look_back_months)),
        ),
    ],
    reading="Only an extension is reported, and the days run from the discovery.",
)
def report_extension(
    found: UnderbillingDiscovered, counted: Counted, law: Parameters, write: Letters, now: Now
) -> CommissionReport:
    """An adjustment made longer by an extension is reported to the Commission, with reasons."""
    send_by = add_days(now.date, law.commission_report_days)
    return CommissionReport(
        recipients=("commission",),
        send_by=send_by,
        text=write(
            REPORT,
            amount=counted.amount,
            first_bill=counted.inside[0].date,
            last_bill=counted.inside[-1].date,
            reason=found.extension_reason,
            months=law.underbilling_look_back_months,
            send_by=send_by,
        ),
    )


@rule(clause="D", when=[Adjustment])
def set_corrected_bill_deadline(law: Parameters, now: Now) -> NoticeDeadline:
    """A corrected bill is issued within sixty days of the discovery."""
    return NoticeDeadline(date=add_days(now.date, law.corrected_bill_days))


@rule(clause="D", when=[Adjustment])
def break_down_by_month() -> Disclosure:
    """A corrected bill shows the correction for each month that it covers."""
    return Disclosure(topic="monthly_breakdown")
